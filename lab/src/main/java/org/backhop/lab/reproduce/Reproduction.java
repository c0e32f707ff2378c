package org.backhop.lab.reproduce;

import java.io.IOException;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.backhop.lab.run.RunOptions;
import org.backhop.lab.sweep.Experiment;
import org.backhop.lab.sweep.Results;
import org.backhop.lab.sweep.Sweep;
import org.backhop.lab.sweep.Trial;

/** Some papers' experiments, taken as one sweep. */
public final class Reproduction {
  private final List<Paper> papers;
  private final List<RunSource> simulated;
  private final IdentityHashMap<Experiment, RunSource> owners = new IdentityHashMap<>();

  public Reproduction(List<Paper> papers) {
    this.papers = papers;
    simulated =
        papers.stream()
            .flatMap(paper -> paper.sources().stream())
            .filter(RunSource.class::isInstance)
            .map(RunSource.class::cast)
            .toList();
    simulated.forEach(source -> owners.putIfAbsent(source.experiment(), source));
  }

  public List<Experiment> experiments() {
    return simulated.stream()
        .filter(source -> source.equals(owners.get(source.experiment())))
        .map(RunSource::experiment)
        .toList();
  }

  /** The CPU time that a run of {@link #experiments} is expected to take. */
  public double expectedSeconds(Trial trial) {
    return Objects.requireNonNull(owners.get(trial.experiment())).runSeconds();
  }

  /** Reads the sweep's results, and returns the runs that have none. */
  public List<Results.Gap> load(Sweep sweep, RunOptions options) throws IOException {
    Map<String, Results.Gap> gaps = new LinkedHashMap<>();
    for (RunSource source : simulated) {
      source.load(sweep, options).gaps().forEach(gap -> gaps.putIfAbsent(gap.trial().id(), gap));
    }
    return List.copyOf(gaps.values());
  }

  /** Call {@link #load} first. */
  public ClaimReport judge() {
    return new ClaimReport(papers);
  }
}
