package org.backhop.lab.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.backhop.lab.network.Position;
import org.backhop.lab.scenario.Scenario;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Gives real ns-2 the same files, and compares where its nodes are and when its sources send. */
@Tag("simulator")
class AgainstNs2Test {
  private static final int NODES = 12;

  /** ns-2 works a position out only when asked, which the look at each whole second does. */
  private static final String POSITIONS =
      """
      set ns_ [new Simulator]
      set ns $ns_
      $ns_ trace-all [open /dev/null w]
      set ground [new Topography]
      $ground load_flatgrid 3000 3000
      set god_ [create-god 12]
      $ns_ node-config -adhocRouting DumbAgent -llType LL -macType Mac/802_11 \\
          -ifqType Queue/DropTail -ifqLen 5 -antType Antenna/OmniAntenna \\
          -propType Propagation/TwoRayGround -phyType Phy/WirelessPhy \\
          -channel [new Channel/WirelessChannel] -topoInstance $ground
      proc look {print} {
        global ns_ node_
        for {set i 0} {$i < 12} {incr i} {
          $node_($i) log-movement
          if {$print} {puts "seen [$ns_ now] $i [$node_($i) set X_] [$node_($i) set Y_]"}
        }
      }
      for {set i 0} {$i < 12} {incr i} {set node_($i) [$ns_ node]}
      for {set t 0} {$t < 100} {incr t} {$ns_ at $t "look 0"; $ns_ at $t.37 "look 1"}
      source moves
      $ns_ at 100 "exit 0"
      $ns_ run
      """;

  private static final String PACKETS =
      """
      set ns_ [new Simulator]
      $ns_ trace-all stdout
      set hub [$ns_ node]
      for {set i 0} {$i < 5} {incr i} {
        set node_($i) [$ns_ node]
        $ns_ duplex-link $node_($i) $hub 100Mb 1ms DropTail
      }
      source flows
      $ns_ at 100 "$ns_ flush-trace; exit 0"
      $ns_ run
      """;

  private Imported files;

