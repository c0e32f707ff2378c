package org.backhop.lab.network;

import java.util.List;
import org.backhop.api.Address;
import org.backhop.api.Time;
import org.backhop.contract.run.RadioPlan;
import org.backhop.contract.run.RunPlan;
import org.backhop.contract.v1.RouteBreak;

/** Tells the route breaks that the topology caused from those that the channel feigned. */
public final class FalseBreaks {
  /** Longer than any protocol takes, by default, to notice that a neighbour has gone silent. */
  private static final long TIME_TO_NOTICE = Time.seconds(5);

  private FalseBreaks() {}

  /** How many of the breaks were of a link that the topology still had. */
  public static long among(List<RouteBreak> breaks, RunPlan plan) {
    if (breaks.isEmpty()) {
      return 0;
    }
    Network network = Network.of(plan);
    return breaks.stream().filter(each -> isFalse(each, network, plan.getRadio())).count();
  }

  /** A link that has just lost its way back is broken too, since no acknowledgement returns. */
  private static boolean isFalse(RouteBreak each, Network network, RadioPlan radio) {
    int from = each.getNode();
    int to = new Address(each.getNextHop()).nodeIndex();
    long time = each.getTimeNs();
    if (to < 0
        || to >= network.size()
        || !network.hasLink(from, to, time, radio.getUnicastMarginDb())) {
      return false;
    }
    return network.hasLink(to, from, time, radio.getAckMarginDb())
        || !network.hasLink(to, from, Math.max(0, time - TIME_TO_NOTICE), radio.getAckMarginDb());
  }
}
