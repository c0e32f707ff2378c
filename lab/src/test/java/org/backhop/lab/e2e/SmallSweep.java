package org.backhop.lab.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Four quick runs, for tests of the ways to do a sweep. */
final class SmallSweep {
  private SmallSweep() {}

  static Path experiment(Path folder) throws IOException {
    return Files.writeString(
        folder.resolve("experiment.yaml"),
        """
        scenario: '%s'
        set: {duration: 6s}
        vary: {protocol: [aodv, abp]}
        seeds: 2
        """
            .formatted(Backhop.example("chain.yaml")));
  }

  /** What the command wrote to standard error. */
  static String sweep(Path experiment, Path out, Object... options) {
    Backhop.Output output =
        Backhop.command(
            Stream.concat(Stream.of("sweep", experiment, "--out", out), Stream.of(options))
                .toArray());
    assertThat(output.status()).as(output.err()).isZero();
    return output.err();
  }

  static long stored(Path out) {
    Path runs = out.resolve("runs");
    return Files.isDirectory(runs)
        ? Stream.of(runs.toFile().listFiles())
            .flatMap(build -> Stream.of(build.list()))
            .filter(name -> name.endsWith(".json"))
            .count()
        : 0;
  }

  static void assertSameTables(Path out, Path other) {
    for (String table :
        List.of(
            "runs.csv",
            "summary.csv",
            "differences.csv",
            "table.tex",
            "figures/delivery.svg",
            "figures/delivery.pdf")) {
      assertThat(out.resolve(table)).hasSameBinaryContentAs(other.resolve(table));
    }
  }
}
