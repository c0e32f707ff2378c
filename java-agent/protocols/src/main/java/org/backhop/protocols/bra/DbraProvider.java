package org.backhop.protocols.bra;

import java.util.Set;
import java.util.function.Function;
import org.backhop.api.LinkLayerProvider;
import org.backhop.api.NodeContext;
import org.backhop.api.ParameterSet;
import org.backhop.api.Parameters;
import org.backhop.api.Protocol;

/** Dynamic BRA, in which each node chooses its own radius (BRA §IV-C). */
public final class DbraProvider implements LinkLayerProvider {
  @Override
  public String name() {
    return "dbra";
  }

  @Override
  public String description() {
    return "DBRA, which uses one-way links and fits each node's radius to those around it";
  }

  @Override
  public String source() {
    return BraProvider.PAPER;
  }

  @Override
  public ParameterSet parameters() {
    return ParameterSet.of(
            LayerParameters.MAX_RADIUS,
            LayerParameters.ASYMMETRY_TOLERANCE_THRESHOLD,
            LayerParameters.RADIUS_HOLD_TIME,
            LayerParameters.GRADUAL_RADIUS,
            LayerParameters.SKIP_BYPASSED_LINKS)
        .and(LayerParameters.LINK_STATUS)
        .and(LayerParameters.RELIABLE_DELIVERY);
  }

  @Override
  public Set<Integer> ports() {
    return Set.of(Wire.PORT);
  }

  @Override
  public Protocol wrap(
      NodeContext context, Parameters parameters, Function<NodeContext, Protocol> upper) {
    Radius radius = new DynamicRadius(context, parameters);
    return new SubLayer(
        context, parameters, radius, ReliableDelivery.design(context, parameters), upper);
  }
}
