package org.backhop.lab.scenario;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.backhop.api.Time;
import org.backhop.api.text.Quantity;
import org.backhop.contract.run.RunOutcome;
import org.backhop.contract.run.RunPlan;
import org.backhop.lab.input.Overrides;
import org.backhop.lab.input.Value;
import org.backhop.lab.input.Yaml;
import org.backhop.lab.network.Deaths;
import org.backhop.lab.network.NodeNumbers;
import org.backhop.lab.network.Radios;

/**
 * A scenario with everything drawn from its seed.
 *
 * @param document what it was made from, with all overrides and without parameters left out
 * @param plan complete but for how to reach the agent and what to write
 * @param numbers what users call the plan's nodes
 * @param flowTypes the traffic type behind each of the plan's flows
 * @param notes what the user should know, though it is no error
 */
public record Scenario(
    Value document,
    Simulator simulator,
    RunPlan plan,
    NodeNumbers numbers,
    List<String> flowTypes,
    List<String> notes) {
  public static final List<String> KEYS =
      List.of(
          "duration",
          "warm-up",
          "seed",
          "protocol",
          "parameters",
          "roles",
          "simulator",
          "batch-window",
          "nodes",
          "mobility",
          "waypoints",
          "outages",
          "radio",
          "energy",
          "traffic");

  /** For studies of the network alone: the protocol is not looked up. */
  public static Scenario read(Path file, List<String> assignments) {
    return of(Overrides.apply(Yaml.read(file), assignments));
  }

  /** For studies of the network alone: the protocol is not looked up. */
  public static Scenario of(Value document) {
    return of(document, ProtocolKeys.unchecked());
  }

  public static Scenario of(Value document, ProtocolKeys protocols) {
    if (!document.isMap()) {
      throw document.error("a scenario is a map with keys such as duration, nodes and traffic");
    }
    document.allowKeys(KEYS);
    long duration = duration(document.get("duration"));
    long seed = document.get("seed").or("1").integer(0, Integer.MAX_VALUE);
    ProtocolKeys.Choice protocol = protocols.read(document);
    NodeKeys.Field field = NodeKeys.read(document, duration, seed);
    int count = field.nodes().size();
    RadioKeys radio = new RadioKeys(document.get("radio"), count);
    Radios radios = radio.radios(field, seed);

    RunPlan.Builder plan =
        RunPlan.newBuilder()
            .setDurationNs(duration)
            .setWarmUpNs(warmUp(document.get("warm-up").or("0s"), duration))
            .setSeed(seed)
            .setProtocol(protocol.name())
            .addAllParameters(protocol.settings())
            .setRadio(radio.plan(radios));
    plan.getAgentBuilder().setBatchWindowNs(batchWindow(document.get("batch-window").or("5us")));
    for (int node = 0; node < count; node++) {
      plan.addNodes(radios.plan(node).addAllWaypoints(field.nodes().get(node).waypoints()));
    }
    OutageKeys.addTo(plan, field.numbers(), document.get("outages"));
    OutageKeys.merge(plan, field.numbers(), field.downtimes());
    List<String> notes = new ArrayList<>(protocol.notes());
    notes.addAll(field.notes());
    List<String> flowTypes = Traffic.addTo(plan, field.numbers(), document.get("traffic"), notes);
    RoleKeys.addTo(plan, field.numbers(), document.get("roles"), protocol.roles(), notes);
    Simulator simulator = simulator(document.get("simulator"), protocol.name());
    radio.check(simulator);
    notes.addAll(radio.notes(field, simulator));
    EnergyKeys.addTo(plan, document.get("energy"), simulator, notes);
    notes.addAll(BaselineNotes.on(plan));
    if (simulator == Simulator.NS2) {
      notes.addAll(Ns2Limits.notesOn(plan));
    }
    return new Scenario(
        protocol.document(),
        simulator,
        plan.build(),
        field.numbers(),
        flowTypes,
        List.copyOf(notes));
  }

  /** With the topology that the run really had: a node is off once its battery is empty. */
  public Scenario asRun(RunOutcome outcome) {
    return new Scenario(
        document, simulator, Deaths.asOutages(plan, outcome), numbers, flowTypes, notes);
  }

  /** Whether the protocol is the simulator's own, and so runs with no agent. */
  public boolean isBaseline() {
    return simulator.baselines().contains(plan.getProtocol());
  }

  private static long duration(Value duration) {
    duration.quantity(Quantity.TIME, 0, Limits.DURATION_SECONDS);
    duration.require(duration.nanos() > 0, "more than zero");
    return duration.nanos();
  }

  private static long warmUp(Value warmUp, long duration) {
    warmUp.quantity(Quantity.TIME, 0, Limits.DURATION_SECONDS);
    warmUp.require(warmUp.nanos() < duration, "shorter than the duration, of which it is a part");
    return warmUp.nanos();
  }

  private static long batchWindow(Value window) {
    window.require(window.nanos() <= Time.millis(10), "at most 10ms (a bare number is seconds)");
    return window.nanos();
  }

  private static Simulator simulator(Value value, String protocol) {
    Optional<Simulator> owner = Simulator.owning(protocol);
    List<String> ids = Arrays.stream(Simulator.values()).map(Simulator::id).toList();
    String id = value.or(owner.orElse(Simulator.NS3).id()).choice("simulator", ids);
    Simulator simulator = Simulator.valueOf(id.toUpperCase(Locale.ROOT));
    if (owner.isPresent() && owner.get() != simulator) {
      throw value.error("the protocol " + protocol + " exists only in " + owner.get().id());
    }
    return simulator;
  }
}
