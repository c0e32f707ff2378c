package org.backhop.lab.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("simulator")
class CheckCommandTest {
  @TempDir static Path folder;

  @BeforeAll
  static void acceptTheSoundProtocol() throws IOException {
    Files.writeString(
        folder.resolve("experiment.yaml"),
        """
        scenario: '%s'
        set: {duration: 5s, traffic.0.to: 1}
        vary: {protocol: [direct]}
        """
            .formatted(Backhop.example("chain.yaml")));
    Backhop.Output output = check(DirectProtocol.class, "--update");
    assertThat(output.status()).as(output.err()).isZero();
  }

  @Test
  void passesTheSoundProtocolOnTheOtherTransport() throws IOException {
    Backhop.Output output = check(DirectProtocol.class, "--transport=grpc");
    assertThat(output.out()).as(output.err()).startsWith("passed: 1 of 1 point");
    assertThat(output.status()).isZero();
  }

  @Test
  void catchesAProtocolThatLosesPackets() throws IOException {
    for (String way : new String[] {"fingerprint", "metrics"}) {
      Backhop.Output output = check(DirectProtocol.Lossy.class, "--by", way);
      assertThat(output.status()).isEqualTo(1);
      assertThat(output.out())
          .contains("MOVED protocol=direct", "delivery_ratio: 1 -> 0.5 (-0.5, -50%)")
          .contains("--set protocol=direct", "--seed 1 --plugin");
      assertThat(folder.resolve("report.xml")).content().contains("failures=\"1\"");
    }
  }

  @Test
  void aProtocolThatThrowsIsAnErrorAndNeverABaseline() throws IOException {
    String before = Files.readString(folder.resolve("baseline.json"));
    Backhop.Output output = check(DirectProtocol.Throwing.class, "--update");
    assertThat(output.status()).isEqualTo(1);
    assertThat(output.err()).contains("deliberately broken", "the baseline is not written");
    assertThat(folder.resolve("report.xml")).content().contains("errors=\"1\"");
    assertThat(folder.resolve("baseline.json")).hasContent(before);
  }

  private static Backhop.Output check(Class<?> provider, String... options) throws IOException {
    Stream<Object> command =
        Stream.of(
            "check",
            folder.resolve("experiment.yaml"),
            "--baseline=" + folder.resolve("baseline.json"),
            "--junit=" + folder.resolve("report.xml"),
            "--plugin=" + DirectProtocol.jar(provider, folder));
    return Backhop.command(Stream.concat(command, Stream.of(options)).toArray());
  }
}
