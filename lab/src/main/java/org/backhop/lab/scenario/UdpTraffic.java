package org.backhop.lab.scenario;

import java.util.List;
import java.util.stream.Stream;
import org.backhop.api.text.Quantity;
import org.backhop.contract.run.FlowPlan;
import org.backhop.contract.run.UdpPlan;
import org.backhop.lab.input.Value;

/** The types of traffic that differ only in when a flow's UDP packets come. */
abstract class UdpTraffic implements TrafficType {
  /** Makes one flow's packets. */
  @FunctionalInterface
  interface Timing {
    UdpPlan of(Connection flow, double intervalSeconds, long mostPackets);
  }

  private final List<String> keys;

  UdpTraffic(String... ownKeys) {
    keys =
        Stream.concat(
                Connection.keysAnd("rate", "interval", "packets").stream(), Stream.of(ownKeys))
            .toList();
  }

  /** Reads the type's own keys. */
  abstract Timing timing(Value entry, TrafficContext context);

  @Override
  public final List<String> keys() {
    return keys;
  }

  @Override
  public final List<FlowPlan> flows(Value entry, TrafficContext context) {
    entry.atMostOneOf("rate", "interval");
    double interval =
        entry.get("interval").isPresent()
            ? entry.get("interval").positive(Quantity.TIME)
            : 1 / entry.get("rate").or("4/s").positive(Quantity.RATE);
    Value packets = entry.get("packets");
    long most = packets.isPresent() ? packets.integer(1, Integer.MAX_VALUE) : Long.MAX_VALUE;
    Timing timing = timing(entry, context);
    return Connection.read(entry, context).stream()
        .map(each -> each.flow().setUdp(timing.of(each, interval, most)).build())
        .toList();
  }
}
