package org.backhop.lab.ns2;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.backhop.contract.run.FlowOutcome;
import org.backhop.contract.run.Loss;
import org.backhop.contract.run.PathUse;
import org.backhop.contract.run.RunOutcome;
import org.backhop.contract.run.RunPlan;
import org.backhop.lab.run.RunFailedException;

/**
 * Measures a run from its wireless trace, by the same rules as the runners do. A line begins:
 *
 * <pre>EVENT TIME _NODE_ LAYER REASON ID TYPE BYTES [MAC header] ------- [SOURCE:PORT</pre>
 *
 * <p>A TCP segment's number follows the IP header.
 */
final class Ns2Trace {
  private static final Splitter WORDS = Splitter.on(' ').omitEmptyStrings();
  private static final int SOURCE_WORD = 13;
  private static final int SEGMENT_WORD = 17;

  /** ns-2 counts the preamble and the PLCP header in a frame's size. */
  private static final int PLCP_BYTES = 24;

  private static final String DELIVERED = "delivered";

  private final RunPlan plan;
  private final List<String> sources;
  private final RunOutcome.Builder outcome = RunOutcome.newBuilder();
  private final Map<String, Journey> journeys = new LinkedHashMap<>();
  private final Map<Segment, List<Journey>> segmentCopies = new LinkedHashMap<>();
  private final Hasher fingerprint = Hashing.sipHash24().newHasher();

  private record Segment(int flow, int number) {}

  /** One datagram: an application packet, or one transmission of a TCP segment. */
  private static final class Journey {
    final int flow;
    final long generatedNs;
    final List<Integer> path = new ArrayList<>();
    boolean leftSource;
    String fate = "under_way";
    long delayNs;

    Journey(int flow, long generatedNs, int source) {
      this.flow = flow;
      this.generatedNs = generatedNs;
      path.add(source);
    }

    int lastNode() {
      return path.get(path.size() - 1);
    }

    /** A relay that repairs a route sends the same packet twice. */
    void reach(int node) {
      if (node != lastNode()) {
        path.add(node);
      }
    }

    boolean isDelivered() {
      return fate.equals(DELIVERED);
    }
  }

  private record Event(
      String kind, String time, int node, String layer, String reason, String type, int bytes) {
    long nanos() {
      return new BigDecimal(time).movePointRight(9).longValue();
    }
  }

  /** Takes each flow's {@code NODE:PORT}, in the plan's order. */
  Ns2Trace(RunPlan plan, List<String> sources) {
    this.plan = plan;
    this.sources = sources;
    plan.getFlowsList().forEach(unused -> outcome.addFlowsBuilder());
  }

  void add(String line) {
    // Other lines are about movement.
    if (!line.isEmpty() && "srfD".indexOf(line.charAt(0)) >= 0) {
      try {
        add(line, WORDS.splitToList(line));
      } catch (IndexOutOfBoundsException | NumberFormatException e) {
        throw new RunFailedException("cannot read this line of ns-2's trace: " + line, e);
      }
    }
  }

  private void add(String line, List<String> words) {
    Event event =
        new Event(
            words.get(0),
            words.get(1),
            Integer.parseInt(words.get(2).replace("_", "")),
            words.get(3),
            words.get(4),
            words.get(6),
            Integer.parseInt(words.get(7)));
    if (event.node() >= plan.getNodesCount()) {
      return;
    }
    if (event.layer().equals("MAC")) {
      fingerprint.putString(line, UTF_8);
      countFrame(event);
    } else if (event.type().equals("AODV") && !event.kind().equals("D")) {
      outcome.setControlPackets(outcome.getControlPackets() + 1);
      outcome.setControlBytes(outcome.getControlBytes() + event.bytes());
    }
    if (event.type().equals("cbr") || event.type().equals("tcp")) {
      int flow = sources.indexOf(words.get(SOURCE_WORD).substring(1));
      if (event.type().equals("tcp")) {
        int number = Integer.parseInt(words.get(SEGMENT_WORD).substring(1));
        addSegment(new Segment(flow, number), words.get(5), event);
      } else {
        follow(
            journeys.computeIfAbsent(
                words.get(5), unused -> new Journey(flow, event.nanos(), event.node())),
            event);
      }
    }
  }

