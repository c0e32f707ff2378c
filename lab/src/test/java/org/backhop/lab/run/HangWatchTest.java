package org.backhop.lab.run;

import static java.time.Duration.ofDays;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class HangWatchTest {
  @Test
  void aSlowRunIsNoHangUntilItsClockStands() {
    HangWatch watch = new HangWatch(null);
    for (int second = 0; second < 1000; second++) {
      assertThat(watch.after(ofSeconds(50), ofSeconds(second))).isEmpty();
    }
    assertThat(watch.after(ofSeconds(59), ofSeconds(999))).isEmpty();
    assertThat(watch.after(ofSeconds(1), null).orElseThrow())
        .startsWith("it stood still for 60 s, after at least 999 s of simulated time");
  }

  @Test
  void aProgramThatNeverBeginsOrNeverStopsHangs() {
    assertThat(new HangWatch(null).after(ofSeconds(60), null).orElseThrow())
        .contains("before any measured simulation began");
    assertThat(new HangWatch(null).after(ofSeconds(1), ofDays(2)).orElseThrow())
        .contains("Simulator::Stop");
  }

  @Test
  void aTimeoutAloneDecides() {
    HangWatch watch = new HangWatch(ofSeconds(600));
    assertThat(watch.after(ofSeconds(1), ofDays(2))).isEmpty();
    assertThat(watch.after(ofSeconds(598), ofDays(2))).isEmpty();
    assertThat(watch.after(ofSeconds(1), ofDays(3)).orElseThrow()).contains("timeout of 10 min");
  }
}
