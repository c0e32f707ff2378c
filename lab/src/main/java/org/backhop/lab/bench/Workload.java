package org.backhop.lab.bench;

import java.nio.file.Path;
import org.backhop.lab.input.Yaml;
import org.backhop.lab.scenario.Scenario;
import org.backhop.lab.scenario.Simulator;

/** One thing to time. Rows that name equal workloads share their runs. */
public record Workload(
    Network network, Simulator simulator, String protocol, int seconds, Way way) {
  static final int SWEPT_RUNS = 200;

  /** How the scenario is carried out. */
  public enum Way {
    IN_PROCESS,
    GRPC,
    STOCK_ENGINE,
    TUNED,
    COMMAND_LINE,
    /** A sweep of {@link #SWEPT_RUNS} seeds, as it runs by default. */
    SWEEP,
    /** The same, with a new JVM inside each run. */
    COLD_SWEEP
  }

  /** The networks, as scenario text. */
  public enum Network {
    MARINA_DAS("Marina-Das", 20, "nodes: {count: 100, area: [575m, 575m]}"),
    MOBILE(
        "50 mobile nodes",
        20,
        """
        nodes: {count: 50, area: [1500m, 300m]}
        mobility: {model: random-waypoint, speed: [1m/s, 20m/s], pause: 0s}\
        """),
    SPARSE("80 nodes in 1300 m", 20, "nodes: {count: 80, area: [1300m, 1300m]}"),
    // These three are as dense as SPARSE.
    HUNDRED("100 nodes", 20, "nodes: {count: 100, area: [1453m, 1453m]}"),
    THOUSAND("1,000 nodes", 20, "nodes: {count: 1000, area: [4596m, 4596m]}"),
    FIVE_THOUSAND("5,000 nodes", 20, "nodes: {count: 5000, area: [10277m, 10277m]}"),
    SMALL("10 nodes", 2, "nodes: {count: 10, area: [600m, 300m]}"),
    THREE("three nodes", 1, "nodes: {positions: [[0, 0], [200, 0], [400, 0]]}");

    private final String title;
    private final int flows;
    private final String nodes;

    Network(String title, int flows, String nodes) {
      this.title = title;
      this.flows = flows;
      this.nodes = nodes;
    }

    String title() {
      return title;
    }
  }

  static Workload of(Network network, String protocol, int seconds) {
    return new Workload(network, Simulator.NS3, protocol, seconds, Way.IN_PROCESS);
  }

  Workload by(Way other) {
    return new Workload(network, simulator, protocol, seconds, other);
  }

  Workload inNs2() {
    return new Workload(network, Simulator.NS2, protocol, seconds, way);
  }

  /**
   * Flows start in the first sixth of the run. Broadcasts go at 1 Mb/s, as ns-2 sends them, and
   * ns-3's AODV gets the options of ours.
   */
  String yaml() {
    String options =
        protocol.equals("ns3-aodv") ? "{EnableHello: false, GratuitousReply: false}" : "{}";
    return """
    simulator: %s
    duration: %ds
    protocol: %s
    parameters: %s
    %s
    radio: {broadcast-rate: 1Mb/s}
    traffic: [{type: cbr, flows: %d, rate: 4/s, size: 512B, start: [0s, %dms]}]
    """
        .formatted(
            simulator.id(),
            seconds,
            protocol,
            options,
            network.nodes,
            network.flows,
            seconds * 1000 / 6);
  }

  Scenario scenario() {
    return Scenario.of(Yaml.parse(yaml(), Path.of("bench.yaml")));
  }

  @Override
  public String toString() {
    return protocol + ", " + network.title + ", " + seconds + " s";
  }
}
