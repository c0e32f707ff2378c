package org.backhop.lab.sweep;

import java.util.HashMap;
import java.util.Map;
import org.backhop.lab.output.Progress;
import org.backhop.lab.run.RunListener;

/** Turns the progress of several runs at once into that of the sweep. */
final class SweepProgress {
  private final Progress progress;
  private final int total;
  private final Map<Trial, Double> underWay = new HashMap<>();
  private int ended;
  private int failed;

  SweepProgress(Progress progress, int total) {
    this.progress = progress;
    this.total = total;
  }

  /** For a run of unknown length. */
  RunListener listener(Trial trial) {
    return listener(trial, Double.POSITIVE_INFINITY);
  }

  RunListener listener(Trial trial, double durationSeconds) {
    return new RunListener() {
      @Override
      public void reached(double simulatedSeconds) {
        advance(trial, simulatedSeconds / durationSeconds);
      }

      @Override
      public void said(String line) {
        progress.message(trial.name() + ": " + line);
      }
    };
  }

  synchronized void ended(Trial trial) {
    underWay.remove(trial);
    ended++;
    show();
  }

  synchronized void failed(Trial trial, String cause) {
    failed++;
    progress.message("failed: " + trial.name() + ": " + cause.lines().findFirst().orElse(""));
    ended(trial);
  }

  private synchronized void advance(Trial trial, double share) {
    underWay.put(trial, share);
    show();
  }

  private void show() {
    double partly = underWay.values().stream().mapToDouble(Double::doubleValue).sum();
    progress.show(
        (ended + partly) / total,
        ended + " of " + total + " runs" + (failed > 0 ? " (" + failed + " failed)" : ""));
  }
}
