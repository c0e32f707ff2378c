package org.backhop.lab.playback;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.backhop.contract.run.FlowPlan;
import org.backhop.contract.run.PacketStep;
import org.backhop.contract.run.RunPlan;
import org.backhop.contract.v1.Drop;
import org.backhop.lab.network.NodeNumbers;
import org.backhop.lab.playback.StoryLine.Mark;
import org.backhop.lab.result.PacketFate;
import org.backhop.lab.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/** Puts a packet's steps into words, beside what was true of the network. */
final class Narrator {
  private static final int EVERY_NODE = -1;

  private final RunPlan plan;
  private final NodeNumbers numbers;
  private final TopologyWords topology;

  Narrator(Scenario scenario, TopologyWords topology) {
    this.plan = scenario.plan();
    this.numbers = scenario.numbers();
    this.topology = topology;
  }

  List<StoryLine> tell(PacketEnding packet, List<PacketStep> steps) {
    FlowPlan flow = plan.getFlows(packet.flow());
    List<StoryLine> lines = new ArrayList<>();
    String warmUp = packet.generated() < plan.getWarmUpNs() ? ", in the warm-up." : ".";
    lines.add(
        StoryLine.at(
            packet.generated(),
            Mark.NOTE,
            flow.getFrom(),
            subject(flow.getFrom())
                + " generates it for node "
                + numbers.number(flow.getTo())
                + warmUp));
    for (int place = 0; place < steps.size(); place++) {
      StoryLine line = tell(steps, place, flow.getTo());
      if (line != null && !line.equals(lines.get(lines.size() - 1))) {
        lines.add(line);
      }
    }
    if (endsUnseen(packet, steps)) {
      String why = unseenEnd(packet, flow);
      lines.add(
          StoryLine.at(packet.ended(), Mark.NOTE, packet.node(), subject(packet.node()) + why));
    }
    lines.sort(Comparator.comparingLong(StoryLine::time));
    return lines;
  }

  private static String unseenEnd(PacketEnding packet, FlowPlan flow) {
    if (packet.kind() == PacketFate.NODE_DOWN) {
      return " is the last known to have it, and goes off for good.";
    }
    return flow.hasTcp() && packet.node() == flow.getTo()
        ? " has it, but TCP waits for an earlier segment."
        : " is the last known to have it: a simulator's own protocol does not show its buffers.";
  }

  /** Whether no step says how the packet came by its fate. */
  private static boolean endsUnseen(PacketEnding packet, List<PacketStep> steps) {
    Stream<PacketStep> there = steps.stream().filter(step -> step.getNode() == packet.node());
    return switch (packet.kind()) {
      case UNDER_WAY -> there.noneMatch(step -> step.getKind() == PacketStep.Kind.HELD);
      case OTHER, NODE_DOWN -> there.noneMatch(step -> step.getKind() == PacketStep.Kind.DROPPED);
      default -> false;
    };
  }

  private @Nullable StoryLine tell(List<PacketStep> steps, int place, int destination) {
    PacketStep step = steps.get(place);
    return switch (step.getKind()) {
      case HANDED ->
          step.getNextHop() >= 0
              ? unicast(step, HopOutcome.of(steps, place))
              : undirected(steps, place);
      case DROPPED -> drop(step, destination);
      case DELIVERED -> note(step, "delivers it.");
      case HELD -> note(step, "still holds it when the run ends.");
      case RESENT -> note(step, "has TCP send it again.");
      case RECEIVED, UNRECOGNIZED -> null;
    };
  }

  /** A frame may wait long in a MAC, so its time is that of its last try, if it had one. */
  private static long timeOf(PacketStep handed) {
    return handed.getTries() > 0 ? handed.getLastTryNs() : handed.getTimeNs();
  }

  private StoryLine unicast(PacketStep step, HopOutcome outcome) {
    int from = step.getNode();
    int to = step.getNextHop();
    long time = timeOf(step);
    String next = "node " + numbers.number(to);
    String sends =
        " sends it to " + next + (step.getTries() > 1 ? " (" + step.getTries() + " tries)" : "");
    String text =
        switch (outcome) {
          case ARRIVED -> sends + topology.crossed(from, to, time) + ".";
          case REPEATED ->
              sends + ", as one of several copies. " + topology.link(from, to, time) + ".";
          case UNFINISHED ->
              " begins to send it to " + next + ". " + topology.link(from, to, time) + ".";
          case FAILED ->
              (step.getTries() > 0
                      ? sends + ", and nothing shows that it arrived. "
                      : " tries " + next + ", but never gets to send the data frame. ")
                  + topology.failedLink(from, to, time)
                  + ".";
        };
    return new StoryLine(
        time,
        outcome == HopOutcome.FAILED ? Mark.FAILED : Mark.HOP,
        from,
        to,
        subject(from) + text);
  }

  private StoryLine undirected(List<PacketStep> steps, int place) {
    PacketStep step = steps.get(place);
    if (step.getNextHop() != EVERY_NODE) {
      return note(step, "sends it to a next hop that is no node of this network.");
    }
    if (step.getTries() == 0) {
      return note(step, "is to broadcast it, but never gets to.");
    }
    String from =
        step.hasPrevious() ? ", which it has from node " + numbers.number(step.getPrevious()) : "";
    return StoryLine.at(
        timeOf(step),
        Mark.BROADCAST,
        step.getNode(),
        subject(step.getNode())
            + " broadcasts it"
            + from
            + ", with "
            + topology.hearers(step.getNode(), timeOf(step))
            + " in range.");
  }

  private StoryLine drop(PacketStep step, int destination) {
    if (step.getReason() == Drop.Reason.DUPLICATE) {
      return note(step, "has seen it before, and discards this copy.");
    }
    String fate = step.getReason().name().toLowerCase(Locale.ROOT);
    String why =
        switch (PacketFate.of(fate)) {
          case NO_ROUTE -> "it has no route." + way(step, destination);
          case BUFFER_TIMEOUT -> "no route came in time." + way(step, destination);
          case BUFFER_FULL -> "too many packets wait for a route." + way(step, destination);
          case LINK_BROKEN -> "its next hop is known to be gone." + way(step, destination);
          case RETRY_LIMIT -> "the next hop did not acknowledge it.";
          case QUEUE_FULL -> "the queue is full, or it waited there too long.";
          case TTL_EXPIRED -> "it has run out of hops.";
          case NODE_DOWN -> "the node is off.";
          case BLACKHOLE -> "it is a black hole.";
          case OTHER -> "the protocol gives no reason.";
          default -> PacketFate.inWords(fate) + ".";
        };
    return StoryLine.at(
        step.getTimeNs(), Mark.DROP, step.getNode(), subject(step.getNode()) + " drops it: " + why);
  }

  private String way(PacketStep step, int destination) {
    return topology
        .way(step.getNode(), destination, step.getTimeNs())
        .map(way -> " " + way + ".")
        .orElse("");
  }

  private StoryLine note(PacketStep step, String predicate) {
    return StoryLine.at(
        step.getTimeNs(), Mark.NOTE, step.getNode(), subject(step.getNode()) + " " + predicate);
  }

  private String subject(int node) {
    return "Node " + numbers.number(node);
  }
}
