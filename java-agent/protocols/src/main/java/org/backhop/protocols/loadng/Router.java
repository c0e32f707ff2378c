package org.backhop.protocols.loadng;

import org.backhop.api.Address;
import org.backhop.api.NodeContext;
import org.backhop.api.Parameters;
import org.backhop.protocols.common.Costing;
import org.backhop.protocols.common.PacketBuffer;
import org.backhop.protocols.policy.Policies;

/** What the parts of one LOADng router share: its Information Base (§7) and its way to send. */
record Router(
    NodeContext node,
    Parameters parameters,
    Policies policies,
    Costing costing,
    RoutingSet routes,
    ReversePaths reversePaths,
    Signalling signalling) {

  static Router of(NodeContext node, Parameters parameters, Policies policies) {
    Costing costing = new Costing(node, policies.metric());
    return new Router(
        node,
        parameters,
        policies,
        costing,
        new RoutingSet(node, parameters, /* countsHops= */ !costing.isOn()),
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
