package org.backhop.lab.scenario;

import java.util.Random;
import org.backhop.lab.input.Value;

/** UDP packets at a constant rate. */
final class CbrTraffic extends UdpTraffic {
  CbrTraffic() {
    super("jitter");
  }

  @Override
  Timing timing(Value entry, TrafficContext context) {
    boolean jittered = entry.get("jitter").or("false").flag();
    return (flow, interval, most) -> {
      Random jitter = jittered ? context.random("jitter", flow.index()) : null;
      return context
          .packets()
          .periodic(entry, flow.startNs(), flow.stopNs(), interval, most, jitter);
    };
  }
}
