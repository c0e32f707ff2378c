package org.backhop.lab.scenario;

import java.util.ArrayList;
import java.util.List;
import org.backhop.contract.run.RunPlanOrBuilder;

/** Where ns-2 carries a plan out in another way than it says. */
final class Ns2Limits {
  private static final int DSR_QUEUE_PACKETS = 50;

  private Ns2Limits() {}

  static List<String> notesOn(RunPlanOrBuilder plan) {
    List<String> notes = new ArrayList<>();
    String protocol = plan.getProtocol();
    if (Simulator.NS2.baselines().contains(protocol)
        && plan.getNodesList().stream().anyMatch(node -> node.getOutagesCount() > 0)) {
      notes.add(protocol + " cannot restart, so a node keeps its routes through an outage");
    }
    if (protocol.equals("ns2-dsr") && plan.getRadio().getQueuePackets() != DSR_QUEUE_PACKETS) {
      notes.add("ns2-dsr has queues of 50 packets of its own, so radio.queue is left out");
    }
    return notes;
  }
}
