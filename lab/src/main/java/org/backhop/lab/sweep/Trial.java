package org.backhop.lab.sweep;

import com.google.common.hash.Hasher;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.backhop.lab.run.Installation;
import org.backhop.lab.run.RunOptions;
import org.backhop.lab.run.WarmAgents;
import org.backhop.lab.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/** One point of an experiment with one seed. */
public abstract sealed class Trial permits ScenarioTrial, ProgramTrial {
  private static final int ID_DIGITS = 24;

  private final Experiment experiment;
  private final Point point;
  private final int seed;

  /** What carries out runs: a simulator, or a user's executable. Equal ones share a build. */
  interface Engine {
    Build build(Installation installation, List<Path> plugins) throws IOException;

    /** Fails with what is missing, unless it can run here. */
    void require(Installation installation);

    /** How its runs could take less time. */
    default Optional<String> speedAdvice(Installation installation) {
      return Optional.empty();
    }
  }

  /** The sweep cannot go on, unlike after a run that fails. */
  static final class InputChangedException extends RuntimeException {}

  /** What a run needs from the sweep, with a folder that it may make for its own files. */
  record Means(
      Installation installation,
      RunOptions options,
      @Nullable WarmAgents warm,
      SweepProgress progress,
      Path output) {}

  Trial(Experiment experiment, Point point, int seed) {
    this.experiment = experiment;
    this.point = point;
    this.seed = seed;
  }

  public Experiment experiment() {
    return experiment;
  }

  public Point point() {
    return point;
  }

  public int seed() {
    return seed;
  }

  /** Such as {@code protocol=aodv, seed 3}. */
  public String name() {
    return point.name() + ", seed " + seed;
  }

  /** A hash of what is run, but not of the code that runs it. */
  public abstract String id();

  /** The shell command that does this run alone, from the working folder. */
  public abstract String command(RunOptions options);

  /** The run's scenario, with any movement and traffic files read anew. A program has none. */
  public abstract Scenario resolve();

  abstract Engine engine();

  /** What the user should know before it starts. */
  List<String> notes() {
    return List.of();
  }

  /** Carries out the run. */
  abstract RunStore.Finished perform(Means means) throws IOException;

  /** The stored run, unless something that the id does not cover has changed since. */
  Optional<RunStore.Stored> storedIn(RunStore store) throws IOException {
    return store.read(id());
  }

  static String idOf(Hasher hasher) {
    return hasher.hash().toString().substring(0, ID_DIGITS);
  }
}
