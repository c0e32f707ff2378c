package org.backhop.protocols.aodv;

import org.backhop.api.NodeContext;
import org.backhop.api.Parameter;
import org.backhop.api.ParameterSet;
import org.backhop.api.Parameters;
import org.backhop.api.Protocol;

/** {@code aodv-blackhole}: the {@link Blackhole}, for a scenario's {@code roles}. */
public final class AodvBlackholeProvider extends AodvProvider {
  /** Any node but the destination might answer with the route that this one forged. */
  private static final Parameter<Boolean> ASKS_THE_DESTINATION =
      AodvParameters.INTERMEDIATE_REPLIES.withDefault(false);

  @Override
  public String name() {
    return "aodv-blackhole";
  }

  @Override
  public String description() {
    return "An attacker among AODV nodes, which answers every request and drops the data";
  }

  @Override
  public ParameterSet parameters() {
    return super.parameters()
        .and(Blackhole.DROP_PROBABILITY, Blackhole.SEQUENCE_LEAD, ASKS_THE_DESTINATION);
  }

  @Override
  public Protocol create(NodeContext context, Parameters parameters) {
    return new Blackhole(context, parameters).protocol();
  }
}
