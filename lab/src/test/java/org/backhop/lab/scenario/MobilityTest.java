package org.backhop.lab.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.backhop.api.Time.seconds;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.backhop.contract.run.Waypoint;
import org.backhop.lab.network.Network;
import org.backhop.lab.network.Position;
import org.backhop.lab.network.Trajectory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each model's statistics against its published values. Tolerances are about four standard errors.
 */
class MobilityTest {
  /** The mean distance between two points of the unit square. */
  private static final double MEAN_LEG = 0.521405;

  private static final Position MIDDLE = new Position(500, 500);

  private static List<Trajectory> move(int nodes, int side, int duration, String mobility) {
    String text = "{duration: %d, nodes: {count: %d, area: [%d, %d]}, mobility: {%s}}";
    return Network.of(Plans.scenario(text.formatted(duration, nodes, side, side, mobility)).plan())
        .trajectories();
  }

  private static double mean(List<Trajectory> nodes, ToDoubleFunction<Trajectory> measure) {
    return nodes.stream().mapToDouble(measure).average().orElseThrow();
  }

  private static double speed(Trajectory node, double time) {
    return node.at(seconds(time)).distanceTo(node.at(seconds(time + 0.001))) / 0.001;
  }

  private static double heading(Position from, Position to) {
    return Math.atan2(to.y() - from.y(), to.x() - from.x());
  }

  private static List<Position> points(Trajectory node) {
    return node.waypoints().stream().map(at -> new Position(at.getXM(), at.getYM())).toList();
  }

  /** Navidi and Camp, "Stationary Distributions for the Random Waypoint Mobility Model". */
  @Test
  void theSteadyStateHoldsFromTheFirstMomentAndIsWhereThePlainModelEnds() {
    String model = "speed: [1, 19], pause: [10, 70]";
    List<Trajectory> steady = move(10_000, 1000, 200, model + ", steady-state: true");
    List<Trajectory> plain = move(10_000, 1000, 2000, model);
    double speedUnderWay = 18 / Math.log(19);
    double travel = 1000 * MEAN_LEG / speedUnderWay;
    double moving = travel / (travel + 40);
    double fromMiddle = mean(plain, node -> node.at(seconds(1999)).distanceTo(MIDDLE));
    for (double time : new double[] {0, 15, 40, 199}) {
      assertThat(mean(steady, node -> speed(node, time) > 0 ? 1 : 0))
          .isCloseTo(moving, within(0.02));
      assertThat(mean(steady, node -> speed(node, time)))
          .isCloseTo(moving * speedUnderWay, within(0.2));
      assertThat(mean(steady, node -> node.at(seconds(time)).distanceTo(MIDDLE)))
          .isCloseTo(fromMiddle, within(8.0));
    }
    assertThat(mean(plain, node -> node.at(0).distanceTo(MIDDLE))).isGreaterThan(fromMiddle + 40);
  }

  /** The process of ns-3's GaussMarkovMobilityModel has these moments, away from any edge. */
  @Test
  void gaussMarkovHasItsMeanSpreadAndMemory() {
    List<Trajectory> nodes =
        move(
            10_000,
            10_000_000,
            9,
            "model: gauss-markov, speed: 10, speed-sigma: 2, alpha: 0.8, direction-sigma: 0.3rad, step: 2s");
    for (int lag = 0; lag < 4; lag++) {
      double time = 2.0 * lag;
      assertThat(mean(nodes, node -> speed(node, time))).isCloseTo(10, within(0.08));
      assertThat(mean(nodes, node -> (speed(node, 0) - 10) * (speed(node, time) - 10)))
          .isCloseTo(4 * Math.pow(0.8, lag), within(0.23));
      int step = lag;
      double turned =
          mean(
              nodes,
              node -> {
                List<Position> at = points(node);
                return Math.cos(
                    heading(at.get(step), at.get(step + 1)) - heading(at.get(0), at.get(1)));
              });
      assertThat(turned).isCloseTo(Math.exp(-0.09 * (1 - Math.pow(0.8, lag))), within(0.003));
    }
  }

  @Test
  void gaussMarkovsEdgesNeitherSlowNorGatherTheNodes() {
    List<Trajectory> nodes =
        move(2000, 1000, 100, "model: gauss-markov, speed: 50, speed-sigma: 0");
    assertThat(mean(nodes, node -> speed(node, 99.5))).isCloseTo(50, within(0.05));
    assertThat(mean(nodes, node -> Math.abs(node.at(seconds(100)).x() - 500) > 400 ? 1 : 0))
        .isCloseTo(0.2, within(0.036));
  }

