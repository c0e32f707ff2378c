package org.backhop.protocols.aodv;

import org.backhop.api.NodeContext;
import org.backhop.api.Parameters;

/**
 * Keeps a node that has lost its memory out of routing until no neighbour can still be using it as
 * a next hop, §6.13. A node that starts with the simulation has nothing to wait for.
 */
final class RebootWait {
  private final NodeContext context;
  private final long deletePeriod;
  private long end;

  RebootWait(NodeContext context, Parameters parameters) {
    this.context = context;
    this.deletePeriod = parameters.get(AodvParameters.DELETE_PERIOD);
    if (parameters.get(AodvParameters.REBOOT_WAIT) && context.now() > 0) {
      end = context.now() + deletePeriod;
    }
  }

  boolean isWaiting() {
    return context.now() < end;
  }

  long remaining() {
    return Math.max(0, end - context.now());
  }

  /** Data for another node shows that a neighbour does still use this one. */
  void prolong() {
    if (isWaiting()) {
      end = context.now() + deletePeriod;
    }
  }
}
