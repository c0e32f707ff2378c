package org.backhop.lab.scenario;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import org.backhop.api.Time;
import org.backhop.api.text.Quantity;
import org.backhop.lab.input.Value;

/**
 * Bursts of UDP packets at a constant rate, with silences between them. A flow begins with a burst.
 * The time to the next packet stands still in a silence, as in ns-3's OnOffApplication, so the mean
 * rate is exactly that of the bursts times their share of the time.
 */
final class OnOffTraffic extends UdpTraffic {
  private static final double SHORTEST_SECONDS = 0.001;

  OnOffTraffic() {
    super("on-time", "off-time", "distribution", "shape");
  }

  @Override
  Timing timing(Value entry, TrafficContext context) {
    double on = meanSeconds(entry.get("on-time"), SHORTEST_SECONDS);
    double off = meanSeconds(entry.get("off-time"), 0);
    ToDoubleFunction<Random> length = distribution(entry);
    return (flow, interval, most) -> {
      Random random = context.random("bursts", flow.index());
      double span = Time.toSeconds(flow.stopNs() - flow.startNs());
      DoubleSupplier seconds =
          new DoubleSupplier() {
            private long packets;
            private double onSoFar = on * length.applyAsDouble(random);
            private double offSoFar;

            @Override
            public double getAsDouble() {
              double due = interval * (double) packets++;
              // In whole nanoseconds, so that a packet due at a burst's very end is not in it.
              while (due - onSoFar > -0.5e-9 && due + offSoFar < span) {
                context.packets().countBurst(entry);
                offSoFar += off * length.applyAsDouble(random);
                onSoFar += on * length.applyAsDouble(random);
              }
              return due + offSoFar;
            }
          };
      return context.packets().at(entry, flow, seconds, most);
    };
  }

  private static double meanSeconds(Value time, double least) {
    return time.or("1s").quantity(Quantity.TIME, least, Limits.DURATION_SECONDS);
  }

  /** Of a length whose mean is 1. */
  private static ToDoubleFunction<Random> distribution(Value entry) {
    String name =
        entry
            .get("distribution")
            .or("exponential")
            .choice("distribution", List.of("exponential", "pareto", "constant"));
    Value shape = entry.get("shape");
    if (name.equals("pareto")) {
      double index = shape.or("1.5").quantity(Quantity.NUMBER);
      shape.require(index > 1, "more than 1, or the times have no mean");
      return random -> (index - 1) / index / StrictMath.pow(1 - random.nextDouble(), 1 / index);
    }
    if (shape.isPresent()) {
      throw shape.error("is only for distribution: pareto");
    }
    return name.equals("constant") ? random -> 1 : PoissonTraffic::exponential;
  }
}