  /** Bai, Sadagopan and Helmy: straight on one time in two, and left and right one in four each. */
  @Test
  void manhattanKeepsToItsStreetsAndTurnsAsPublished() {
    List<Long> turns = new ArrayList<>();
    for (Trajectory node : move(100, 1000, 1500, "model: manhattan, speed: 10, blocks: [10, 5]")) {
      List<Position> at = points(node);
      for (int time = 0; time < 1500; time += 7) {
        Position here = node.at(seconds(time));
        assertThat(Math.IEEEremainder(here.x(), 100) * Math.IEEEremainder(here.y(), 200))
            .isCloseTo(0, within(1e-6));
        assertThat(speed(node, time)).isBetween(7.0, 10.001);
      }
      for (int i = 1; i + 1 < at.size(); i++) {
        double angle = heading(at.get(i), at.get(i + 1)) - heading(at.get(i - 1), at.get(i));
        if (at.get(i).x() % 1000 != 0 && at.get(i).y() % 1000 != 0) {
          turns.add(Math.round(Math.sin(angle)));
        }
        assertThat(Math.cos(angle)).as("no turning back").isGreaterThan(-0.01);
      }
    }
    for (long side = -1; side <= 1; side++) {
      assertThat((double) Collections.frequency(turns, side) / turns.size())
          .isCloseTo(side == 0 ? 0.5 : 0.25, within(0.025));
    }
  }

  @Test
  void aGroupSharesACentreThatMovesByRandomWaypoint() {
    List<Trajectory> nodes =
        move(600, 1100, 3000, "model: group, speed: 10, group-size: 3, member-speed: 0");
    List<Double> legs = new ArrayList<>();
    for (int first = 0; first < 600; first += 3) {
      Trajectory one = nodes.get(first);
      Trajectory other = nodes.get(first + 2);
      assertThat(one.at(seconds(3000)).distanceTo(other.at(seconds(3000))))
          .isCloseTo(one.at(0).distanceTo(other.at(0)), within(1e-6));
      List<Position> at = points(one);
      IntStream.range(0, 20).forEach(i -> legs.add(at.get(i).distanceTo(at.get(i + 1))));
    }
    assertThat(legs.stream().mapToDouble(leg -> leg).average().orElseThrow())
        .isCloseTo(1000 * MEAN_LEG, withinPercentage(3.5));
    assertThat(nodes.get(2).at(0).distanceTo(nodes.get(3).at(0))).isGreaterThan(100);
  }

  /** Two points of a disc are on average 128 / 45π of its radius apart. */
  @Test
  void membersRoamTheDiscAroundTheirCentre() {
    List<Trajectory> nodes =
        move(500, 100, 1500, "model: group, speed: 0, radius: 50m, member-speed: 2");
    assertThat(
            mean(
                nodes,
                node ->
                    IntStream.range(1, 21)
                        .mapToDouble(i -> points(node).get(i).distanceTo(points(node).get(i + 1)))
                        .average()
                        .orElseThrow()))
        .isCloseTo(50 * 128 / (45 * Math.PI), withinPercentage(2.5));
    for (Trajectory node : nodes) {
      assertThat(points(node)).allMatch(at -> at.distanceTo(new Position(50, 50)) <= 50);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "steady-state: true, pause: [0, 5]",
        "model: gauss-markov, speed-sigma: 0",
        "model: manhattan, pause: [0, 5]",
        "model: group, steady-state: true"
      })
  void nodesStayInTheAreaNeverJumpAndALongerRunWithMoreOfThemContinuesAShorter(String model) {
    List<Trajectory> few = move(12, 300, 100, model + ", speed: [5, 20]");
    List<Trajectory> more = move(20, 300, 250, model + ", speed: [5, 20]");
    for (int node = 0; node < few.size(); node++) {
      Trajectory path = more.get(node);
      assertThat(few.get(node).at(seconds(99.5)).distanceTo(path.at(seconds(99.5))))
          .isLessThan(1e-6);
      List<Waypoint> times = path.waypoints();
      List<Position> at = points(path);
      assertThat(at)
          .hasSizeGreaterThan(5)
          .allMatch(point -> Math.max(Math.abs(point.x() - 150), Math.abs(point.y() - 150)) <= 150);
      for (int i = 1; i < at.size(); i++) {
        double elapsed = (times.get(i).getTimeNs() - times.get(i - 1).getTimeNs()) / 1e9;
        assertThat(at.get(i).distanceTo(at.get(i - 1))).isLessThan(21 * elapsed + 1e-6);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mobility.model=gaus-markov                         | did you mean 'gauss-markov'
          mobility.alpha=0.5                                 | unknown key 'alpha'
          mobility.model=gauss-markov; mobility.pause=1s     | unknown key 'pause'
          mobility.model=gauss-markov; mobility.alpha=1.5    | mobility.alpha: must be from 0 to 1
          mobility.model=gauss-markov; nodes.area=[1e-9, 10] | over 2000 waypoints
          mobility.model=manhattan; nodes.area=[1e-9, 1e-9]  | over 2000 waypoints
          mobility.model=manhattan; nodes.area=[100, 0]      | both a width and a height
          mobility.model=group; mobility.radius=300m         | at most half the shorter side
          mobility.model=group; mobility.member-speed=[0, 1] | zero, or wholly above zero
          mobility.steady-state=true; mobility.speed=[0, 5]  | mobility.speed: must stay above zero
          mobility.model=group; nodes={positions: [[0, 0]], area: [500, 500]} | places the nodes itself
          mobility.model=gauss-markov; nodes={positions: [[-1, 0]], area: [5, 5]} | inside nodes.area
          """)
  void mistakesAreNamed(String assignments, String cause) {
    Plans.assertRefused(
        "{duration: 100s, nodes: {count: 1000, area: [500, 500]}, mobility: {speed: 5}}",
        assignments,
        cause);
  }
}
