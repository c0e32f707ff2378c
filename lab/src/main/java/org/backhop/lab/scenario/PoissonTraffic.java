package org.backhop.lab.scenario;

import java.util.Random;
import java.util.stream.DoubleStream;
import org.backhop.lab.input.Value;

/** UDP packets with exponential gaps, the first of them after the flow's start. */
final class PoissonTraffic extends UdpTraffic {
  @Override
  Timing timing(Value entry, TrafficContext context) {
    return (flow, interval, most) -> {
      Random random = context.random("gaps", flow.index());
      DoubleStream seconds =
          DoubleStream.iterate(0, time -> time + interval * exponential(random)).skip(1);
      return context.packets().at(entry, flow, seconds.iterator()::nextDouble, most);
    };
  }

  /** With a mean of 1. */
  static double exponential(Random random) {
    return -StrictMath.log(1 - random.nextDouble());
  }
}
