package org.backhop.protocols.aodv;

import org.backhop.api.NodeContext;
import org.backhop.api.ParameterSet;
import org.backhop.api.Parameters;
import org.backhop.api.Protocol;
import org.backhop.protocols.common.RecentRequests;
import org.backhop.protocols.oneway.OneWayHandling;
import org.backhop.protocols.policy.Policies;

/** {@code aodv-rps}: AODV with {@link ReversePathSearch}. */
public final class AodvRpsProvider extends AodvProvider {
  @Override
  public String name() {
    return "aodv-rps";
  }

  @Override
  public String description() {
    return "AODV whose replies search several reverse paths for a two-way one";
  }

  @Override
  public String source() {
    return MARINA_DAS;
  }

  @Override
  public ParameterSet parameters() {
    return super.parameters()
        .and(
            RecentRequests.OVERTAKEN_REQUESTS,
            ReversePathSearch.BRREP_REPEATS,
            AodvParameters.NEXT_HOP_WAIT);
  }

  @Override
  public Protocol create(NodeContext context, Parameters parameters) {
    Router router =
        new Router(context, parameters, UpdateRule.MULTIPATH, OneWayHandling.NONE, Policies.STOCK);
    return new Aodv(router, ReversePathSearch::new, HelloExtension.NONE);
  }
}
