package org.backhop.lab.sweep;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.backhop.lab.input.Yaml;
import org.backhop.lab.output.Numbers;
import org.backhop.lab.report.SweepReport;
import org.backhop.lab.run.Installation;
import org.backhop.lab.stats.Grid;
import org.backhop.lab.sweep.Results.Measure;

/** Hands an experiment's results to the page that draws them. */
public final class Report {
  private Report() {}

  /**
   * What is left to tell in the terminal.
   *
   * @param overview a table of the main means
   * @param notes what limits the numbers or the figures
   */
  public record Written(String overview, List<String> notes) {}

  public static Written write(Results results, Path folder) throws IOException {
    Experiment experiment = results.experiment();
    Grid means = results.means(Measure.FATES_AS_SHARES);
    PlottedKeys plotted = new PlottedKeys(results, means);
    SweepReport report =
        new SweepReport(
            experiment.name(),
            means,
            experiment.keyNames(),
            plotted.metrics(),
            experiment.labels());
    plotted.periods().ifPresent(report::overTime);
    if (!results.rows().isEmpty()) {
      report.note(provenance(results));
    }
    if (!results.gaps().isEmpty()) {
      report.note(
          "Incomplete: these figures lack %s, listed in failures.csv."
              .formatted(Numbers.count(results.gaps().size(), "run")));
    }
    List<String> notes = new ArrayList<>(Caveats.of(results));
    notes.addAll(plotted.notes());
    notes.forEach(note -> report.note("Note: " + note + (note.matches(".*[.?]") ? "" : ".")));
    Tables.Reference.of(experiment)
        .ifPresent(
            reference ->
                report.differences(
                    reference.value(),
                    results.differences(
                        reference.key(), reference.value(), Measure.FATES_AS_SHARES)));
    report.source("Experiment", Yaml.write(experiment.document()));
    if (experiment.subject() instanceof Subject.ScenarioFile) {
      Point first = experiment.points().get(0);
      report.source(
          first.settings().isEmpty() ? "Scenario" : "Scenario at " + first.name(),
          Yaml.write(experiment.scenarioAt(first)));
    }
    notes.addAll(report.write(folder));
    return new Written(report.overview(), notes);
  }

  private static String provenance(Results results) {
    TreeSet<String> simulators =
        results.rows().stream()
            .map(row -> row.values().get("simulator").getAsString())
            .collect(Collectors.toCollection(TreeSet::new));
    return "%s over %s, in %s. Written by Backhop %s."
        .formatted(
            Numbers.count(results.rows().size(), "run"),
            Numbers.count(results.experiment().seeds().size(), "seed"),
            String.join(" and ", simulators),
            Installation.version());
  }
}
