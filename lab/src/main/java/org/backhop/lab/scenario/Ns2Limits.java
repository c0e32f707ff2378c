package org.backhop.lab.scenario;

import java.util.ArrayList;
import java.util.List;
import org.backhop.contract.run.FlowPlan;
import org.backhop.contract.run.RunPlanOrBuilder;

/** Where ns-2 carries a plan out in another way than it says. */
final class Ns2Limits {
  private static final int LARGEST_DATAGRAM_IN_A_FRAME = 2296;
  private static final int DSR_QUEUE_PACKETS = 50;

  private Ns2Limits() {}

  static List<String> notesOn(RunPlanOrBuilder plan) {
    List<String> notes = new ArrayList<>();
    String protocol = plan.getProtocol();
    if (plan.getFlowsList().stream().anyMatch(Ns2Limits::needsFragments)) {
      notes.add("ns-2 has no IP fragments, so a packet too large for 802.11 goes as one frame");
    }
    if (Simulator.NS2.baselines().contains(protocol)
        && plan.getNodesList().stream().anyMatch(node -> node.getOutagesCount() > 0)) {
      notes.add(protocol + " cannot restart, so a node keeps its routes through an outage");
    }
    if (protocol.equals("ns2-dsr") && plan.getRadio().getQueuePackets() != DSR_QUEUE_PACKETS) {
      notes.add("ns2-dsr has queues of 50 packets of its own, so radio.queue is left out");
    }
    return notes;
  }

  private static boolean needsFragments(FlowPlan flow) {
    int headers = flow.hasTcp() ? 40 : 28;
    return flow.getSizeBytes() + headers > LARGEST_DATAGRAM_IN_A_FRAME;
  }
}
