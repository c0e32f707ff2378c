package org.backhop.protocols.bra;

import org.backhop.api.Address;
import org.backhop.api.Link;
import org.backhop.api.NodeContext;
import org.backhop.api.Transmission;

/**
 * The link that the protocol above the layer sees.
 *
 * <p>A unicast with no {@link Way} comes back {@code UNREACHABLE}, and one that is never
 * acknowledged {@code RETRY_LIMIT}. {@code UNACKNOWLEDGED} skips the layer's acknowledgement, and
 * otherwise {@code onSent} comes with it. A packet that came by a reverse route names the route's
 * origin as its sender, and relays see nothing. A frame already addressed to a relay cannot be
 * withdrawn. A lost neighbour is one that is no longer heard: the link to it may still work.
 */
final class TwoWayLink implements Link {
  private final NodeContext context;
  private final LinkMonitor monitor;
  private final Radio radio;
  private final Forwarding forwarding;
  private final Unicasting unicasting;

  TwoWayLink(
      NodeContext context,
      LinkMonitor monitor,
      Radio radio,
      Forwarding forwarding,
      Unicasting unicasting) {
    this.context = context;
    this.monitor = monitor;
    this.radio = radio;
    this.forwarding = forwarding;
    this.unicasting = unicasting;
  }

  @Override
  public void send(Transmission transmission) {
    if (transmission.isBroadcast()) {
      forwarding.broadcast(transmission);
    } else if (transmission.delay() == 0) {
      unicasting.send(transmission);
    } else {
      context.after(transmission.delay(), () -> unicasting.send(transmission));
    }
  }

  @Override
  public void withdraw(Address nextHop) {
    unicasting.withdraw(nextHop);
    radio.withdraw(nextHop);
  }

  @Override
  public boolean reportsFailures() {
    return true;
  }

  @Override
  public WayBack wayBack(Address neighbour) {
    return monitor.wayBack(neighbour);
  }
}
