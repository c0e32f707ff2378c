package org.backhop.protocols.aodv;

import static org.backhop.protocols.aodv.AodvParameters.HELLOS;
import static org.backhop.protocols.aodv.AodvParameters.HELLOS_WHEN_IDLE;

import org.backhop.api.NodeContext;
import org.backhop.api.Parameter;
import org.backhop.api.ParameterSet;
import org.backhop.api.Parameters;
import org.backhop.api.Protocol;
import org.backhop.protocols.policy.Policies;

/** {@code aodv-hello}: AODV with {@link NeighbourLists}. */
public final class AodvHelloProvider extends AodvProvider {
  /** The paper's §3.4.1 uses both. Under load Hellos collide, and each feigned break is a flood. */
  private static final Parameter<Boolean> BREAKS =
      AodvParameters.HELLO_BREAKS.withDefault(false).asPublished(true);

  @Override
  public String name() {
    return "aodv-hello";
  }

  @Override
  public String description() {
    return "AODV whose Hellos list neighbours, so that requests over one-way links are ignored";
  }

  @Override
  public String source() {
    return MARINA_DAS;
  }

  @Override
  public ParameterSet parameters() {
    return super.parameters().and(alwaysOn(HELLOS), alwaysOn(HELLOS_WHEN_IDLE), BREAKS);
  }

  @Override
  public Protocol create(NodeContext context, Parameters parameters) {
    NeighbourLists lists = new NeighbourLists(context, parameters);
    Router router = new Router(context, parameters, UpdateRule.SINGLE_PATH, lists, Policies.STOCK);
    return new Aodv(router, FirstCopySearch::new, lists);
  }

  private static Parameter<Boolean> alwaysOn(Parameter<Boolean> flag) {
    return flag.withDefault(true).where(on -> on, "true for aodv-hello");
  }
}
