package org.backhop.lab.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.backhop.api.Time.seconds;
import static org.backhop.lab.imports.Imported.times;

import java.nio.file.Path;
import java.util.List;
import org.backhop.api.BadInputException;
import org.backhop.contract.run.FlowPlan;
import org.backhop.contract.run.TcpPlan;
import org.backhop.lab.scenario.Scenario;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlowsTest {
  /** Eight lines, which make a source of 500-byte packets from node 1 to node 2. */
  private static final String CBR =
      """
      set out(0) [new Agent/UDP]
      set in(0) [new Agent/Null]
      $ns_ attach-agent $node_(1) $out(0)
      $ns attach-agent $node_(2) $in(0)
      $ns_ connect $out(0) $in(0)
      set c [new Application/Traffic/CBR]
      $c attach-agent $out(0)
      $c set packetSize_ 500
      """;

  private Imported files;

  @BeforeEach
  void makeFolder(@TempDir Path folder) {
    files = new Imported(folder);
  }

  @ParameterizedTest
  @CsvSource({
    "interval_ 0.25",
    "interval_ 250ms",
    "rate_ 16000",
    "rate_ 16Kb",
    "rate_ 16kbps",
    "rate_ 0.016mb",
    "rate_ 2kB"
  })
  void aRateOrAnIntervalSetsTheGaps(String setting) {
    Scenario scenario =
        files.traffic(CBR + "$c set " + setting + "\n$ns at 2 {$c stop}\n$ns at 1 \"$c start\"");
    assertThat(times(scenario, 0)).containsExactly(1.0, 1.25, 1.5, 1.75);
    FlowPlan flow = scenario.plan().getFlows(0);
    assertThat(List.of(flow.getFrom(), flow.getTo(), flow.getSizeBytes()))
        .containsExactly(1, 2, 500);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "$c set rate_ 8 kb | 1 | gives 8 bits a second",
        "$c set rate_ 400B | 10 | gives 400 bits a second",
        "$c set rate_ 4kb; $c set interval_ 500 ms | 100 | write the value as one word",
        "$c set interval_ 1; $c set packetSize_ 250 | 200 | makes the interval 500ms",
        "$c set interval_ 1; $c set random_ true | 100 | gives 0; write 1",
        "$c set maxpkts_ 2e3 | 2 | gives 2",
        "$c set maxpkts_ 010 | 8 | gives 8",
        "$c set maxpkts_ 0 | 1 | sends a packet at each start",
        "$c set rate_ 4kb; $out(0) set interval_ 5 | 100 | no such variable",
        "$c set rate_ 4kb; Application/Traffic/CBR set interval_ 5 | 100 | set it on each",
        "$c set rate_ 4kb; Application/Traffic/CBR set maxpkts_ 5 | 100 | made after it",
      })
  void whatTheAuthorCannotHaveMeantIsDoneAsInNs2AndNoted(String line, int packets, String note) {
    Scenario scenario = files.traffic(CBR + line + "\n$c start");
    assertThat(times(scenario, 0)).hasSize(packets);
    assertThat(scenario.notes()).singleElement().asString().contains("flows:9: as in ns-2", note);
  }

  @Test
  void aTcpVariantTakesEachVariableFromItsNearestClass() {
    String connection =
        "set t [$ns_ create-connection %s $node_(3) TCPSink $node_(0) 0]; set f [$t attach-app FTP]; $f start\n";
    Scenario scenario =
        files.traffic(
            "Agent/TCP/Reno set packetSize_ 400; Agent/TCP set packetSize_ 300; Agent/TCP set window_ 7\n"
                + connection.formatted("TCP/Reno")
                + connection.formatted("TCP/Newreno")
                + connection.formatted("TCP"));
    assertThat(scenario.plan().getFlowsList())
        .extracting(flow -> flow.getSizeBytes() + "/" + flow.getTcp().getWindowSegments())
        .containsExactly("400/7", "300/7", "300/7");
    assertThat(scenario.notes()).isEmpty();
  }

  @Test
  void randomGapsAreFromHalfToOneAndAHalfIntervals() {
    List<Double> times =
        times(
            files.traffic(
                CBR + "$c set interval_ 1; $c set random_ 1; $c set maxpkts_ 50; $c start"),
            0);
    assertThat(times).hasSize(50).startsWith(0.0).doesNotContain(1.0);
    for (int i = 1; i < times.size(); i++) {
      assertThat(times.get(i) - times.get(i - 1)).isBetween(0.5, 1.5);
    }
  }

  @Test
  void aLargePacketIsCutUnlessItsAgentAllowsIt() {
    String large = CBR + "$c set packetSize_ 1024; $c set interval_ 1; $c set random_ 1; $c start";
    Scenario cut = files.traffic(large);
    assertThat(cut.plan().getFlowsList())
        .extracting(FlowPlan::getSizeBytes)
        .containsExactly(1000, 24);
    assertThat(times(cut, 1)).isEqualTo(times(cut, 0));
    assertThat(cut.notes()).singleElement().asString().contains("in pieces");
    assertThat(files.traffic("Agent/UDP set packetSize_ 1500\n" + large).plan().getFlowsList())
        .extracting(FlowPlan::getSizeBytes)
        .containsExactly(1024);
  }

  @Test
  void tcpIsReadInTheFormOfCbrgenAndByHand() {
    Scenario scenario =
        files.traffic(
            """
            set t(0) [$ns_ create-connection  TCP $node_(3) TCPSink $node_(0) 0]
            $t(0) set window_ 32
            $t(0) set packetSize_ 512
            set f(0) [$t(0) attach-source FTP]
            $f(0) set maxpkts_ 10
            $ns_ at 2.5 "$f(0) start"
            set t [new Agent/TCP/Newreno]; set k [new Agent/TCPSink]; set f [new Application/FTP]
            $ns attach-agent $node_(1) $t; $ns attach-agent $node_(2) $k; $ns connect $t $k
            $f attach-agent $t
            $ns at 1 "$f start"; $ns at 9 "$f stop"
            """);
    assertThat(scenario.plan().getFlowsList())
        .extracting(FlowPlan::getTcp)
        .containsExactly(tcp(2.5, 100, 32, 5120), tcp(1, 9, 20, 0));
    assertThat(scenario.plan().getFlows(0).getFrom()).isEqualTo(3);
    assertThat(scenario.plan().getFlows(1).getSizeBytes()).isEqualTo(1000);
  }

  private static TcpPlan tcp(double start, double stop, int window, long bytes) {
    return TcpPlan.newBuilder()
        .setStartNs(seconds(start))
        .setStopNs(seconds(stop))
        .setWindowSegments(window)
        .setMaxBytes(bytes)
        .build();
  }

  @Test
  void aFileCanSwitchNodesOff() {
    Scenario scenario =
        files.traffic(
            CBR
                + """
                $c start
                $ns at 0 "$node_(1) shutdown"; $ns at 0 "$node_(1) startup"
                $ns at 90 "$node_(1) shutdown"
                """);
    assertThat(scenario.plan().getNodes(1).getOutagesList())
        .extracting(outage -> List.of(outage.getFromNs(), outage.getUntilNs()))
        .containsExactly(List.of(seconds(90), seconds(100)));
  }

  @Test
  void gloMoSimStopsAtTheCountOrTheEndWhicheverComesFirst() {
    Scenario scenario =
        files.traffic(
            """
            # 0 stands for no limit
            CBR 0 1 2 512 500MS 1S 0S
            cbr 0 1 0 512 5 s 1M 70S
            FTP/GENERIC 3 4 10 1460 2S 0S
            """);
    assertThat(times(scenario, 0)).containsExactly(1.0, 1.5);
    assertThat(times(scenario, 1)).containsExactly(60.0, 65.0);
    assertThat(scenario.plan().getFlows(2).getTcp()).isEqualTo(tcp(2, 100, 32, 14600));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "$c set interval_ 0,25 | has a comma",
        "$c set rate_ 0 | more than zero",
        "$c set rate_ fast | not a rate",
        "$c set burst_time_ 1 | nothing that corresponds",
        "$ns at 5 \"$c set rate_ 9\" | cannot be scheduled",
        "$ns at 5 \"$d start\" | '$d' is no agent or source",
        "set e [new Application/Traffic/Pareto] | not supported",
        "set e [new Application/FTP]; $e start | attached to no agent",
        "set e [exec touch made] | not understood",
        "$node_(1) set X_ 5 | this is movement",
      })
  void anNs2LineThatCannotBeUnderstoodIsNamed(String line, String cause) {
    assertThatThrownBy(() -> files.traffic(CBR + line))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("flows:9: ")
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "TELNET 2 3 10S 150S | traffic traces",
        "CBR 0 1 10 512 1S 0S | expected CBR",
        "CBR 0 9 10 512 1S 0S 0S | no node 9",
        "CBR 1 1 10 512 1S 0S 0S | two different nodes",
        "CBR 0 1 10 512 0,5S 0S 0S | has a comma",
        "CBR 0 1 10 512 1S 9S 8S | later than the start",
      })
  void aGloMoSimLineThatCannotBeUnderstoodIsNamed(String line, String cause) {
    assertThatThrownBy(() -> files.traffic(line))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("flows:1: ")
        .hasMessageContaining(cause);
  }
}
