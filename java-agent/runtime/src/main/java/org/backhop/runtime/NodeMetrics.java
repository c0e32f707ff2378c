package org.backhop.runtime;

import java.util.function.LongSupplier;
import org.backhop.api.Address;
import org.backhop.api.Metrics;
import org.backhop.api.Time;

/** One node's way into the {@link Tally}. */
record NodeMetrics(int node, Tally tally, LongSupplier clock) implements Metrics {
  @Override
  public void count(String name, long amount) {
    if (counts(clock.getAsLong())) {
      tally.count(name, amount);
    }
  }

  @Override
  public void observe(String name, double value) {
    // A wait that begins in the warm-up may outlast it, and is then needed to explain the losses.
    if (counts(clock.getAsLong()) || name.equals(REBOOT_WAIT)) {
      tally.observe(name, value);
    }
  }

  private boolean counts(long time) {
    return time >= tally.countsFrom();
  }

  @Override
  public void routeBroken(Address nextHop) {
    if (counts(clock.getAsLong())) {
      count(ROUTE_BREAKS);
      tally.add(new Tally.RouteBreak(node, nextHop, clock.getAsLong()));
    }
  }

  @Override
  public Discovery discoveryStarted(Address destination) {
    count(ROUTE_DISCOVERIES);
    long start = clock.getAsLong();
    return new Discovery() {
      private boolean ended;

      @Override
      public void found(int hops) {
        end(true, hops);
        if (counts(start)) {
          observe(DISCOVERY_DELAY, Time.toSeconds(clock.getAsLong() - start));
        }
      }

      @Override
      public void failed() {
        end(false, 0);
        if (counts(start)) {
          count(SEARCH_FAILURES);
        }
      }

      private void end(boolean found, int hops) {
        if (ended) {
          throw new IllegalStateException("the discovery of " + destination + " ended twice");
        }
        ended = true;
        tally.add(
            new Tally.EndedDiscovery(node, destination, start, clock.getAsLong(), found, hops));
      }
    };
  }
}
