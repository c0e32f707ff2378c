package org.backhop.protocols.loadng;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.backhop.api.Address;
import org.backhop.api.DataPacket;
import org.backhop.api.DropReason;
import org.backhop.api.Link;
import org.backhop.api.Transmission;
import org.backhop.protocols.common.PacketBuffer;
import org.backhop.protocols.loadng.Message.Rerr;
import org.jspecify.annotations.Nullable;

/**
 * Moves data, and keeps routes up (§9) or takes them down with RERRs (§14).
 *
 * <p>§10 blacklists any broken link. Here failed data only expires routes, or a busy link would be
 * shut out of the repair. §7.1 keeps all data off routes that are not bidirectional. Here only
 * sources heed that flag, since an RREQ moves a flagged route onto routers that have none.
 */
final class Forwarding {
  private final Router router;
  private final RoutingSet routes;
  private final Link link;

  /** Packets whose route is being replaced. */
  private final PacketBuffer waiting;

  private final long gap;

  /** By destination, when the last of the packets that waited is due to go. */
  private final Map<Address, Long> pacedUntil = new HashMap<>();

  Forwarding(Router router) {
    this.router = router;
    routes = router.routes();
    link = router.node().link();
    waiting = router.newBuffer();
    gap = router.parameters().get(LoadngParameters.BUFFER_GAP);
  }

  void receive(Address sender, DataPacket packet) {
    refresh(packet.source(), sender);
    if (router.is(packet.destination())) {
      packet.deliver();
    } else {
      relay(sender, packet);
    }
  }

  private void transmit(Address nextHop, DataPacket packet) {
    refresh(packet.destination(), nextHop);
    refresh(nextHop, nextHop);
    long wait = pacedUntil.getOrDefault(packet.destination(), 0L) - router.node().now();
    Transmission frame = Transmission.to(nextHop, packet).after(Math.max(0, wait));
    boolean onLoop = routes.isOnLoop(packet.destination());
    router.policies().data().onSending(nextHop, packet);
    link.send(onLoop ? router.signalling().withoutAcknowledgement(frame) : frame);
  }

  /**
   * Holds back the next packet for a destination, as one that has waited is about to be released. A
   * burst would collide with itself further on, and with no MAC retries it would be lost.
   */
  void pace(Address destination) {
    if (!isAcknowledged(destination) && routes.nextHop(destination) != null) {
      long last = Math.max(router.node().now(), pacedUntil.getOrDefault(destination, 0L));
      pacedUntil.put(destination, last + gap);
    }
  }

  /**
   * Silence shows that a route works only if its links report failures (§9). On any other the route
   * runs out after R_HOLD_TIME however busy it is, and so a break is noticed.
   */
  private void refresh(Address destination, Address neighbour) {
    if (isAcknowledged(destination)) {
      routes.refresh(destination, neighbour);
    }
  }

  private boolean isAcknowledged(Address destination) {
    return link.reportsFailures() && !routes.followsLoop(destination);
  }

  /** Hands back the packets that waited for a route to be replaced. */
  List<DataPacket> takeWaiting(Address destination) {
    return waiting.take(destination);
  }

  /** Sends a packet on, or holds it while its route is replaced, or gives it up. */
  void relay(@Nullable Address sender, DataPacket packet) {
    Address nextHop = routes.nextHop(packet.destination());
    if (nextHop != null) {
      transmit(nextHop, packet);
    } else if (routes.isAwaited(packet.destination())) {
      waiting.add(packet);
    } else {
      packet.drop(DropReason.NO_ROUTE);
      reportUndeliverable(packet, sender);
    }
  }

  void onLinkBroken(Address neighbour) {
    if (routes.expireVia(neighbour)) {
      router.node().metrics().routeBroken(neighbour);
      link.withdraw(neighbour);
    }
  }

  /**
   * §14.2.
   *
   * @param sender where the RERR goes if there is no route to the packet's source
   */
  void reportUndeliverable(DataPacket packet, @Nullable Address sender) {
    int hopLimit = router.signalling().hopLimit();
    Address source = packet.source();
    if (!router.is(source)) {
      int code = Rerr.NO_AVAILABLE_ROUTE;
      send(new Rerr(router.address(), source, packet.destination(), code, hopLimit), sender);
    }
  }

  /**
   * §14.3. The source heeds an RERR from any neighbour, as the way back need not be the way there.
   */
  void process(Address sender, Rerr received) {
    if (router.is(received.originator())) {
      return;
    }
    Rerr error = received.afterOneHop();
    boolean arrived = router.is(error.destination());
    if (error.code() == Rerr.NO_AVAILABLE_ROUTE
        && (arrived || sender.equals(routes.nextHop(error.unreachable())))) {
      routes.expire(error.unreachable());
    }
    if (!arrived && error.hopLimit() > 0) {
      send(error, null);
    }
  }

  /** §14.5. */
  private void send(Rerr error, @Nullable Address lastResort) {
    Address nextHop = routes.nextHop(error.destination());
    if (nextHop != null && routes.isOnLoop(error.destination())) {
      router.signalling().sendRound(nextHop, error);
      return;
    }
    if (nextHop == null) {
      ReversePaths.Path path = router.reversePaths().to(error.destination());
      nextHop = path != null ? path.nextHop() : lastResort;
    }
    if (nextHop != null) {
      router.signalling().unicast(nextHop, error);
    }
  }
}
