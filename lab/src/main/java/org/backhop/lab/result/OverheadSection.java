package org.backhop.lab.result;

import com.google.gson.JsonObject;
import org.backhop.contract.run.FlowOutcome;
import org.backhop.contract.run.RunOutcome;
import org.backhop.lab.output.Json;
import org.backhop.lab.output.Numbers;
import org.backhop.lab.output.TextTable;
import org.backhop.lab.scenario.Scenario;

/** What routing cost, as the protocol and as the radios see it. */
final class OverheadSection implements ResultSection {
  @Override
  public void addTo(JsonObject record, Scenario scenario, RunOutcome outcome) {
    long delivered = DeliverySection.sum(outcome.getFlowsList(), FlowOutcome::getDelivered);
    record.addProperty("control_packets", outcome.getControlPackets());
    record.addProperty("control_bytes", outcome.getControlBytes());
    record.addProperty(
        "normalised_routing_load", Json.ratio(outcome.getControlPackets(), delivered));
    if (outcome.hasArpPackets()) {
      record.addProperty("arp_packets", outcome.getArpPackets());
    }
    record.addProperty("frames", outcome.getFrames());
    record.addProperty("frame_bytes", outcome.getFrameBytes());
    record.addProperty("control_frame_bytes", outcome.getControlFrameBytes());
    record.addProperty(
        "mac_overhead_bytes", outcome.getFrameBytes() - carriedPayload(scenario, outcome));
  }

  /** The payloads of delivered packets, once for each hop that they took. */
  private static long carriedPayload(Scenario scenario, RunOutcome outcome) {
    long bytes = 0;
    for (int i = 0; i < outcome.getFlowsCount(); i++) {
      FlowOutcome flow = outcome.getFlows(i);
      long hops = flow.getHopSum() + flow.getEcho().getHopSum();
      bytes += hops * scenario.plan().getFlows(i).getSizeBytes();
    }
    return bytes;
  }

  @Override
  public void summarise(JsonObject record, TextTable summary) {
    Double load = Json.number(record, "normalised_routing_load");
    summary.row(
        "Control",
        Numbers.count(record.get("control_packets").getAsLong(), "packet")
            + ", "
            + Numbers.count(record.get("control_bytes").getAsLong(), "byte")
            + (load == null ? "" : " (" + Numbers.brief(load, 3) + " per delivered packet)"));
    summary.row("Frames", record.get("frames").toString());
  }
}
