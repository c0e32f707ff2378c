package org.backhop.lab.imports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.backhop.api.Time;
import org.backhop.lab.input.Yaml;
import org.backhop.lab.network.Position;
import org.backhop.lab.network.Trajectory;
import org.backhop.lab.scenario.Scenario;

/** Scenarios of 100 s, built around files in one folder. */
record Imported(Path folder) {
  Path write(String name, String text) {
    try {
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Scenario scenario(String keys) {
    return Scenario.of(Yaml.parse("duration: 100s\n" + keys, folder.resolve("s.yaml")));
  }

  Scenario movement(String text) {
    return movement(text, "");
  }

  Scenario movement(String text, String moreKeys) {
    write("moves", text);
    return scenario("nodes: {movement: moves, " + moreKeys + "}");
  }

  Scenario traffic(String text) {
    write("flows", text);
    return scenario("nodes: {count: 5, area: [100, 100]}\ntraffic: [{file: flows}]");
  }

  static Position position(Scenario scenario, int number, double seconds) {
    int node = scenario.numbers().index(number);
    return Trajectory.of(scenario.plan().getNodes(node).getWaypointsList())
        .at(Time.seconds(seconds));
  }

  static void assertAt(Scenario scenario, int node, double seconds, double x, double y) {
    assertThat(position(scenario, node, seconds).distanceTo(new Position(x, y))).isLessThan(1e-6);
  }

  /** Such as {@code 0-60}, in seconds. */
  static List<String> outages(Scenario scenario, int number) {
    return scenario.plan().getNodes(scenario.numbers().index(number)).getOutagesList().stream()
        .map(off -> off.getFromNs() / Time.seconds(1) + "-" + off.getUntilNs() / Time.seconds(1))
        .toList();
  }

  static List<Double> times(Scenario scenario, int flow) {
    return scenario.plan().getFlows(flow).getUdp().getTimesNsList().stream()
        .map(Time::toSeconds)
        .toList();
  }
}
