package org.backhop.lab.sweep;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.backhop.lab.output.Progress;
import org.backhop.lab.run.MockRunner;
import org.backhop.lab.run.RunOptions;

/** Sweeps of a small scenario over a {@link MockRunner}. */
public final class MockSweeps {
  public final MockRunner runner;
  public final Path scenario;
  public final Path out;
  private final Path folder;

  public MockSweeps(Path folder) throws IOException {
    this.folder = folder;
    runner = new MockRunner(folder.resolve("prefix"));
    scenario = Files.writeString(folder.resolve("s.yaml"), MockRunner.SCENARIO);
    out = folder.resolve("out");
  }

  public Experiment experiment(String text) throws IOException {
    return Experiment.read(
        Files.writeString(folder.resolve("e.yaml"), "scenario: s.yaml\n" + text));
  }

  public Sweep plan(Experiment experiment) throws IOException {
    return new Sweep(
        List.of(experiment),
        Shard.ALL,
        runner.installation(),
        RunOptions.inProcess(List.of()),
        out);
  }

  public Results run(String text) throws IOException {
    return run(text, Shard.ALL);
  }

  public Results run(String text, Shard shard) throws IOException {
    Experiment experiment = experiment(text);
    Sweep sweep = plan(experiment);
    sweep.run(shard, 2, false, Progress.on(new PrintWriter(Writer.nullWriter())));
    return sweep.results(experiment);
  }
}
