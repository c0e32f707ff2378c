package org.backhop.lab.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.backhop.api.BadInputException;
import org.backhop.contract.run.RunOutcome;
import org.backhop.lab.input.Yaml;
import org.backhop.lab.scenario.Scenario;
import org.backhop.lab.scenario.Simulator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimulationTest implements RunListener {
  private final List<Object> heard = new CopyOnWriteArrayList<>();
  private MockRunner runner;

  @BeforeEach
  void install(@TempDir Path prefix) throws IOException {
    runner = new MockRunner(prefix);
  }

  @Override
  public void reached(double simulatedSeconds) {
    heard.add(simulatedSeconds);
  }

  @Override
  public void said(String line) {
    heard.add(line);
  }

  private RunOutcome run(String behaviour) throws IOException {
    runner.first(behaviour);
    Scenario scenario = Scenario.of(Yaml.parse(MockRunner.SCENARIO, Path.of("s.yaml")));
    return Simulation.run(runner.installation(), scenario, RunOptions.inProcess(List.of()), this);
  }

  @Test
  void passesOnProgressAndWarningsAndLeavesNoFiles() throws IOException {
    RunOutcome outcome = run("echo progress 1.5; echo progress is slow; echo careful >&2");
    assertThat(outcome.getFingerprint()).isEqualTo("f4");
    assertThat(heard).containsExactly(1.5, "progress is slow", "careful");
    assertThat(Path.of(runner.calls().get(0)).getParent()).doesNotExist();
  }

  @Test
  void theRunnersCauseAndStatusBecomeOurs() {
    assertThatThrownBy(() -> run("echo 'backhop: no such attribute' >&2; exit 2"))
        .isInstanceOf(BadInputException.class)
        .hasMessage("no such attribute");
    assertThatThrownBy(() -> run("echo it threw >&2; exit 1"))
        .isInstanceOf(RunFailedException.class)
        .hasMessage("it threw");
  }

  @Test
  void withoutOmnetARunSaysWhatIsMissingAndWhereToReadOn() throws IOException {
    Path share = Files.createDirectories(runner.installation().jar().getParent());
    Files.writeString(share.resolve("omnet-missing.txt"), "INET_ROOT is not set\n");
    assertThatThrownBy(() -> runner.installation().backend(Simulator.OMNET).require())
        .hasMessageContainingAll("without OMNeT++: INET_ROOT is not set", "InstallGuide.pdf");
  }

  @Test
  void aSilentEndIsExplained() {
    assertThatThrownBy(() -> run("kill -9 $$"))
        .hasMessageContaining("while running aodv with seed 1: it was killed (SIGKILL)");
    assertThatThrownBy(() -> run("exit 7")).hasMessageEndingWith("it exited with status 7");
    assertThatThrownBy(() -> run("exit 0")).hasMessageEndingWith("with no result");
  }

  @Test
  void aFloodOfErrorsKeepsItsBeginningAndEnd() {
    assertThatThrownBy(() -> run("seq 100000 >&2; exit 1"))
        .hasMessageStartingWith("1\n2\n")
        .hasMessageContaining("(99800 more lines)")
        .hasMessageEndingWith("\n100000");
  }
}
