package org.backhop.protocols.aodv;

import java.util.Set;
import org.backhop.api.NodeContext;
import org.backhop.api.ParameterSet;
import org.backhop.api.Parameters;
import org.backhop.api.Protocol;
import org.backhop.api.ProtocolProvider;
import org.backhop.protocols.aodv.message.Codec;
import org.backhop.protocols.oneway.OneWayHandling;
import org.backhop.protocols.policy.Policies;

/**
 * {@code aodv}. A variant extends this, with its own name and {@link #policies} or {@link
 * #oneWayHandling}.
 */
public class AodvProvider implements ProtocolProvider {
  static final String MARINA_DAS =
      "Marina and Das, Routing Performance in the Presence of Unidirectional Links in Multihop"
          + " Wireless Networks";

  @Override
  public String name() {
    return "aodv";
  }

  @Override
  public String description() {
    return "Ad hoc On-Demand Distance Vector routing, taking every link to be two-way";
  }

  @Override
  public String source() {
    return "RFC 3561";
  }

  @Override
  public ParameterSet parameters() {
    return AodvParameters.COMMON;
  }

  @Override
  public Set<Integer> ports() {
    return Set.of(Codec.PORT);
  }

  @Override
  public Protocol create(NodeContext context, Parameters parameters) {
    OneWayHandling oneWay = oneWayHandling(context, parameters);
    Router router =
        new Router(
            context, parameters, UpdateRule.SINGLE_PATH, oneWay, policies(context, parameters));
    return new Aodv(router, FirstCopySearch::new, HelloExtension.NONE);
  }

  /** Makes one node's way of dealing with one-way links. */
  protected OneWayHandling oneWayHandling(NodeContext context, Parameters parameters) {
    return OneWayHandling.NONE;
  }

  /** Makes one node's policies. */
  protected Policies policies(NodeContext context, Parameters parameters) {
    return Policies.STOCK;
  }
}
