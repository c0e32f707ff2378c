package org.backhop.protocols.loadng;

import java.util.Map;
import org.backhop.api.Address;
import org.backhop.api.ControlPacket;
import org.backhop.api.NodeContext;
import org.backhop.api.Parameters;
import org.backhop.api.Time;
import org.backhop.api.Transmission;
import org.backhop.api.UnicastMode;

/** Numbers, encodes, counts and sends one router's messages. */
final class Signalling {
  private static final Map<Class<? extends Message>, String> COUNTERS =
      Map.of(
          Message.Rreq.class, "rreq_sent",
          Message.Rrep.class, "rrep_sent",
          Message.RrepAck.class, "rrep_ack_sent",
          Message.Rerr.class, "rerr_sent",
          Message.RreqPa.class, "rreq_pa_sent",
          Message.RrepLoop.class, "rrep_loop_sent");

  /** Shorter than the mean time between one router's messages. */
  private static final long CLOCK_TICK = Time.millis(100);

  private final NodeContext node;
  private final long maxJitter;
  private final int hopLimit;
  private int sequence;

  Signalling(NodeContext node, Parameters parameters) {
    this.node = node;
    maxJitter = parameters.get(LoadngParameters.RREQ_MAX_JITTER);
    hopLimit = parameters.get(LoadngParameters.MAX_HOP_LIMIT);
    // §8: numbers must go on rising, or the others take a restarted router's messages for old.
    sequence = node.hasRestarted() ? (int) (node.now() / CLOCK_TICK) & Rank.MAX_SEQUENCE : 0;
  }

  /** §8. */
  int nextSequence() {
    sequence = (sequence + 1) & Rank.MAX_SEQUENCE;
    return sequence;
  }

  /** MAX_HOP_LIMIT. */
  int hopLimit() {
    return hopLimit;
  }

  /** §12.4. A router's own RREQs are jittered too: flows often start together. */
  void flood(Message message) {
    count(message);
    node.link().send(Transmission.toAll(packet(message)).after(node.jitter(maxJitter)));
  }

  void unicast(Address neighbour, Message message) {
    count(message);
    node.link().unicast(neighbour, packet(message));
  }

  /** Unicasts after a random wait, which it returns, so that the flood around has time to pass. */
  long repeat(Address neighbour, Message message) {
    count(message);
    long wait = node.jitter(maxJitter);
    node.link().send(Transmission.to(neighbour, packet(message)).after(wait));
    return wait;
  }

  /** To the next router of a loop. */
  void sendRound(Address neighbour, Message message) {
    count(message);
    node.link().send(withoutAcknowledgement(Transmission.to(neighbour, packet(message))));
  }

  /** For a link that may be one-way, over which 802.11's RTS and CTS would let nothing pass. */
  Transmission withoutAcknowledgement(Transmission transmission) {
    return node.link().reportsFailures()
        ? transmission.using(UnicastMode.UNACKNOWLEDGED)
        : transmission;
  }

  /** Every message is made anew at each hop, so its datagram has a TTL of one. */
  static ControlPacket packet(Message message) {
    return new ControlPacket(Codec.PORT, 1, Codec.encode(message));
  }

  private void count(Message message) {
    node.metrics().count(COUNTERS.getOrDefault(message.getClass(), "other_sent"));
    node.log(() -> "sends " + message);
  }
}
