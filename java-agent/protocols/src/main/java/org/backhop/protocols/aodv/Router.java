package org.backhop.protocols.aodv;

import org.backhop.api.Address;
import org.backhop.api.Link;
import org.backhop.api.NodeContext;
import org.backhop.api.Parameter;
import org.backhop.api.Parameters;
import org.backhop.protocols.common.Costing;
import org.backhop.protocols.oneway.OneWayHandling;
import org.backhop.protocols.policy.Policies;
import org.jspecify.annotations.Nullable;

/** What the parts of one node's AODV share. */
final class Router {
  final NodeContext context;
  final Parameters parameters;
  final OneWayHandling oneWay;
  final Policies policies;
  final Costing costing;
  final SequenceNumber sequence = new SequenceNumber();
  final RoutingTable table;
  final Messenger messenger;
  final RebootWait reboot;
  final boolean heedsLinkFeedback;
  private final boolean singlePath;

  /** The RREQ ID of this node's last request, §6.3. */
  int lastRequestId;

  Router(
      NodeContext context,
      Parameters parameters,
      UpdateRule rule,
      OneWayHandling oneWay,
      Policies policies) {
    this.context = context;
    this.parameters = parameters;
    this.oneWay = oneWay;
    this.policies = policies;
    this.costing = new Costing(context, policies.metric());
    this.singlePath = rule == UpdateRule.SINGLE_PATH;
    this.table = new RoutingTable(context, parameters, rule);
    this.messenger = new Messenger(context, parameters);
    this.reboot = new RebootWait(context, parameters);
    this.heedsLinkFeedback = parameters.get(AodvParameters.LINK_FEEDBACK);
  }

  <T> T get(Parameter<T> parameter) {
    return parameters.get(parameter);
  }

  Address address() {
    return context.address();
  }

  boolean isSelf(Address address) {
    return address.equals(address());
  }

  long now() {
    return context.now();
  }

  void count(String metric) {
    context.metrics().count(metric);
  }

  /**
   * Whether only a link layer's reverse route leads to this neighbour, which is not for data (BRA
   * §V, SRL §III-D). ReversePathSearch keeps its replies' paths in the table, so it cannot tell.
   */
  boolean isForControlOnly(Address neighbour) {
    return singlePath && context.link().wayBack(neighbour) == Link.WayBack.INDIRECT;
  }

  /** The active route, unless a reboot forbids its use for now. */
  @Nullable RouteEntry usableRoute(Address destination) {
    return reboot.isWaiting() ? null : table.active(destination);
  }
}
