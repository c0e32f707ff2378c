package org.backhop.lab.imports;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.backhop.lab.imports.Flows.Flow;
import org.backhop.lab.imports.Flows.Span;
import org.backhop.lab.imports.Ns2Object.Kind;

/** Turns the sources of an ns-2 traffic file into flows. */
final class Ns2Flows {
  private static final int MOST_PIECES = 100;

  /** From a start to the next start or stop. */
  private record Run(Command start, Span span) {}

  private final List<Flow> flows = new ArrayList<>();
  private final Notes notes;

  Ns2Flows(Notes notes) {
    this.notes = notes;
  }

  List<Flow> flows() {
    return flows;
  }

  void add(Ns2Object source) {
    Place place = source.place;
    List<Run> runs = runs(source);
    if (runs.isEmpty()) {
      // The older cbrgen uses an Agent/CBR as a sink, too.
      if (source.kind != Kind.CBR_AGENT) {
        notes.add(place, "this source is never started");
      }
      return;
    }
    Ns2Object agent = source.kind == Kind.CBR_AGENT ? source : source.agent;
    if (agent == null) {
      throw place.error("this source is started, but attached to no agent");
    }
    Ns2Object peer = agent.peer;
    if (peer == null) {
      throw agent.place.error("this agent is connected to no other");
    }
    int from = node(agent);
    int to = node(peer);
    if (source.kind.isCbr() && (agent.kind == Kind.UDP || agent.kind == Kind.CBR_AGENT)) {
      addCbr(source, agent, from, to, runs);
    } else if (!source.kind.isCbr() && agent.kind == Kind.TCP && peer.kind == Kind.TCP_SINK) {
      runs.forEach(run -> addTcp(source, agent, from, to, run));
    } else {
      throw place.error("only CBR over UDP, and FTP over TCP to a TCPSink, are supported");
    }
  }

  private static int node(Ns2Object agent) {
    if (agent.node == null) {
      throw agent.place.error("this agent is attached to no node");
    }
    return agent.node;
  }

  private static List<Run> runs(Ns2Object source) {
    List<Command> controls = new ArrayList<>(source.controls);
    controls.sort(Comparator.comparingLong(Command::timeNs));
    List<Run> runs = new ArrayList<>();
    for (int i = 0; i < controls.size(); i++) {
      Command control = controls.get(i);
      if (!control.word(1).equals("stop")) {
        long stop = i + 1 < controls.size() ? controls.get(i + 1).startNs() : Long.MAX_VALUE;
        runs.add(new Run(control, new Span(control.startNs(), stop)));
      }
    }
    return runs;
  }

  /** ns-2's UDP agent cuts a packet that is larger than its own packetSize_. */
  private void addCbr(Ns2Object source, Ns2Object agent, int from, int to, List<Run> runs) {
    Flows.Cbr sender =
        new Flows.Cbr(
            flows.size(),
            // A start sends its packet even if a stop follows at the same time.
            runs.stream()
                .map(Run::span)
                .map(span -> new Span(span.startNs(), Math.max(span.stopNs(), span.startNs() + 1)))
                .toList(),
            8.0 * source.packetSize / source.bitsPerSecond,
            Math.max(1, source.mostPackets),
            source.random);
    if (source.packetSize / agent.packetSize > MOST_PIECES) {
      throw source.place.error("its agent would cut each packet into over 100 pieces");
    }
    if (source.packetSize > agent.packetSize) {
      notes.add(
          source.place,
          "as in ns-2, a packet larger than its UDP agent's packetSize_ is sent in pieces; each"
              + " piece counts as a flow");
    }
    for (int left = source.packetSize; left > 0; left -= agent.packetSize) {
      flows.add(new Flow(source.place, from, to, Math.min(left, agent.packetSize), sender));
    }
  }

  private void addTcp(Ns2Object source, Ns2Object agent, int from, int to, Run run) {
    Command start = run.start;
    long bytes =
        switch (start.word(1)) {
          case "send" -> start.place().whole("the bytes to send", start.word(2), 1);
          case "produce" ->
              (long) agent.packetSize * start.place().whole("the packets", start.word(2), 1);
          default -> source.hasPacketLimit() ? (long) agent.packetSize * source.mostPackets : 0;
        };
    if (source.mostPackets == 0) {
      throw source.place.error("this source has a maxpkts_ of 0, and would send nothing");
    }
    int cap = agent.mostCongestionWindow;
    int window = cap > 0 ? Math.min(cap, agent.window) : agent.window;
    flows.add(
        new Flow(source.place, from, to, agent.packetSize, new Flows.Tcp(run.span, window, bytes)));
  }
}
