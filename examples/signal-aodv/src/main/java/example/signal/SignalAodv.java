package example.signal;

import java.util.Set;
import org.backhop.api.NodeContext;
import org.backhop.api.Parameter;
import org.backhop.api.ParameterSet;
import org.backhop.api.Parameters;
import org.backhop.api.Sense;
import org.backhop.protocols.aodv.AodvProvider;
import org.backhop.protocols.policy.Policies;

/** AODV that goes round weak links, which are long and so the first to break. */
public final class SignalAodv extends AodvProvider {
  private static final Parameter<Double> WEAK =
      Parameter.number("weak-below", -60.5, -120, 0, "A link is weak below this many dBm");

  @Override
  public String name() {
    return "aodv-signal";
  }

  @Override
  public String description() {
    return "AODV to which a weak link costs four hops";
  }

  @Override
  public ParameterSet parameters() {
    return super.parameters().and(WEAK);
  }

  @Override
  public Set<Sense> senses(Parameters parameters) {
    return Set.of(Sense.SIGNAL);
  }

  @Override
  protected Policies policies(NodeContext context, Parameters parameters) {
    double weak = parameters.get(WEAK);
    return Policies.STOCK.withMetric(
        (cost, neighbour) ->
            cost + (context.sensors().signalDbm(neighbour).orElse(weak) < weak ? 4 : 1));
  }
}
