package org.backhop.protocols.bra;

import org.backhop.api.Address;
import org.backhop.api.Link;
import org.backhop.api.NodeContext;
import org.backhop.api.Transmission;

/** The link that the protocol above the layer sees. */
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
