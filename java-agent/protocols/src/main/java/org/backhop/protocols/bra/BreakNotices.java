package org.backhop.protocols.bra;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.backhop.api.Address;
import org.backhop.api.DataPacket;
import org.backhop.api.NodeContext;
import org.backhop.api.Parameters;
import org.backhop.api.Payload;
import org.backhop.api.Time;
import org.backhop.api.Transmission;
import org.backhop.protocols.common.DuplicateCache;

/**
 * SRL's unicast (§VI). The layer acknowledges nothing, so where the MAC does not tell of a break a
 * sender learns of it in two other ways: its next hop no longer has a path back, or that hop says
 * so in a local broadcast.
 *
 * <p>The paper's broadcast is an AODV message. Here it is the layer's own, and the next unicast
 * over the broken link fails, so that any protocol reacts to it.
 */
final class BreakNotices implements Unicasting {
  private static final int NOTICE_BYTES = 11;
  private static final long NOTICE_MEMORY = Time.seconds(10);
  private static final long RELAY_JITTER = Time.millis(10);

  private final NodeContext context;
  private final Rdbfa rdbfa;
  private final Forwarding forwarding;
  private final int radius;
  private final long activeTimeout;
  private final long updateInterval;

  /** When each in-neighbour last acted as this node's previous hop, or was invited to. */
  private final Map<Address, Long> previousHops = new HashMap<>();

  /** The other end of the same record: these nodes will send a notice if they lose this one. */
  private final Map<Address, Long> nextHops = new HashMap<>();

  private final Set<Address> broken = new HashSet<>();
  private final DuplicateCache<Notice> seen;
  private int lastNumber;

  /** {@code origin} no longer hears {@code lost}. */
  private record Notice(Address origin, Address lost, int number) {}

  BreakNotices(NodeContext context, Parameters parameters, Rdbfa rdbfa, Forwarding forwarding) {
    this.context = context;
    this.rdbfa = rdbfa;
    this.forwarding = forwarding;
    this.radius = parameters.get(LayerParameters.RADIUS);
    this.activeTimeout = parameters.get(LayerParameters.ACTIVE_LINK_TIMEOUT);
    this.updateInterval = parameters.get(LayerParameters.UPDATE_INTERVAL);
    this.seen = new DuplicateCache<>(context, NOTICE_MEMORY);
    this.lastNumber = context.random().nextInt(SeenNumbers.SPACE);
  }

  static Design design(NodeContext context, Parameters parameters) {
    return (rdbfa, forwarding, outcomes) ->
        new BreakNotices(context, parameters, rdbfa, forwarding);
  }

  @Override
  public void send(Transmission request) {
    Address neighbour = request.nextHop();
    boolean heard = rdbfa.neighbour(neighbour) != null;
    Way way = heard || !broken.contains(neighbour) ? Way.to(neighbour, rdbfa) : null;
    if (way == null) {
      forwarding.tryOrRefuse(request);
      return;
    }
    if (!(request.payload() instanceof DataPacket)) {
      if (heard) {
        previousHops.put(neighbour, context.now());
      }
    } else if (way.isDirect() && isActive(nextHops, neighbour, context.now())) {
      nextHops.put(neighbour, context.now());
    } else {
      nextHops.remove(neighbour);
    }
    forwarding.sendOnce(request, way);
  }

  @Override
  public void onUnicast(Address origin, Payload payload, boolean routed) {
    if (routed) {
      broken.remove(origin); // Only a node that hears this one has a reverse route to it.
    }
    if (!(payload instanceof DataPacket)) {
      nextHops.put(origin, context.now());
    } else if (!routed) {
      previousHops.put(origin, context.now());
    }
  }

  @Override
  public void onNeighbourFound(Address neighbour) {
    broken.remove(neighbour);
  }

  @Override
  public void onNeighbourLost(InNeighbour neighbour) {
    Address lost = neighbour.address();
    // The other direction may live on. It is trusted only if its end would report a break.
    if (!neighbour.isTwoWay() || !isActive(nextHops, lost, context.now())) {
      broken.add(lost);
    }
    // At radius 1 a notice could only reach a node that learns as much from the next update.
    if (radius > 1 && isActive(previousHops, lost, neighbour.lastHeard())) {
      giveNotice(lost);
      // Twice, like any change (§III-C): a sender that missed it would go on for ever.
      context.after(updateInterval, () -> giveNotice(lost));
    }
  }

  @Override
  public void onBreakNotice(ByteBuffer message, int ttl) throws Wire.Malformed {
    Wire.require(message.remaining() == NOTICE_BYTES && Wire.low(message.get()) == 0);
    Notice notice =
        new Notice(Wire.readNode(message), Wire.readNode(message), Wire.readUnsignedShort(message));
    if (!seen.add(notice)) {
      return;
    }
    if (notice.lost().equals(context.address())) {
      context.log(() -> notice.origin() + " no longer hears this node");
      broken.add(notice.origin());
    } else if (ttl > 1) {
      broadcast(notice, ttl - 1);
    }
  }

  private boolean isActive(Map<Address, Long> lastUse, Address neighbour, long time) {
    Long used = lastUse.get(neighbour);
    return used != null && time - used <= activeTimeout;
  }

  private void giveNotice(Address lost) {
    if (rdbfa.neighbour(lost) == null) {
      context.metrics().count(LayerMetrics.BREAK_NOTICES);
      lastNumber = (lastNumber + 1) % SeenNumbers.SPACE;
      Notice notice = new Notice(context.address(), lost, lastNumber);
      seen.add(notice);
      broadcast(notice, radius);
    }
  }

  private void broadcast(Notice notice, int ttl) {
    ByteBuffer out = ByteBuffer.allocate(NOTICE_BYTES).put(Wire.nibbles(Wire.BREAK_NOTICE, 0));
    out.putInt(notice.origin().bits()).putInt(notice.lost().bits());
    out.putShort((short) notice.number());
    Transmission frame = Transmission.toAll(Wire.packet(ttl, out.array()));
    context.link().send(frame.after(context.jitter(RELAY_JITTER)));
  }
}
