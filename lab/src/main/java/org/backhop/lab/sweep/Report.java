package org.backhop.lab.sweep;

import java.io.IOException;
import java.nio.file.Path;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.backhop.lab.input.Yaml;
import org.backhop.lab.output.Numbers;
import org.backhop.lab.report.SweepReport;
import org.backhop.lab.run.Installation;
import org.backhop.lab.sweep.Results.Measure;

/** Hands an experiment's results to the page that draws them. */
public final class Report {
  private Report() {}

  public static void write(Results results, Path folder) throws IOException {
    Experiment experiment = results.experiment();
    SweepReport report = new SweepReport(experiment.name(), results.means(Measure.FATES_AS_SHARES));
    if (!results.rows().isEmpty()) {
      report.note(provenance(results));
    }
    if (!results.gaps().isEmpty()) {
      report.note(
          "Incomplete: these figures lack %s, listed in failures.csv."
              .formatted(Numbers.count(results.gaps().size(), "run")));
    }
    Caveats.of(results).forEach(caveat -> report.note("Note: " + caveat + "."));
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
    report.write(folder);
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