  /** Segment 0 is the SYN. */
  private void addSegment(Segment segment, String id, Event event) {
    if (segment.number() == 0) {
      return;
    }
    FlowOutcome.Builder flow = outcome.getFlowsBuilder(segment.flow());
    if (event.layer().equals("AGT") && event.kind().equals("s")) {
      flow.setSegmentsSent(flow.getSegmentsSent() + 1);
      List<Journey> copies = segmentCopies.computeIfAbsent(segment, unused -> new ArrayList<>());
      long generatedNs = copies.isEmpty() ? event.nanos() : copies.get(0).generatedNs;
      Journey copy = new Journey(segment.flow(), generatedNs, event.node());
      copies.add(copy);
      journeys.put(id, copy);
    } else if (event.layer().equals("AGT") && event.kind().equals("r")) {
      flow.setSegmentsReceived(flow.getSegmentsReceived() + 1);
    }
    follow(Objects.requireNonNull(journeys.get(id)), event);
  }

  /** A segment's journey is that of its first copy to arrive, or else of its last copy. */
  private List<Journey> packets() {
    List<Journey> packets = new ArrayList<>(journeys.values());
    packets.removeIf(each -> plan.getFlows(each.flow).hasTcp());
    for (List<Journey> copies : segmentCopies.values()) {
      Journey chosen =
          copies.stream()
              .filter(Journey::isDelivered)
              .min(Comparator.comparingLong(copy -> copy.delayNs))
              .orElse(copies.get(copies.size() - 1));
      chosen.leftSource = copies.stream().anyMatch(copy -> copy.leftSource);
      packets.add(chosen);
    }
    return packets;
  }

  private void countFrame(Event frame) {
    int bytes = frame.bytes() - PLCP_BYTES;
    outcome.setFrames(outcome.getFrames() + 1).setFrameBytes(outcome.getFrameBytes() + bytes);
    if (frame.type().equals("AODV")) {
      outcome.setControlFrameBytes(outcome.getControlFrameBytes() + bytes);
    }
  }

  private static void follow(Journey journey, Event event) {
    if (journey.isDelivered()) {
      return;
    }
    journey.reach(event.node());
    if (event.kind().equals("D")) {
      journey.fate = fate(event);
    } else if (event.layer().equals("MAC")) {
      journey.leftSource = true;
    } else if (event.kind().equals("r")) {
      journey.fate = DELIVERED;
      journey.delayNs = event.nanos() - journey.generatedNs;
    }
  }

  private static String fate(Event drop) {
    return switch (drop.reason()) {
      case "NRTE" -> "no_route";
      case "CBK" -> "retry_limit";
      case "TOUT" -> "buffer_timeout";
      case "TTL" -> "ttl_expired";
      case "IFQ", "---" -> drop.layer().equals("RTR") ? "buffer_full" : "queue_full";
      default -> "other";
    };
  }

  RunOutcome.Builder outcome() {
    List<Journey> packets = packets();
    packets.forEach(this::addToFlow);
    tally(packets, journey -> journey.fate)
        .forEach((fate, count) -> outcome.addFatesBuilder().setName(fate).setPackets(count));
    if (plan.getTracePaths()) {
      addPlaces(packets);
    }
    return outcome.setFingerprint(fingerprint.hash().toString());
  }

  private void addToFlow(Journey journey) {
    FlowOutcome.Builder flow = outcome.getFlowsBuilder(journey.flow);
    flow.setGenerated(flow.getGenerated() + 1);
    if (plan.getFlows(journey.flow).hasTcp()) {
      flow.addGeneratedTimesNs(journey.generatedNs);
    }
    flow.setLeftSource(flow.getLeftSource() + (journey.leftSource ? 1 : 0));
    if (journey.isDelivered()) {
      flow.setDelivered(flow.getDelivered() + 1)
          .setDeliveredBytes(flow.getDeliveredBytes() + plan.getFlows(journey.flow).getSizeBytes())
          .setDelaySumNs(flow.getDelaySumNs() + journey.delayNs)
          .setHopSum(flow.getHopSum() + journey.path.size() - 1);
    }
  }

  private void addPlaces(List<Journey> all) {
    Map<Boolean, List<Journey>> byDelivery =
        all.stream().collect(Collectors.partitioningBy(Journey::isDelivered));
    tally(
            byDelivery.getOrDefault(true, List.of()),
            each -> PathUse.newBuilder().setFlow(each.flow).addAllNodes(each.path).build())
        .forEach((path, packets) -> outcome.addPaths(path.toBuilder().setPackets(packets)));
    tally(
            byDelivery.getOrDefault(false, List.of()),
            each ->
                Loss.newBuilder()
                    .setFlow(each.flow)
                    .setNode(each.lastNode())
                    .setFate(each.fate)
                    .build())
        .forEach((loss, packets) -> outcome.addLosses(loss.toBuilder().setPackets(packets)));
  }

  private static <K> Map<K, Long> tally(Collection<Journey> some, Function<Journey, K> key) {
    return some.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.counting()));
  }
}
