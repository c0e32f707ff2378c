package org.backhop.runtime;

import java.util.function.LongSupplier;
import org.backhop.api.Address;
import org.backhop.api.Metrics;
import org.backhop.api.Time;

/** One node's way into the {@link Tally}. */
record NodeMetrics(int node, Tally tally, LongSupplier clock) implements Metrics {
  @Override
  public void count(String name, long amount) {
    tally.count(name, amount);
  }

  @Override
  public void observe(String name, double value) {
    tally.observe(name, value);
  }

  @Override
  public void routeBroken(Address nextHop) {
    count(ROUTE_BREAKS);
    tally.add(new Tally.RouteBreak(node, nextHop, clock.getAsLong()));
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
        observe(DISCOVERY_DELAY, Time.toSeconds(clock.getAsLong() - start));
      }

      @Override
      public void failed() {
        end(false, 0);
        count(SEARCH_FAILURES);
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
