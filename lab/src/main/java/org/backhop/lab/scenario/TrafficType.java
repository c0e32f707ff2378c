package org.backhop.lab.scenario;

import java.util.List;
import org.backhop.contract.run.AgentPlan;
import org.backhop.contract.run.FlowPlan;
import org.backhop.lab.input.Value;

/** One kind of entry under {@code traffic}. {@link Traffic} lists them. */
public interface TrafficType {
  /** The keys that an entry may have, besides {@code type}. */
  List<String> keys();

  /** The entry's flows, with no packet at or after the end of the run. */
  List<FlowPlan> flows(Value entry, TrafficContext context);

  /** Asks the agent for what this type's results need. */
  default void prepare(AgentPlan.Builder agent) {}
}
