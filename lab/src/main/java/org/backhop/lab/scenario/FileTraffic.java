package org.backhop.lab.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.backhop.contract.run.FlowPlan;
import org.backhop.contract.run.TcpPlan;
import org.backhop.contract.run.UdpPlan;
import org.backhop.lab.imports.Flows;
import org.backhop.lab.imports.Place;
import org.backhop.lab.input.Value;

/** The flows of an ns-2 or GloMoSim traffic file. */
final class FileTraffic implements TrafficType {
  @Override
  public List<String> keys() {
    return List.of("file");
  }

  @Override
  public List<FlowPlan> flows(Value entry, TrafficContext context) {
    Flows file = Flows.read(entry.get("file").file(), Limits.forFiles(context.durationNs()));
    context.notes().addAll(file.notes());
    OutageKeys.merge(context.plan(), context.numbers(), file.downtimes());
    List<FlowPlan> flows = new ArrayList<>();
    for (Flows.Flow flow : file.flows()) {
      Place place = flow.place();
      if (flow.from() == flow.to()) {
        throw place.error("a flow needs two different nodes, not node " + flow.to() + " twice");
      }
      if (flow.sizeBytes() > Limits.PAYLOAD_BYTES) {
        throw place.error("packets are over the limit of " + Limits.PAYLOAD_BYTES + " bytes");
      }
      FlowPlan.Builder plan =
          FlowPlan.newBuilder()
              .setFrom(place.blame(() -> context.numbers().index(flow.from())))
              .setTo(place.blame(() -> context.numbers().index(flow.to())))
              .setSizeBytes(flow.sizeBytes());
      if (flow.sender() instanceof Flows.Cbr cbr) {
        plan.setUdp(udp(cbr, entry, context));
      } else if (flow.sender() instanceof Flows.Tcp tcp) {
        plan.setTcp(tcp(tcp, context.durationNs()));
      }
      flows.add(plan.build());
    }
    return flows;
  }

  private static UdpPlan.Builder udp(Flows.Cbr cbr, Value entry, TrafficContext context) {
    Random jitter = cbr.jitter() ? context.random("jitter", cbr.source()) : null;
    UdpPlan.Builder udp = UdpPlan.newBuilder();
    for (Flows.Span span : cbr.spans()) {
      // In ns-2 a start always sends one packet, even from a source that has reached its limit.
      long left = Math.max(1, cbr.mostPackets() - udp.getTimesNsCount());
      udp.mergeFrom(
          context
              .packets()
              .periodic(entry, span.startNs(), span.stopNs(), cbr.intervalSeconds(), left, jitter));
    }
    return udp;
  }

  private static TcpPlan.Builder tcp(Flows.Tcp tcp, long durationNs) {
    long start = tcp.span().startNs();
    return TcpPlan.newBuilder()
        .setStartNs(start)
        .setStopNs(Math.max(start, Math.min(tcp.span().stopNs(), durationNs)))
        .setWindowSegments(Math.min(tcp.window(), Limits.WINDOW_SEGMENTS))
        .setMaxBytes(tcp.mostBytes());
  }
}
