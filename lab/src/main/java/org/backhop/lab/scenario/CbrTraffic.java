package org.backhop.lab.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.backhop.api.text.Quantity;
import org.backhop.contract.run.FlowPlan;
import org.backhop.contract.run.UdpPlan;
import org.backhop.lab.input.Value;

/** UDP packets at a constant rate. */
final class CbrTraffic implements TrafficType {
  @Override
  public List<String> keys() {
    return Connection.keysAnd("rate", "interval", "packets", "jitter");
  }

  @Override
  public List<FlowPlan> flows(Value entry, TrafficContext context) {
    entry.atMostOneOf("rate", "interval");
    double interval =
        entry.get("interval").isPresent()
            ? entry.get("interval").positive(Quantity.TIME)
            : 1 / entry.get("rate").or("4/s").positive(Quantity.RATE);
    Value packets = entry.get("packets");
    long most = packets.isPresent() ? packets.integer(1, Integer.MAX_VALUE) : Long.MAX_VALUE;
    boolean jittered = entry.get("jitter").or("false").flag();
    List<FlowPlan> flows = new ArrayList<>();
    for (Connection each : Connection.read(entry, context)) {
      Random jitter = jittered ? context.random("jitter", each.index()) : null;
      UdpPlan times =
          context.packets().periodic(entry, each.startNs(), each.stopNs(), interval, most, jitter);
      flows.add(each.flow().setUdp(times).build());
    }
    return flows;
  }
}
