package example.greedy;

import java.util.Set;
import org.backhop.api.NodeContext;
import org.backhop.api.Parameter;
import org.backhop.api.ParameterSet;
import org.backhop.api.Parameters;
import org.backhop.api.Protocol;
import org.backhop.api.ProtocolProvider;
import org.backhop.api.Sense;
import org.backhop.api.Time;

/** Tells Backhop the protocol's name, and that it asks where its node is. */
public final class GreedyProvider implements ProtocolProvider {
  static final Parameter<Long> BEACON_INTERVAL =
      Parameter.interval("beacon-interval", Time.seconds(1), "The mean time between beacons");

  @Override
  public String name() {
    return "greedy";
  }

  @Override
  public String description() {
    return "Hands each packet to the neighbour that is nearest its destination";
  }

  @Override
  public ParameterSet parameters() {
    return ParameterSet.of(BEACON_INTERVAL);
  }

  @Override
  public Set<Integer> ports() {
    return Set.of(Fix.PORT);
  }

  @Override
  public Set<Sense> senses(Parameters parameters) {
    return Set.of(Sense.MOTION);
  }

  @Override
  public Protocol create(NodeContext context, Parameters parameters) {
    return new Greedy(context, parameters.get(BEACON_INTERVAL));
  }
}
