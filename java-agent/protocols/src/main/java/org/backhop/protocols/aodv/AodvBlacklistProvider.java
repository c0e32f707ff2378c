package org.backhop.protocols.aodv;

import static org.backhop.protocols.aodv.AodvParameters.BLACKLIST_TIMEOUT;
import static org.backhop.protocols.aodv.AodvParameters.LINK_FEEDBACK;
import static org.backhop.protocols.aodv.AodvParameters.NEXT_HOP_WAIT;

import org.backhop.api.NodeContext;
import org.backhop.api.Parameter;
import org.backhop.api.ParameterSet;
import org.backhop.api.Parameters;
import org.backhop.protocols.oneway.Blacklisting;
import org.backhop.protocols.oneway.OneWayHandling;

/** {@code aodv-blacklist}: AODV with §6.8. */
public final class AodvBlacklistProvider extends AodvProvider {
  private static final Parameter<Boolean> RREP_ACK =
      Parameter.flag("rrep-ack", false, "Ask for RREP-ACKs even if the link reports failures");

  @Override
  public String name() {
    return "aodv-blacklist";
  }

  @Override
  public String description() {
    return "AODV that ignores requests from a neighbour that a reply did not reach";
  }

  @Override
  public String source() {
    return "RFC 3561, section 6.8; " + MARINA_DAS;
  }

  @Override
  public ParameterSet parameters() {
    return super.parameters().and(BLACKLIST_TIMEOUT, RREP_ACK, NEXT_HOP_WAIT);
  }

  @Override
  protected OneWayHandling oneWayHandling(NodeContext context, Parameters parameters) {
    boolean hasFeedback = parameters.get(LINK_FEEDBACK) && context.link().reportsFailures();
    return new Blacklisting(
        context,
        parameters.get(BLACKLIST_TIMEOUT),
        parameters.get(RREP_ACK) || !hasFeedback,
        parameters.get(NEXT_HOP_WAIT));
  }
}
