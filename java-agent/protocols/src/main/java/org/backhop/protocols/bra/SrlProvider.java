package org.backhop.protocols.bra;

import java.util.Set;
import java.util.function.Function;
import org.backhop.api.LinkLayerProvider;
import org.backhop.api.NodeContext;
import org.backhop.api.ParameterSet;
import org.backhop.api.Parameters;
import org.backhop.api.Protocol;
import org.backhop.api.UnicastMode;

/** The Sub Routing Layer: BRA's forerunner, with no acknowledgements of its own. */
public final class SrlProvider implements LinkLayerProvider {
  @Override
  public String name() {
    return "srl";
  }

  @Override
  public String description() {
    return "SRL, which uses one-way links within a fixed radius and acknowledges nothing itself";
  }

  @Override
  public String source() {
    return "Ramasubramanian, Chandra and Mossé, Providing a Bidirectional Abstraction for"
        + " Unidirectional Ad Hoc Networks";
  }

  @Override
  public ParameterSet parameters() {
    return ParameterSet.of(LayerParameters.RADIUS)
        .and(LayerParameters.LINK_STATUS)
        .and(
            LayerParameters.ACTIVE_LINK_TIMEOUT,
            Parameters.UNICAST.asPublished(UnicastMode.BEST_EFFORT));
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
        context, parameters, radius, BreakNotices.design(context, parameters), upper);
  }
}
