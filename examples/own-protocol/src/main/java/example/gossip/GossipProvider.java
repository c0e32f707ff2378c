package example.gossip;

import java.util.Set;
import org.backhop.api.NodeContext;
import org.backhop.api.Parameter;
import org.backhop.api.ParameterSet;
import org.backhop.api.Parameters;
import org.backhop.api.Protocol;
import org.backhop.api.ProtocolProvider;
import org.backhop.api.Time;

/** Tells Backhop the protocol's name and parameters. */
public final class GossipProvider implements ProtocolProvider {
  static final Parameter<Double> PROBABILITY =
      Parameter.number("probability", 1, 0, 1, "The chance that a relay passes a packet on");
  static final Parameter<Long> JITTER =
      Parameter.time("jitter", Time.millis(20), "The longest that a relay waits before it does");

  @Override
  public String name() {
    return "gossip";
  }

  @Override
  public String description() {
    return "Floods every packet; each relay passes it on by chance";
  }

  @Override
  public ParameterSet parameters() {
    return ParameterSet.of(PROBABILITY, JITTER);
  }

  @Override
  public Set<Integer> ports() {
    return Set.of();
  }

  @Override
  public Protocol create(NodeContext context, Parameters parameters) {
    return new Gossip(context, parameters.get(PROBABILITY), parameters.get(JITTER));
  }
}
