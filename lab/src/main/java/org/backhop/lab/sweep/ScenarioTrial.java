package org.backhop.lab.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.backhop.api.Time;
import org.backhop.contract.run.RunOutcome;
import org.backhop.lab.input.Overrides;
import org.backhop.lab.input.Value;
import org.backhop.lab.input.Yaml;
import org.backhop.lab.output.Shell;
import org.backhop.lab.result.ResultRecord;
import org.backhop.lab.run.Installation;
import org.backhop.lab.run.RunListener;
import org.backhop.lab.run.RunOptions;
import org.backhop.lab.run.Simulation;
import org.backhop.lab.scenario.ProtocolKeys;
import org.backhop.lab.scenario.Scenario;
import org.backhop.lab.scenario.Simulator;

/** A run of a scenario. It keeps no plan, of which there may be very many. */
final class ScenarioTrial extends Trial {
  private final ProtocolKeys protocols;
  private final String id;
  private final Simulator simulator;
  private final List<String> notes;
  private final List<String> arguments;

  private record SimulatorEngine(Simulator simulator) implements Engine {
    @Override
    public Build build(Installation installation, List<Path> plugins) throws IOException {
      return Build.of(installation, simulator, plugins);
    }

    @Override
    public void require(Installation installation) {
      installation.backend(simulator).require();
    }

    @Override
    public Optional<String> speedAdvice(Installation installation) {
      return simulator == Simulator.NS3 && !installation.hasTunedRunner()
          ? Optional.of(
              "a tuned runner gives ns-3's same results in less time; './backhop build tuned' makes it in a checkout, before a sweep")
          : Optional.empty();
    }
  }

  ScenarioTrial(Experiment experiment, Point point, int seed, ProtocolKeys protocols) {
    super(experiment, point, seed);
    this.protocols = protocols;
    Scenario scenario = resolve();
    id = identify(scenario);
    simulator = scenario.simulator();
    notes = scenario.notes();
    arguments = arguments(scenario);
  }

  /** A hash of the plan, and so of all that the scenario and its input files mean. */
  @Override
  public String id() {
    return id;
  }

  @Override
  public String command(RunOptions options) {
    List<String> words = new ArrayList<>(List.of("backhop", "run"));
    words.addAll(arguments);
    if (options.ownAgent()) {
      words.addAll(List.of("--transport", "grpc"));
    }
    options.plugins().forEach(plugin -> words.addAll(List.of("--plugin", plugin.toString())));
    return Shell.command(words);
  }

  @Override
  public Scenario resolve() {
    Value document = experiment().scenarioAt(point());
    return Scenario.of(
        Overrides.set(document, "seed", Integer.toString(seed()), "seeds"), protocols);
  }

  @Override
  Engine engine() {
    return new SimulatorEngine(simulator);
  }

  @Override
  List<String> notes() {
    return notes;
  }

  @Override
  RunStore.Finished perform(Means means) {
    Scenario scenario = resolveAsPlanned();
    RunListener listener =
        means.progress().listener(this, Time.toSeconds(scenario.plan().getDurationNs()));
    RunOutcome outcome =
        Simulation.run(means.installation(), scenario, means.options(), listener, means.warm());
    return new RunStore.Finished(
        Yaml.write(scenario.document()), ResultRecord.of(scenario, outcome), Map.of());
  }

  private Scenario resolveAsPlanned() {
    Scenario scenario = resolve();
    if (!identify(scenario).equals(id)) {
      throw new InputChangedException();
    }
    return scenario;
  }

  static String identify(Scenario scenario) {
    return idOf(
        Hashing.sha256()
            .newHasher()
            .putString(scenario.simulator().id() + scenario.flowTypes(), UTF_8)
            .putBytes(scenario.plan().toByteArray()));
  }

  private List<String> arguments(Scenario scenario) {
    Path file = experiment().scenarioFile().path();
    List<String> words = new ArrayList<>();
    words.add(file.toString().startsWith("-") ? "./" + file : file.toString());
    point().changes().forEach((key, value) -> addSet(words, key, value));
    if (ProtocolKeys.leftAParameterOut(scenario.notes())) {
      // A run by itself would refuse the parameters that were meant for other protocols.
      addSet(words, "parameters", scenario.document().get("parameters"));
    }
    words.addAll(List.of("--seed", Integer.toString(seed())));
    return words;
  }

  private static void addSet(List<String> words, String key, Value value) {
    words.addAll(List.of("--set", key + "=" + Yaml.writeLine(value)));
  }
}
