package org.backhop.lab.bench;

import com.google.common.math.Quantiles;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import org.backhop.lab.bench.Workload.Way;
import org.backhop.lab.run.RunFailedException;

/**
 * Runs every workload of some rows once a round, so that a change in the machine's speed falls on
 * both sides of each comparison, and takes medians over the rounds.
 */
public final class Bench {
  /** Runs and times one workload. */
  @FunctionalInterface
  public interface Timer {
    Sample time(Workload workload) throws IOException, InterruptedException;
  }

  private final List<Row> rows;
  private final int seconds;
  private final Map<Workload, List<Sample>> samples = new LinkedHashMap<>();
  private final Map<Workload, String> fingerprints = new HashMap<>();

  public Bench(List<Row> rows, int seconds) {
    this.rows = List.copyOf(rows);
    this.seconds = seconds;
    Medians noteTheNeed =
        (workload, measure) -> {
          samples.putIfAbsent(workload, new ArrayList<>());
          return 1;
        };
    rows.forEach(row -> row.figures(noteTheNeed, seconds));
  }

  /**
   * Measures, and returns each row's lines.
   *
   * @param progress hears of the share done and the workload that is next
   * @throws RunFailedException if two runs that should be alike have different fingerprints
   */
  public Map<Row, List<BenchLine>> run(
      int rounds, Timer timer, BiConsumer<Double, Workload> progress)
      throws IOException, InterruptedException {
    double done = 0;
    for (int round = 0; round < rounds; round++) {
      for (Map.Entry<Workload, List<Sample>> runs : samples.entrySet()) {
        progress.accept(done++ / (rounds * samples.size()), runs.getKey());
        Sample sample = timer.time(runs.getKey());
        checkFingerprint(runs.getKey(), sample.outcome().getFingerprint());
        runs.getValue().add(sample);
      }
    }
    Map<Row, List<BenchLine>> figures = new LinkedHashMap<>();
    rows.forEach(row -> figures.put(row, row.figures(this::median, seconds)));
    return figures;
  }

  /** Neither the transport nor the engine may change what happens. */
  private void checkFingerprint(Workload workload, String fingerprint) {
    if (fingerprint.isEmpty()) {
      return;
    }
    String first = fingerprints.putIfAbsent(workload.by(Way.IN_PROCESS), fingerprint);
    if (first != null && !first.equals(fingerprint)) {
      throw new RunFailedException(
          "two runs of %s differ: their fingerprints are %s and %s"
              .formatted(workload, first, fingerprint));
    }
  }

  private double median(Workload workload, ToDoubleFunction<Sample> measure) {
    List<Sample> runs = Objects.requireNonNull(samples.get(workload));
    return Quantiles.median().compute(runs.stream().mapToDouble(measure).toArray());
  }
}
