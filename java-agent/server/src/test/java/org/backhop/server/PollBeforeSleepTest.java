package org.backhop.server;

import static org.assertj.core.api.Assertions.assertThat;

import io.grpc.netty.shaded.io.netty.channel.SelectStrategy;
import org.backhop.api.Time;
import org.junit.jupiter.api.Test;

class PollBeforeSleepTest {
  private static final long QUICK_LOOK = 10_000;

  private long now = -Time.seconds(5);
  private final PollBeforeSleep strategy = new PollBeforeSleep(() -> now);

  /** How often it looks for a message that never comes, if each look takes this long. */
  private int looksBeforeSleep(long each) throws Exception {
    int looks = 0;
    while (look(each, 0) != SelectStrategy.SELECT) {
      looks++;
    }
    return looks;
  }

  private int look(long takes, int ready) throws Exception {
    return strategy.calculateStrategy(
        () -> {
          now += takes;
          return ready;
        },
        false);
  }

  @Test
  void sleepsTwoMillisecondsAfterTheLastMessage() throws Exception {
    assertThat(looksBeforeSleep(QUICK_LOOK)).as("before any message").isZero();
    assertThat(look(Time.millis(1) / 4, 0)).isZero();
    assertThat(look(QUICK_LOOK, 1)).isEqualTo(1);
    assertThat(looksBeforeSleep(QUICK_LOOK)).isEqualTo(200);
  }

  @Test
  void neverSleepsOnATask() throws Exception {
    assertThat(strategy.calculateStrategy(() -> 0, true)).isZero();
  }

  @Test
  void losesATenthOfTheTimeOnABusyCoreAndResumesWhenItIsFree() throws Exception {
    long end = now + Time.seconds(10);
    long lost = 0;
    while (now < end) {
      lost += looksBeforeSleep(Time.millis(3)) * Time.millis(3);
      now += 300_000;
    }
    assertThat(lost).isBetween(Time.millis(980), Time.millis(1020));
    now += Time.millis(50);
    assertThat(looksBeforeSleep(QUICK_LOOK)).isEqualTo(200);
  }
}