  @BeforeEach
  void needNs2(@TempDir Path folder) {
    files = new Imported(folder);
    assumeTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
            .anyMatch(place -> Files.isExecutable(Path.of(place, "ns"))),
        "ns-2 is not installed (Debian's package is ns2)");
  }

  private List<String> output(String command) throws Exception {
    Path out = files.folder().resolve("output");
    Path err = files.folder().resolve("errors");
    Process process =
        new ProcessBuilder(command.split(" ", -1))
            .directory(files.folder().toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      assertThat(process.waitFor(20, TimeUnit.SECONDS)).as(command + " ends").isTrue();
    } finally {
      process.destroyForcibly();
    }
    assertThat(process.exitValue()).as(Files.readString(err)).isZero();
    return Files.readAllLines(out);
  }

  private void assertSamePositions(String movement) throws Exception {
    Scenario scenario = files.movement(movement);
    files.write("positions.tcl", POSITIONS);
    List<String> seen =
        output("ns positions.tcl").stream().filter(line -> line.startsWith("seen ")).toList();
    assertThat(seen).hasSize(100 * NODES);
    for (String line : seen) {
      double[] at = Stream.of(line.split(" ", -1)).skip(1).mapToDouble(Double::valueOf).toArray();
      Position ours = Imported.position(scenario, (int) at[1], at[0]);
      assertThat(ours.distanceTo(new Position(at[2], at[3])))
          .as("ns-2 has %s, we have %s, for%n%s", line, ours, movement)
          .isLessThan(0.01);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"-v 1 -p 2", "-v 2 -s 1 -m 1 -P 2 -p 2"})
  void setdestsFiles(String version) throws Exception {
    List<String> lines = output("setdest " + version + " -n 12 -M 30 -t 100 -x 600 -y 300");
    assertThat(lines).filteredOn(line -> line.contains("setdest")).hasSizeGreaterThan(NODES);
    assertSamePositions(String.join("\n", lines));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void unorderedLegsStopsTiesAndJumps(int seed) throws Exception {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < 300; i++) {
      String node = "$node_(" + i % NODES + ")";
      int x = 1 + random.nextInt(300);
      int y = 1 + random.nextInt(300);
      int speed = Math.max(0, random.nextInt(60) - 10);
      String command =
          switch (i < NODES ? 0 : 1 + random.nextInt(8)) {
            case 0 -> "%s set X_ %d;\t%s set Y_ %d".formatted(node, x - 100, node, y);
            // Setting X_ during a run can hang ns-2, which keeps its nodes sorted by it.
            case 1 -> "%s set Y_ %d".formatted(node, y);
            default -> "%s setdest %d %d %d".formatted(node, x, y, speed);
          };
      text.append(
          i < NODES ? command : "$ns at %d \"%s\" ;# leg".formatted(random.nextInt(100), command));
      text.append('\n');
    }
    assertSamePositions(text.toString());
  }

  @Test
  void sourcesSendTheSamePacketsAtTheSameTimes() throws Exception {
    List<String> sources =
        List.of(
            "$c set interval_ 0.7; $c set packetSize_ 512; $ns_ at 1 \"$c start\"",
            "$c set packetSize_ 1200; $c set rate_ 1kB; $ns_ at 50.5 \"$c start\"",
            "$c set interval_ 250ms; $c set maxpkts_ 9; $ns_ at 3 \"$c start\"; $ns_ at 4 \"$c"
                + " stop\"; $ns_ at 7 \"$c start\"; $ns_ at 20 \"$c start\"",
            "$ns_ at 2 \"$c start\"; $ns_ at 2.1 \"$c stop\"");
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < sources.size(); i++) {
      text.append(
          """
          set u [$ns_ create-connection UDP $node_(%d) Null $node_(4) 0]
          set c [$u attach-app Traffic/CBR]
          %s
          """
              .formatted(i, sources.get(i)));
    }
    assertSamePackets(text.toString());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
  void generatedScriptsSendTheSamePackets(int seed) throws Exception {
    assertSamePackets(new TrafficScripts(seed).script());
  }

  private void assertSamePackets(String script) throws Exception {
    Scenario scenario = files.traffic(script);
    List<Sent> ours = new ArrayList<>();
    for (int i = 0; i < scenario.plan().getFlowsCount(); i++) {
      var flow = scenario.plan().getFlows(i);
      for (double time : Imported.times(scenario, i)) {
        ours.add(new Sent(flow.getFrom(), flow.getSizeBytes(), time));
      }
    }
    files.write("packets.tcl", PACKETS);
    List<Sent> theirs =
        output("ns packets.tcl").stream()
            .map(line -> line.split(" ", -1))
            .filter(event -> event[0].equals("+") && event[3].equals("0"))
            .map(
                event ->
                    new Sent(
                        Integer.parseInt(event[2]) - 1,
                        Integer.parseInt(event[5]),
                        Double.parseDouble(event[1])))
            .sorted(Sent.ORDER)
            .toList();
    ours.sort(Sent.ORDER);
    for (int i = 0; i < Math.min(ours.size(), theirs.size()); i++) {
      assertThat(ours.get(i).isLike(theirs.get(i)))
          .as("we have %s and ns-2 %s, for%n%s", ours.get(i), theirs.get(i), script)
          .isTrue();
    }
    assertThat(ours.size()).as(script).isGreaterThan(20).isEqualTo(theirs.size());
  }

  private record Sent(int node, int bytes, double seconds) {
    static final Comparator<Sent> ORDER =
        Comparator.comparingInt(Sent::node)
            .thenComparingInt(Sent::bytes)
            .thenComparingDouble(Sent::seconds);

    /** A trace has whole microseconds. */
    boolean isLike(Sent other) {
      return node == other.node && bytes == other.bytes && Math.abs(seconds - other.seconds) < 2e-6;
    }
  }
}
