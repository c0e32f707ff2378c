package org.backhop.protocols.loadng;

import org.backhop.api.Address;
import org.backhop.api.NodeContext;
import org.backhop.api.Parameters;
import org.backhop.protocols.common.PacketBuffer;

/** What the parts of one LOADng router share: its Information Base (§7) and its way to send. */
record Router(
    NodeContext node,
    Parameters parameters,
    RoutingSet routes,
    ReversePaths reversePaths,
    Signalling signalling) {

  Router(NodeContext node, Parameters parameters) {
    this(
        node,
        parameters,
        new RoutingSet(node, parameters),
        new ReversePaths(node, parameters.get(LoadngParameters.R_HOLD_TIME)),
        new Signalling(node, parameters));
  }

  Address address() {
    return node.address();
  }

  boolean is(Address address) {
    return node.address().equals(address);
  }

  PacketBuffer newBuffer() {
    return new PacketBuffer(node, parameters);
  }
}
