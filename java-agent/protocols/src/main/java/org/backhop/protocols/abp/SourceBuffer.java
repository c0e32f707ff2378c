package org.backhop.protocols.abp;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import org.backhop.api.Address;
import org.backhop.api.DataPacket;
import org.backhop.api.DropReason;
import org.backhop.api.NodeContext;
import org.backhop.api.Parameters;
import org.backhop.api.Timer;

/**
 * Quells back-to-back broadcasts (§V-D): a source floods one packet to a destination that it does
 * not know, and holds the rest until it hears from there.
 *
 * <p>The paper leaves two things open. If no answer comes in a route's lifetime, the oldest held
 * packet is flooded in its turn. And held packets leave one by one, each when the link has finished
 * with the last, because together they could overflow the interface queue.
 */
final class SourceBuffer {
  private final NodeContext context;
  private final BridgingTable table;
  private final ObjIntConsumer<DataPacket> originate;
  private final int limit;
  private final long timeout;
  private final long patience;
  private final Map<Address, Backlog> byDestination = new HashMap<>();
  private final Map<Integer, Backlog> byToken = new HashMap<>();
  private int lastToken;

  private record Held(DataPacket packet, long expires) {}

  /**
   * Makes an empty buffer.
   *
   * @param originate sends a packet with the given token, or with none if that is zero
   */
  SourceBuffer(
      NodeContext context,
      Parameters parameters,
      BridgingTable table,
      ObjIntConsumer<DataPacket> originate) {
    this.context = context;
    this.table = table;
    this.originate = originate;
    this.limit = parameters.get(AbpParameters.HOLD_LIMIT);
    this.timeout = parameters.get(AbpParameters.HOLD_TIMEOUT);
    this.patience = parameters.get(AbpParameters.MAX_ROUTE_LIFETIME);
  }

  void onLocalPacket(DataPacket packet) {
    Address destination = packet.destination();
    Backlog backlog = byDestination.get(destination);
    if (backlog != null) {
      backlog.hold(packet);
      return;
    }
    if (limit > 0 && !table.knows(destination)) {
      backlog = new Backlog(destination);
      byDestination.put(destination, backlog);
      backlog.noAnswer.start(patience);
    }
    originate.accept(packet, 0);
  }

  void onHeardFrom(Address source) {
    Backlog backlog = byDestination.get(source);
    if (backlog != null && backlog.noAnswer.isRunning()) {
      backlog.noAnswer.cancel();
      backlog.sendNext();
    }
  }

  /** The link has finished with a frame, for better or worse. */
  void onOutcome(int token) {
    Backlog backlog = byToken.remove(token);
    if (backlog != null) {
      backlog.sendNext();
    }
  }

  /** It waits either for an answer, with its timer running, or for the outcome of a frame. */
  private final class Backlog {
    private final Address destination;
    private final Deque<Held> packets = new ArrayDeque<>();
    private final Timer noAnswer = context.newTimer(this::sendNext);

    Backlog(Address destination) {
      this.destination = destination;
    }

    void hold(DataPacket packet) {
      dropExpired();
      if (packets.size() >= limit) {
        packet.drop(DropReason.BUFFER_FULL);
      } else {
        context.metrics().count("held_packets");
        packets.add(new Held(packet, context.now() + timeout));
      }
    }

    void sendNext() {
      dropExpired();
      Held next = packets.poll();
      if (next == null) {
        byDestination.remove(destination);
      } else if (table.knows(destination)) {
        lastToken = lastToken % Integer.MAX_VALUE + 1;
        byToken.put(lastToken, this);
        originate.accept(next.packet(), lastToken);
      } else {
        noAnswer.start(patience);
        originate.accept(next.packet(), 0);
      }
    }

    private void dropExpired() {
      while (!packets.isEmpty() && packets.element().expires() <= context.now()) {
        packets.remove().packet().drop(DropReason.BUFFER_TIMEOUT);
      }
    }
  }
}
