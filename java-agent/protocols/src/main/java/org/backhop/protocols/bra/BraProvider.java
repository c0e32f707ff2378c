package org.backhop.protocols.bra;

import java.util.Set;
import java.util.function.Function;
import org.backhop.api.LinkLayerProvider;
import org.backhop.api.NodeContext;
import org.backhop.api.ParameterSet;
import org.backhop.api.Parameters;
import org.backhop.api.Protocol;

/** BRA with one radius for every node. */
public final class BraProvider implements LinkLayerProvider {
  static final String PAPER =
      "Ramasubramanian and Mossé, BRA: A Bidirectional Routing Abstraction for Asymmetric Mobile"
          + " Ad Hoc Networks";

  @Override
  public String name() {
    return "bra";
  }

  @Override
  public String description() {
    return "BRA, which uses one-way links that have a reverse route within a fixed radius";
  }

  @Override
  public String source() {
    return PAPER;
  }

  @Override
  public ParameterSet parameters() {
    return ParameterSet.of(LayerParameters.RADIUS)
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
    Radius radius = new Radius.Fixed(parameters.get(LayerParameters.RADIUS));
    return new SubLayer(
        context, parameters, radius, ReliableDelivery.design(context, parameters), upper);
  }
}
