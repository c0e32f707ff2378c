package org.backhop.protocols.aodv;

import org.backhop.api.Address;
import org.backhop.api.DataPacket;
import org.backhop.api.DropReason;
import org.backhop.api.SendFailure;
import org.backhop.protocols.common.PacketBuffer;

/** What becomes of data packets, and how they keep routes alive, §6.2. */
final class Forwarding {
  private final Router router;
  private final RouteErrors errors;
  private final PacketBuffer buffer;
  private final RouteDiscovery discovery;
  private final LocalRepair repair;
  private long onActiveRouteUntil;

  Forwarding(Router router, RouteErrors errors) {
    this.router = router;
    this.errors = errors;
    this.buffer = new PacketBuffer(router.context, router.parameters);
    RequestOrigin origin = new RequestOrigin(router);
    this.discovery = new RouteDiscovery(router, origin, this::release, this::giveUp);
    this.repair = new LocalRepair(router, origin, errors, this::release);
  }

  void originate(DataPacket packet) {
    if (!sendOrHold(packet)) {
      buffer.add(packet);
      discovery.start(packet.destination());
    }
  }

  void receive(Address sender, DataPacket packet) {
    Address destination = packet.destination();
    // Only a reverse route by the node that the packet came from is shown to be alive.
    router.table.refresh(packet.source(), sender);
    router.table.refresh(sender, sender);
    if (router.isSelf(destination)) {
      onActiveRouteUntil = router.table.activeUntil();
      packet.deliver();
      return;
    }
    RouteEntry route = router.table.retain(destination);
    if (sendOrHold(packet)) {
      if (route != null && !sender.equals(Address.UNSPECIFIED)) {
        route.precursors().add(sender);
      }
    } else {
      packet.drop(DropReason.NO_ROUTE);
      router.reboot.prolong();
      errors.onNoRoute(sender, destination);
    }
  }

  void onFailed(SendFailure failure, DataPacket packet) {
    if (failure.isLinkBreak()) {
      onLinkLost(failure.nextHop());
    }
    if (failure.cause() == SendFailure.Cause.WITHDRAWN && router.isSelf(packet.source())) {
      originate(packet);
    } else if (failure.cause() == SendFailure.Cause.QUEUE_FULL || !sendOrHold(packet)) {
      // Even a source lets the packet that failed go. Were it to search again, a link that passes
      // requests and replies but no data would keep it searching for ever.
      failure.discard();
    }
  }

  /** §6.10: by the link's feedback, or by Hellos. */
  void onLinkLost(Address neighbour) {
    repair.onLinkLost(neighbour);
  }

  /** Ends any search for a destination to which there may now be a route. */
  void onRouteLearned(Address destination) {
    discovery.check(destination);
    repair.check(destination);
  }

  boolean isSearchingFor(Address destination) {
    return discovery.isUnderWay(destination) || repair.isUnderWay(destination);
  }

  /** Whether this node has lately sent, relayed or received data. */
  boolean isOnActiveRoute() {
    return router.now() < onActiveRouteUntil;
  }

  /** Returns false, leaving the packet with the caller, if there is neither route nor repair. */
  private boolean sendOrHold(DataPacket packet) {
    RouteEntry route = router.usableRoute(packet.destination());
    if (route != null && router.isForControlOnly(route.best().nextHop())) {
      onLinkLost(route.best().nextHop());
      route = null;
    }
    if (route != null) {
      send(packet, route);
    } else if (repair.isUnderWay(packet.destination())) {
      buffer.add(packet);
    } else {
      return false;
    }
    return true;
  }

  private void send(DataPacket packet, RouteEntry route) {
    Address nextHop = route.best().nextHop();
    onActiveRouteUntil = router.table.activeUntil();
    route.extend(nextHop, onActiveRouteUntil);
    route.markInUse(packet.source(), onActiveRouteUntil);
    router.table.refresh(nextHop, nextHop);
    router.policies.data().onSending(nextHop, packet);
    router.context.link().unicast(nextHop, packet);
  }

  private void release(Address destination) {
    for (DataPacket packet : buffer.take(destination)) {
      if (router.isSelf(packet.source())) {
        originate(packet);
      } else if (!sendOrHold(packet)) {
        packet.drop(DropReason.NO_ROUTE);
      }
    }
  }

  private void giveUp(Address destination) {
    buffer.drop(destination, DropReason.NO_ROUTE);
  }
}
