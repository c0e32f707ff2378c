package org.backhop.lab.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.backhop.api.Time.seconds;

import java.util.List;
import org.backhop.api.BadInputException;
import org.backhop.contract.run.Waypoint;
import org.junit.jupiter.api.Test;

class TrajectoryTest {
  private static final Area FIELD = Area.of(1500, 300);
  private static final List<Position> STARTS = FIELD.place(20, 1);

  private final Trajectory walkThenJump =
      Trajectory.startingAt(new Position(0, 0))
          .restUntil(10)
          .reach(20, new Position(100, 50))
          .reach(20, new Position(-7, 0))
          .build();

  @Test
  void restsMovesAndJumps() {
    assertThat(walkThenJump.at(10)).isEqualTo(new Position(0, 0));
    assertThat(walkThenJump.at(15)).isEqualTo(new Position(50, 25));
    assertThat(walkThenJump.at(20)).isEqualTo(new Position(-7, 0));
    assertThat(walkThenJump.at(99)).isEqualTo(new Position(-7, 0));
    assertThat(walkThenJump.bounds(15, 20)).isEqualTo(new Area(-7, 0, 100, 50));
  }

  @Test
  void canBeCutShort() {
    assertThat(walkThenJump.until(15).at(99)).isEqualTo(new Position(50, 25));
    assertThat(walkThenJump.until(5).moves()).isFalse();
    assertThat(Trajectory.of(walkThenJump.waypoints()).waypoints())
        .hasSize(4)
        .isEqualTo(walkThenJump.waypoints());
  }

  @Test
  void moreNodesLeaveTheFirstInPlace() {
    assertThat(FIELD.place(30, 1)).startsWith(STARTS.toArray(Position[]::new));
    assertThat(FIELD.place(20, 2)).doesNotContainAnyElementsOf(STARTS);
  }

  @Test
  void randomWaypointKeepsToItsAreaSpeedsAndPauses() {
    var model = new RandomWaypoint(FIELD, new Interval(5, 20), new Interval(2, 8), false);
    for (Trajectory node : model.move(STARTS, seconds(900), 1, Integer.MAX_VALUE)) {
      assertThat(FIELD.union(node.bounds(0, seconds(900)))).isEqualTo(FIELD);
      List<Waypoint> points = node.waypoints();
      assertThat(points).hasSizeGreaterThan(10);
      for (int i = 1; i < points.size(); i++) {
        long from = points.get(i - 1).getTimeNs();
        long to = points.get(i).getTimeNs();
        double elapsed = (to - from) / 1e9;
        double speed = node.at(from).distanceTo(node.at(to)) / elapsed;
        if (i % 2 == 1) {
          assertThat(speed).isZero();
          assertThat(elapsed).isBetween(2.0, 8.0);
        } else {
          assertThat(speed).isBetween(5.0, 20.0);
        }
      }
    }
  }

  @Test
  void aLongerRunContinuesAShorterOne() {
    var model = new RandomWaypoint(FIELD, new Interval(0, 20), Interval.exactly(0), false);
    List<Trajectory> brief = model.move(STARTS, seconds(100), 7, Integer.MAX_VALUE);
    List<Trajectory> longer = model.move(STARTS, seconds(900), 7, Integer.MAX_VALUE);
    for (int i = 0; i < STARTS.size(); i++) {
      assertThat(brief.get(i).at(seconds(99)).distanceTo(longer.get(i).at(seconds(99))))
          .isCloseTo(0, within(1e-6));
    }
  }

  @Test
  void noSpeedOrAPauseAsLongAsTheRunIsStatic() {
    var still = new RandomWaypoint(FIELD, Interval.exactly(0), Interval.exactly(0), false);
    var pausing = new RandomWaypoint(FIELD, new Interval(1, 20), Interval.exactly(900), false);
    assertThat(still.move(STARTS, seconds(900), 1, Integer.MAX_VALUE)).noneMatch(Trajectory::moves);
    assertThat(pausing.move(STARTS, seconds(900), 1, Integer.MAX_VALUE))
        .noneMatch(Trajectory::moves);
  }

  @Test
  void endlessLegsAreRefused() {
    var model =
        new RandomWaypoint(Area.of(1, 1), Interval.exactly(1e12), Interval.exactly(0), false);
    assertThatThrownBy(() -> model.move(STARTS, seconds(900), 1, Integer.MAX_VALUE))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("speed");
  }
}
