package org.backhop.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import org.backhop.api.Time;
import org.backhop.contract.v1.Response;
import org.backhop.runtime.Catalog;
import org.junit.jupiter.api.Test;

class WatchdogTest {
  @Test
  void goesOnWatchingAfterItHasFailedToStopAThread() {
    try (Watchdog watchdog = new Watchdog(Time.millis(100))) {
      for (int hang = 0; hang < 2; hang++) {
        CountDownLatch noticed = new CountDownLatch(1);
        watchdog
            .watch(
                new Session(Catalog.load()),
                (failure, stuck) -> {
                  noticed.countDown();
                  throw new NoSuchMethodError("as Thread.stop does from Java 26");
                })
            .during(
                () -> {
                  assertThat(Uninterruptibles.awaitUninterruptibly(noticed, Duration.ofSeconds(20)))
                      .isTrue();
                  return Response.getDefaultInstance();
                });
      }
    }
  }
}
