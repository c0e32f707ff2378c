package org.backhop.lab.sweep;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.backhop.api.text.Spelling;
import org.backhop.lab.stats.Grid;
import org.jspecify.annotations.Nullable;

/**
 * Finds the keys under an experiment's {@code plot} and {@code labels} among its results. That has
 * to wait for the runs, since only they tell what a plug-in counts.
 */
final class PlottedKeys {
  private final List<String> metrics = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private @Nullable Grid periods;

  PlottedKeys(Results results, Grid means) throws IOException {
    if (results.rows().isEmpty()) {
      return;
    }
    Experiment experiment = results.experiment();
    List<String> known = new ArrayList<>(results.metrics());
    known.add(PeriodMeans.KEY);
    for (String wanted : experiment.plotted()) {
      Optional<String> metric = find(wanted, known);
      if (metric.equals(Optional.of(PeriodMeans.KEY))) {
        readPeriods(results);
      } else if (metric.isEmpty()) {
        notes.add(
            "plot: no run has this number, so it has no figure (a counter that stayed at zero is"
                + " left out): "
                + Spelling.unknown("key", wanted, known));
      } else if (!means.has(metric.get())) {
        notes.add("plot: " + wanted + " is undefined in every run, so it has no figure");
      } else {
        metrics.add(metric.get());
      }
    }
    List<String> labelled = Stream.concat(experiment.keys().stream(), known.stream()).toList();
    for (String key : experiment.labels().keySet()) {
      if (find(key, labelled).isEmpty()) {
        notes.add("labels: " + Spelling.unknown("key", key, labelled));
      }
    }
  }

  private void readPeriods(Results results) throws IOException {
    Grid grid = PeriodMeans.of(results);
    if (grid.cells().isEmpty()) {
      notes.add("plot: these runs are of an earlier release, which kept no " + PeriodMeans.KEY);
    } else {
      periods = grid;
    }
  }

  /** Present if the experiment asks for the series over time. */
  Optional<Grid> periods() {
    return Optional.ofNullable(periods);
  }

  /** As the results spell them. */
  List<String> metrics() {
    return metrics;
  }

  /** A sentence for each key that could not be used. */
  List<String> notes() {
    return notes;
  }

  private static Optional<String> find(String wanted, List<String> keys) {
    return keys.contains(wanted)
        ? Optional.of(wanted)
        : keys.stream()
            .filter(key -> Spelling.canonical(key).equals(Spelling.canonical(wanted)))
            .findFirst();
  }
}
