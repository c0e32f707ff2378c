package org.backhop.lab.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.backhop.lab.input.Overrides;
import org.backhop.lab.input.Value;
import org.backhop.lab.input.Yaml;
import org.backhop.lab.output.Shell;
import org.backhop.lab.run.RunOptions;
import org.backhop.lab.scenario.ProtocolKeys;
import org.backhop.lab.scenario.Scenario;
import org.backhop.lab.scenario.Simulator;

/** One point of an experiment with one seed. It keeps no plan, of which there may be very many. */
public final class Trial {
  private static final int ID_DIGITS = 24;

  private final Experiment experiment;
  private final Point point;
  private final int seed;
  private final ProtocolKeys protocols;
  private final String id;
  private final Simulator simulator;
  private final List<String> notes;
  private final List<String> arguments;

  Trial(Experiment experiment, Point point, int seed, ProtocolKeys protocols) {
    this.experiment = experiment;
    this.point = point;
    this.seed = seed;
    this.protocols = protocols;
    Scenario scenario = resolve();
    id = identify(scenario);
    simulator = scenario.simulator();
    notes = scenario.notes();
    arguments = arguments(scenario);
  }

  public Point point() {
    return point;
  }

  public int seed() {
    return seed;
  }

  /** A hash of the plan, and so of all that the scenario and its input files mean. */
  public String id() {
    return id;
  }

  /** Such as {@code protocol=aodv, seed 3}. */
  public String name() {
    return point.name() + ", seed " + seed;
  }

  /** The shell command that does this run alone, from the working folder. */
  public String command(RunOptions options) {
    List<String> words = new ArrayList<>(List.of("backhop", "run"));
    words.addAll(arguments);
    if (options.ownAgent()) {
      words.addAll(List.of("--transport", "grpc"));
    }
    options.plugins().forEach(plugin -> words.addAll(List.of("--plugin", plugin.toString())));
    return Shell.command(words);
  }

  public Experiment experiment() {
    return experiment;
  }

  Simulator simulator() {
    return simulator;
  }

  List<String> notes() {
    return notes;
  }

  /** Reads any movement and traffic files anew. */
  public Scenario resolve() {
    Value document = experiment.scenarioAt(point);
    return Scenario.of(Overrides.set(document, "seed", Integer.toString(seed), "seeds"), protocols);
  }

  static String identify(Scenario scenario) {
    return Hashing.sha256()
        .newHasher()
        .putString(scenario.simulator().id() + scenario.flowTypes(), UTF_8)
        .putBytes(scenario.plan().toByteArray())
        .hash()
        .toString()
        .substring(0, ID_DIGITS);
  }

  private List<String> arguments(Scenario scenario) {
    Path file = experiment.scenarioFile();
    List<String> words = new ArrayList<>();
    words.add(file.toString().startsWith("-") ? "./" + file : file.toString());
    point.changes().forEach((key, value) -> addSet(words, key, value));
    if (!scenario.notes().isEmpty()) {
      // A run by itself would refuse the parameters that were meant for other protocols.
      addSet(words, "parameters", scenario.document().get("parameters"));
    }
    words.addAll(List.of("--seed", Objects.toString(seed)));
    return words;
  }

  private static void addSet(List<String> words, String key, Value value) {
    words.addAll(List.of("--set", key + "=" + Yaml.writeLine(value)));
  }
}
