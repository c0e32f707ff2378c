package org.backhop.protocols.aodv;

import org.backhop.api.Metrics;
import org.backhop.api.NodeContext;
import org.backhop.api.Parameters;
import org.backhop.api.Time;

/**
 * Keeps a node that has lost its memory out of routing until no neighbour can still be using it as
 * a next hop, §6.13. A node that never ran before has nothing to wait for.
 */
final class RebootWait {
  private final NodeContext context;
  private final long deletePeriod;
  private long end;

  RebootWait(NodeContext context, Parameters parameters) {
    this.context = context;
    this.deletePeriod = parameters.get(AodvParameters.DELETE_PERIOD);
    if (parameters.get(AodvParameters.REBOOT_WAIT) && context.hasRestarted()) {
      end = context.now() + deletePeriod;
      context.metrics().observe(Metrics.REBOOT_WAIT, Time.toSeconds(deletePeriod));
    }
  }

  boolean isWaiting() {
    return context.now() < end;
  }

  /** The wait has kept this node from sending, answering or passing on something. */
  void noteRefusal() {
    if (isWaiting()) {
      context.metrics().count("reboot_wait_refusals");
      context.warn(
          "a node that restarted keeps out of routing for "
              + Time.format(deletePeriod)
              + " (RFC 3561, section 6.13), so packets that need it are late or lost;"
              + " the parameter reboot-wait turns this off");
    }
  }

  long remaining() {
    return Math.max(0, end - context.now());
  }

  /** Data for another node shows that a neighbour does still use this one. */
  void prolong() {
    noteRefusal();
    if (isWaiting()) {
      end = context.now() + deletePeriod;
    }
  }
}
