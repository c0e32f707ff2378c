package org.backhop.lab.scenario;

import java.util.List;
import org.backhop.contract.run.FlowPlan;
import org.backhop.contract.run.RunPlan;
import org.backhop.lab.input.Value;

/** One kind of entry under {@code traffic}. {@link Traffic} lists them. */
public interface TrafficType {
  /** The keys that an entry may have, besides {@code type}. */
  List<String> keys();

  /** The entry's flows, with no packet at or after the end of the run. */
  List<FlowPlan> flows(Value entry, TrafficContext context);

  /** Whether any other entry would spoil this type's results. */
  default boolean standsAlone() {
    return false;
  }

  /** Adds to the plan what the entry needs besides its flows. */
  default void prepare(Value entry, RunPlan.Builder plan) {}
}
