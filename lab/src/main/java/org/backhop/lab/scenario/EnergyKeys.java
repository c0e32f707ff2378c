package org.backhop.lab.scenario;

import java.util.Arrays;
import java.util.List;
import org.backhop.api.text.Quantity;
import org.backhop.contract.run.BatteryPlan;
import org.backhop.contract.run.NodePlan;
import org.backhop.contract.run.RunPlan;
import org.backhop.lab.input.Value;

/** Reads {@code energy}. The draws default to those of ns-3's WifiRadioEnergyModel, at its 3 V. */
final class EnergyKeys {
  private static final double LEAST_JOULES = 1e-3;
  private static final double MOST_JOULES = 1e7;
  private static final double MOST_WATTS = 1e3;

  private EnergyKeys() {}

  /** Gives each of the plan's nodes its battery, if the scenario has any. */
  static void addTo(RunPlan.Builder plan, Value energy, Simulator simulator, List<String> notes) {
    if (!energy.isPresent()) {
      return;
    }
    energy.allowKeys("initial", "transmit", "receive", "idle");
    int nodes = plan.getNodesCount();
    double[] initial =
        Values.perNode(
            energy.get("initial"), nodes, "energies", Quantity.ENERGY, LEAST_JOULES, MOST_JOULES);
    double[] transmit = watts(energy.get("transmit").or("1.14W"), nodes);
    double[] receive = watts(energy.get("receive").or("0.939W"), nodes);
    double[] idle = watts(energy.get("idle").or("0.819W"), nodes);
    simulator.require(energy, "batteries", Simulator.NS3);
    for (int node = 0; node < nodes; node++) {
      plan.getNodesBuilder(node)
          .setBattery(
              BatteryPlan.newBuilder()
                  .setInitialJ(initial[node])
                  .setTransmitW(transmit[node])
                  .setReceiveW(receive[node])
                  .setIdleW(idle[node]));
    }
    if (plan.getWarmUpNs() > 0) {
      notes.add(
          "batteries drain during the warm-up too: energy_j leaves that out, but its deaths count");
    }
    if (plan.getNodesList().stream().map(NodePlan::getTransmitDbm).distinct().count() > 1
        && Arrays.stream(transmit).distinct().count() == 1) {
      notes.add("the nodes differ in transmit power, but all draw the same energy.transmit");
    }
  }

  private static double[] watts(Value draw, int nodes) {
    return Values.perNode(draw, nodes, "draws", Quantity.WATTAGE, 0, MOST_WATTS);
  }
}
