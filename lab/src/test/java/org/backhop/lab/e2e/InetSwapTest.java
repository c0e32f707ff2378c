package org.backhop.lab.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.backhop.lab.e2e.OppRun.Scalars;
import org.backhop.lab.run.Tool;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A simulation gets from BackhopRouter what it got from AodvRouter, or is told. */
@Tag("simulator")
@ExtendWith(InOmnet.class)
class InetSwapTest {
  private static final String INETS = "--*.host[*].typename=\"AodvRouter\"";
  private static final String RECEIVED = "host[4].app[0] packetReceived:count";
  private static final String BULK = "host[1].app[1] packetReceived:count";
  private static final String PINGED = "host[0].app[0] pingRxSeq:count";
  private static final String GATEWAY = "--**.backhop.gatewayAddress=\"host[4]\"";

  private OppRun chain;

  @BeforeEach
  void find(@TempDir Path results) {
    chain = new OppRun(Backhop.CHECKOUT.resolve("lab/src/test/resources/omnet/chain"), results);
  }

  private static String protocol(String name) {
    return "--**.backhop.protocol=\"" + name + "\"";
  }

  @ParameterizedTest
  @ValueSource(strings = {"aodv", "aodv-dbra", "abp"})
  void qosStationsMendABreak(String name) throws IOException {
    assertThat(chain.runOne("QosRelay", protocol(name)).get(RECEIVED))
        .isGreaterThanOrEqualTo(chain.runOne("QosRelay", INETS).get(RECEIVED) - 4)
        .isGreaterThan(90);
  }

  @Test
  void theMacsQueueHoldsABurstUnlessQueueLengthIsSet() throws IOException {
    assertThat(chain.runOne("Burst").get(BULK))
        .isEqualTo(chain.runOne("Burst", INETS).get(BULK))
        .isEqualTo(150);
    assertThat(chain.runOne("Burst", "--**.queueLength=50").get(BULK)).isBetween(50.0, 52.0);
  }

  @Test
  void voiceGoesFirstAndTheRestIsAggregated() throws IOException {
    Scalars inets = chain.runOne("Voice", INETS);
    Scalars ours = chain.runOne("Voice");
    String voice = "host[1].app[0] packetReceived:count";
    String delay = "host[1].app[0] endToEndDelay:histogram:mean";
    assertThat(ours.get(voice)).isCloseTo(inets.get(voice), within(1.0)).isGreaterThan(38);
    assertThat(ours.get(delay)).isCloseTo(inets.get(delay), withinPercentage(30));
    assertThat(ours.get(BULK)).isCloseTo(inets.get(BULK), withinPercentage(2));
    String aggregates = "host[0].wlan[0].mac.hcf.originatorMacDataService packetAggregated:count";
    assertThat(ours.get(aggregates))
        .isPositive()
        .isCloseTo(inets.get(aggregates), withinPercentage(5));

    Scalars single = chain.runOne("Voice", "--**.queueLength=50");
    assertThat(single.get(delay)).isGreaterThan(3 * ours.get(delay));
    assertThat(single.notesOn("queueLength")).hasSize(1);
  }

  /** INET asks for a block ACK after five frames, so a single queue must not wait for it. */
  @ParameterizedTest
  @ValueSource(ints = {-1, 50})
  void blockAcksDoNotStallAFlow(int queueLength) throws IOException {
    String on = "--**.isBlockAckSupported=true";
    assertThat(chain.runOne("QosBurst", on, "--**.queueLength=" + queueLength).get(BULK))
        .isGreaterThanOrEqualTo(
            queueLength < 0 ? chain.runOne("QosBurst", on, INETS).get(BULK) : 45);
  }

