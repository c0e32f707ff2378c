package org.backhop.lab.run;

import java.time.Duration;
import java.util.Optional;
import org.backhop.lab.output.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Decides when a user's program has hung. It adds up the waits between looks and reads no clock, so
 * the time that a job spends suspended does not count.
 */
final class HangWatch {
  private static final Duration LONGEST_STANDSTILL = Duration.ofSeconds(60);
  private static final Duration LONGEST_SIMULATION = Duration.ofDays(1);
  private static final String REMEDY =
      "; if that is as it should be, give the experiment a 'timeout', such as 2h";

  private final @Nullable Duration timeout;
  private Duration waited = Duration.ZERO;
  private Duration standstill = Duration.ZERO;
  private @Nullable Duration reached;

  /** Without a timeout it goes by the simulated time. */
  HangWatch(@Nullable Duration timeout) {
    this.timeout = timeout;
  }

  /**
   * Why the program should be ended, if it should.
   *
   * @param simulated how far it is after this wait; null if it has not said
   */
  Optional<String> after(Duration wait, @Nullable Duration simulated) {
    waited = waited.plus(wait);
    standstill = standstill.plus(wait);
    if (simulated != null && !simulated.equals(reached)) {
      reached = simulated;
      standstill = Duration.ZERO;
    }
    if (timeout != null) {
      return waited.compareTo(timeout) < 0
          ? Optional.empty()
          : Optional.of("it passed its timeout of " + words(timeout) + ", " + where());
    }
    if (standstill.compareTo(LONGEST_STANDSTILL) >= 0) {
      return Optional.of("it stood still for " + words(standstill) + ", " + where() + REMEDY);
    }
    return reached != null && reached.compareTo(LONGEST_SIMULATION) > 0
        ? Optional.of("it simulated more than a day, and may lack a Simulator::Stop" + REMEDY)
        : Optional.empty();
  }

  private String where() {
    return reached == null
        ? "before any measured simulation began"
        : "after at least " + Numbers.brief(reached.toMillis() / 1e3, 4) + " s of simulated time";
  }

  private static String words(Duration duration) {
    return Numbers.duration(duration.toMillis() / 1e3);
  }
}
