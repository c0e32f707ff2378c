package org.backhop.lab.scenario;

import java.util.ArrayList;
import java.util.List;
import org.backhop.contract.run.FlowPlan;
import org.backhop.contract.run.TcpPlan;
import org.backhop.lab.input.Value;

/** TCP transfers that send as fast as their window allows. */
final class TcpTraffic implements TrafficType {
  @Override
  public List<String> keys() {
    return Connection.keysAnd("window", "packets", "bytes");
  }

  @Override
  public List<FlowPlan> flows(Value entry, TrafficContext context) {
    entry.atMostOneOf("packets", "bytes");
    int window = entry.get("window").or("20").integer(1, Limits.WINDOW_SEGMENTS);
    Value packets = entry.get("packets");
    Value bytes = entry.get("bytes");
    List<FlowPlan> flows = new ArrayList<>();
    for (Connection each : Connection.read(entry, context)) {
      TcpPlan.Builder tcp =
          TcpPlan.newBuilder()
              .setStartNs(each.startNs())
              .setStopNs(each.stopNs())
              .setWindowSegments(window);
      if (packets.isPresent()) {
        tcp.setMaxBytes((long) packets.integer(1, Integer.MAX_VALUE) * each.sizeBytes());
      } else if (bytes.isPresent()) {
        tcp.setMaxBytes(Values.bytes(bytes, 1, Integer.MAX_VALUE));
      }
      flows.add(each.flow().setTcp(tcp).build());
    }
    return flows;
  }
}
