package org.backhop.lab.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.backhop.api.ProtocolProvider;
import org.backhop.runtime.Catalog;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/**
 * The obstacle course of docs/choosing.md, with one seed and cut short, in the cheapest simulator.
 */
@Tag("simulator")
@ExtendWith(InNs2.class)
class CourseTest {
  private static final Set<String> TRY_ONCE = Set.of("loadng", "loadng-fbc");

  /** These take every link to be two-way, or learn of one bad link at each try. */
  private static final Set<String> SLOW_ON_ONE_WAY_LINKS =
      Set.of("aodv", "aodv-blacklist", "loadng", "loadng-rbc");

  private record Run(String obstacle, String links, String protocol) {}

  /** Delivered packets and not their ratio, which for TCP leaves out what was never sent. */
  private static final Map<Run, Double> DELIVERED = new HashMap<>();

  /** Not before all, since a test is skipped only after that where there is no ns-2. */
  @BeforeEach
  void runTheCourseOnce(@TempDir Path out) throws IOException {
    if (!DELIVERED.isEmpty()) {
      return;
    }
    SmallSweep.sweep(
        Backhop.example("course/course.yaml"),
        out,
        "--seeds=1",
        "--set=simulator=ns2",
        "--set=duration=20s",
        "--set=traffic.*.stop=18s");
    List<String> lines = Files.readAllLines(out.resolve("runs.csv"));
    int column = Splitter.on(',').splitToList(lines.get(0)).indexOf("delivered");
    for (String line : lines.subList(1, lines.size())) {
      List<String> cells = Splitter.onPattern(",(?=([^\"]*\"[^\"]*\")*[^\"]*$)").splitToList(line);
      DELIVERED.put(
          new Run(cells.get(0), cells.get(1), cells.get(2)), Double.valueOf(cells.get(column)));
    }
  }

  /** Each run's packets over those of aodv on the same obstacle with two-way links, by protocol. */
  private static Map<String, DoubleSummaryStatistics> shares(String links, Set<String> leftOut) {
    Map<String, DoubleSummaryStatistics> shares = new TreeMap<>();
    DELIVERED.forEach(
        (run, packets) -> {
          if (run.links().equals(links) && !leftOut.contains(run.protocol())) {
            shares
                .computeIfAbsent(run.protocol(), unused -> new DoubleSummaryStatistics())
                .accept(packets / DELIVERED.get(new Run(run.obstacle(), "two-way", "aodv")));
          }
        });
    return shares;
  }

  @Test
  void everyProtocolMeetsEveryObstacle() {
    // The black hole is an attacker for some nodes to run, and RolesTest's.
    List<String> all =
        Catalog.load(List.of()).protocols().stream()
            .map(ProtocolProvider::name)
            .filter(name -> !name.equals("aodv-blackhole"))
            .toList();
    assertThat(DELIVERED.keySet().stream().map(Run::protocol)).containsAll(all);
    assertThat(DELIVERED).hasSize(7 * 2 * 14);
    assertThat(DELIVERED.values()).allMatch(packets -> packets > 0);
  }

  @Test
  void aodvCarriesTheWholeLoad() {
    assertThat(DELIVERED.get(new Run("tcp", "two-way", "aodv"))).isEqualTo(4 * 200);
    assertThat(DELIVERED.get(new Run("one-to-many", "two-way", "aodv"))).isGreaterThan(12 * 13);
  }

  /** One short run varies too much for the 5 points, so the obstacles stand in for seeds. */
  @Test
  void onTwoWayLinksEveryProtocolIsWithinFivePointsOfAodvAndNoRunCollapses() {
    assertThat(shares("two-way", TRY_ONCE))
        .hasSize(12)
        .allSatisfy(
            (protocol, share) -> {
              assertThat(share.getAverage()).as(protocol).isGreaterThan(0.95);
              assertThat(share.getMin()).as(protocol).isGreaterThan(0.75);
            });
  }

  @Test
  void noProtocolThatHandlesOneWayLinksCollapsesOnThem() {
    assertThat(shares("one-way", SLOW_ON_ONE_WAY_LINKS))
        .hasSize(10)
        .allSatisfy(
            (protocol, share) -> assertThat(share.getMin()).as(protocol).isGreaterThan(0.6));
  }
}
