package org.backhop.protocols.abp;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.backhop.api.Address;
import org.backhop.api.DataPacket;
import org.backhop.api.DropReason;
import org.backhop.api.NodeContext;
import org.backhop.api.Parameters;
import org.backhop.api.Timer;

/**
 * Quells back-to-back broadcasts (§V-D): a source floods one packet to a destination that it does
 * not know, and holds the rest until it hears from there. Under {@link Repair#PROBE} so does any
 * node whose route has broken, and what is flooded is then a probe.
 *
 * <p>The paper leaves two things open. If no answer comes, the node floods again. And held packets
 * leave one by one, each when the link has finished with the last, because together they could
 * overflow the interface queue.
 */
final class HoldBuffer {
  private final NodeContext context;
  private final BridgingTable table;
  private final Sender sender;
  private final Consumer<Address> sendProbe;
  private final int limit;
  private final long timeout;
  private final long lifetime;
  private final boolean probing;
  private final long firstWait;
  private final int largestFlood;
  private final Map<Address, Backlog> backlogs = new HashMap<>();

  /** Sends a packet by its route, or floods it. */
  interface Sender {
    /** Runs {@code done} when the link has finished with the packet. */
    void send(DataPacket packet, Runnable done);
  }

  private record Held(DataPacket packet, long expires) {}

  HoldBuffer(
      NodeContext context,
      Parameters parameters,
      BridgingTable table,
      Sender sender,
      Consumer<Address> sendProbe) {
    this.context = context;
    this.table = table;
    this.sender = sender;
    this.sendProbe = sendProbe;
    this.limit = parameters.get(AbpParameters.HOLD_LIMIT);
    this.timeout = parameters.get(AbpParameters.HOLD_TIMEOUT);
    this.lifetime = parameters.get(AbpParameters.MAX_ROUTE_LIFETIME);
    this.probing = AbpParameters.probes(parameters);
    this.firstWait = probing ? parameters.get(AbpParameters.PROBE_INTERVAL) : lifetime;
    this.largestFlood = parameters.get(AbpParameters.LARGEST_FLOOD);
  }

  void onLocalPacket(DataPacket packet) {
    Address destination = packet.destination();
    if (limit == 0 || isClear(destination)) {
      sender.send(packet, Outbox.NOTHING);
    } else if (!backlogs.containsKey(destination)
        && !table.knows(destination)
        && (!probing || packet.sizeBytes() <= largestFlood)) {
      backlog(destination).awaitAnswer();
      sender.send(packet, Outbox.NOTHING);
    } else {
      backlog(destination).hold(packet, timeout);
    }
  }

  /** Takes a packet that is already on its way: one to relay, or one that the link gave back. */
  void onNumberedPacket(DataPacket packet) {
    if (isClear(packet.destination())) {
      sender.send(packet, Outbox.NOTHING);
      return;
    }
    DataHeader header = Objects.requireNonNull(DataHeader.decode(packet.header())).detoured();
    packet.setHeader(header.encode());
    // Each wait is half the last. A copy may have got through, and together they must not outlast
    // the destination's memory of it.
    long atMost = (long) Math.scalb((double) DuplicateFilter.MEMORY, -header.detours());
    backlog(packet.destination()).hold(packet, Math.min(timeout, atMost));
  }

  void onHeardFrom(Address source) {
    Backlog backlog = backlogs.get(source);
    if (backlog != null) {
      backlog.advance();
    }
  }

  /** Whether a packet need not wait. In §VI-B one with an invalid route is flooded. */
  private boolean isClear(Address destination) {
    return !backlogs.containsKey(destination)
        && (probing ? table.nextHop(destination) != null : table.knows(destination));
  }

  private Backlog backlog(Address destination) {
    return backlogs.computeIfAbsent(destination, Backlog::new);
  }

  /** It waits either for an answer, with its timer running, or for the outcome of a frame. */
  private final class Backlog {
    private final Address destination;
    private final Deque<Held> packets = new ArrayDeque<>();
    private final Timer timer = context.newTimer(this::advance);
    private boolean sending;
    private long wait = firstWait;
    private long nextFlood;

    /** Until then an empty backlog stays, so that a slow flow does not flood each packet. */
    private long keptUntil;

    Backlog(Address destination) {
      this.destination = destination;
    }

    void hold(DataPacket packet, long atMost) {
      dropExpired();
      if (packets.size() >= limit) {
        packet.drop(DropReason.BUFFER_FULL);
      } else {
        context.metrics().count("held_packets");
        packets.add(new Held(packet, context.now() + atMost));
      }
      advance();
    }

    /** Called as a flood leaves. */
    void awaitAnswer() {
      // The jitter parts the probes of flows that one break has stopped.
      long delay = wait + (probing ? context.jitter(wait / 4) : 0);
      wait = Math.max(firstWait, Math.min(2 * wait, lifetime));
      nextFlood = context.now() + delay;
      keptUntil = context.now() + lifetime;
      timer.start(delay);
    }

    void advance() {
      if (sending) {
        return;
      }
      dropExpired();
      timer.cancel();
      long now = context.now();
      boolean routed = table.nextHop(destination) != null;
      if (packets.isEmpty()) {
        if (routed || now >= keptUntil) {
          backlogs.remove(destination);
        } else {
          timer.start(keptUntil - now);
        }
      } else if (routed) {
        sending = true;
        sender.send(packets.remove().packet(), this::onOutcome);
      } else if (now < nextFlood) {
        timer.start(nextFlood - now);
      } else {
        awaitAnswer();
        if (probing) {
          sendProbe.accept(destination);
        } else {
          sender.send(packets.remove().packet(), Outbox.NOTHING);
        }
      }
    }

    private void onOutcome() {
      sending = false;
      // An answer alone proves too little: it may have come over a one-way link.
      if (table.nextHop(destination) != null) {
        wait = firstWait;
        nextFlood = 0;
      }
      advance();
    }

    private void dropExpired() {
      while (!packets.isEmpty() && packets.element().expires() <= context.now()) {
        packets.remove().packet().drop(DropReason.BUFFER_TIMEOUT);
      }
    }
  }
}