  @Test
  void broadcastsAndMulticastsReachOneHop() throws IOException {
    for (Scalars run : List.of(chain.runOne("Broadcast", INETS), chain.runOne("Broadcast"))) {
      for (String app : List.of("app[0]", "app[1]")) {
        assertThat(Stream.of(0, 1, 3, 4))
            .map(host -> run.get("host[" + host + "]." + app + " packetReceived:count"))
            .containsExactly(0.0, 20.0, 20.0, 0.0);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"aodv", "aodv-dbra", "abp"})
  void theRoutingRunsOnAnEthernet(String name) throws IOException {
    assertThat(chain.runOne("Cable", protocol(name)).get(PINGED))
        .isEqualTo(chain.runOne("Cable", INETS).get(PINGED))
        .isEqualTo(20);
  }

  @Test
  void aHeaderThatAnEthernetHasNoRoomForStopsTheRunWithTheRemedy() throws IOException {
    String large = "--**.packetSize=2000B";
    assertThat(Tool.run(chain.command("Cable", protocol("abp"), large)).err())
        .contains("mtu = 1400B");
    assertThat(chain.runOne("Cable", protocol("abp"), large, "--**.mac.mtu=1400B").get(PINGED))
        .isEqualTo(20);
  }

  @ParameterizedTest
  @ValueSource(strings = {"aodv", "aodv-dbra", "loadng", "abp"})
  void aGatewayJoinsAWiredHostBothWays(String name) throws IOException {
    Scalars run = chain.runOne("Server", protocol(name), GATEWAY);
    assertThat(Stream.of("host[0].app[0]", "host[0].app[1]", "server.app[0]"))
        .map(app -> run.get(app + " pingRxSeq:count"))
        .containsOnly(20.0);
    assertThat(run.notesOn("gatewayAddress")).isEmpty();
    assertThat(changesAtTheSource()).anyMatch(line -> line.matches("\\+R .*/0 +10.0.0.2 .*"));
  }

  @Test
  void withoutAGatewayAWiredHostIsOutOfReachAndTheRunSaysSo() throws IOException {
    assertThat(chain.runOne("Server", INETS).get(PINGED)).isZero();
    Scalars run = chain.runOne("Server");
    assertThat(run.get(PINGED)).isZero();
    assertThat(run.notesOn("gatewayAddress")).hasSize(1);
  }

  @Test
  void theRecorderSeesARouteComeAndGoAndTheRunIsUnchanged() throws IOException {
    String toTheSink = ".*10.0.0.5/32 +10.0.0.2 +wlan0.*";
    chain.runOne("Recorded", INETS);
    assertThat(changesAtTheSource()).anyMatch(line -> line.matches("\\+R" + toTheSink));

    Scalars shown = chain.runOne("Recorded");
    // Found after 5 s, and last used at 9.75 s. It lasts 3 s more.
    assertThat(changesAtTheSource())
        .filteredOn(line -> line.matches(toTheSink))
        .satisfiesExactly(
            line -> assertThat(line).matches("\\+R #\\d+ +5\\..*"),
            line -> assertThat(line).matches("-R #\\d+ +12\\.75.*"));

    assertThat(chain.runOne("Recorded", "--**.showRoutes=false")).isEqualTo(shown);
    assertThat(changesAtTheSource()).noneMatch(line -> line.matches(toTheSink));
  }

  /** Takes the lines about host 0 from the log of the last run's RoutingTableRecorder. */
  private List<String> changesAtTheSource() throws IOException {
    try (Stream<Path> files = Files.list(chain.results())) {
      Path log = files.filter(file -> file.toString().endsWith(".rt")).findAny().orElse(null);
      if (log == null) {
        return List.of();
      }
      List<String> lines = Files.readAllLines(log);
      Files.delete(log);
      return lines.stream().filter(line -> line.contains("host[0]")).toList();
    }
  }

  @Test
  void whatIsSetForInetsAodvCarriesOver() throws IOException {
    Scalars carried =
        chain.runOne(
            "Udp",
            "--**.aodv.useHelloMessages=true",
            "--**.aodv.helloInterval=500ms",
            "--**.aodv.ttlStart=5",
            "--**.aodv.destinationOnlyFlag=true");
    String same =
        "hellos: true, 'hello-interval': 500ms, 'ttl-start': 5, 'intermediate-replies': false";
    assertThat(carried)
        .isEqualTo(chain.runOne("Udp", "--**.protocolParameters={" + same + "}"))
        .isNotEqualTo(chain.runOne("Udp"));
  }

  @Test
  void whatDoesNotCarryOverIsNamedOnce() throws IOException {
    String ttl = "--**.aodv.ttlStart=5";
    assertThat(chain.runOne("Ping", "--**.aodv.jitter=uniform(0s,1ms)").notesOn("aodv.jitter"))
        .hasSize(1);
    assertThat(chain.runOne("Ping", ttl, protocol("abp")).notesOn("aodv.ttlStart")).hasSize(1);
    assertThat(
            chain
                .runOne("Ping", ttl, "--**.protocolParameters={'ttl-start': 1}")
                .notesOn("aodv.ttlStart"))
        .hasSize(1);
  }

  @Test
  void theMendedDcfAndTheLackOfArpAreToldOfUntilTheRemedyIsTaken() throws IOException {
    assertThat(chain.runOne("Ping").notesOn("To compare"))
        .satisfiesExactly(
            note -> assertThat(note).contains("BackhopDcf"),
            note -> assertThat(note).contains("GlobalArp"));
    Scalars remedied =
        chain.runOne(
            "Ping",
            "--**.dcf.typename=\"BackhopDcf\"",
            "--**.arp.typename=\"GlobalArp\"",
            "--**.crcMode=\"computed\"",
            "--**.checksumMode=\"computed\"");
    assertThat(remedied.notes()).isEqualTo(remedied.notesOn("untried"));
  }

  @Test
  void whatARelayIgnoresIsToldOf() throws IOException {
    Scalars run = chain.runOne("PickyRelay");
    assertThat(run.get(PINGED)).isEqualTo(10);
    assertThat(run.notesOn("forwarding = false")).hasSize(1);
    assertThat(run.notesOn("netfilter")).hasSize(1);
  }

  @Test
  void aRelaysSilenceAboutTheHopLimitIsToldOf() throws IOException {
    assertThat(chain.runOne("Ping").notesOn("ICMP")).isEmpty();
    Scalars run = chain.runOne("Ping", "--*.host[0].app[0].hopLimit=2");
    assertThat(run.notesOn("ICMP")).hasSize(1);
  }

  @Test
  void aMediumThatStopsAtSimultaneousFramesIsToldOf() throws IOException {
    Path medium =
        Path.of(
            System.getenv("INET_ROOT"),
            "src/inet/physicallayer/wireless/common/medium/RadioMedium.ned");
    String check = "sameTransmissionStartTimeCheck";
    assumeTrue(Files.readString(medium).contains(check), "INET before 4.6 has no such check");
    Scalars run = chain.runOne("Udp", "--sim-time-limit=1s", "--**." + check + "=\"error\"");
    assertThat(run.notesOn(check)).hasSize(1);
  }
}
