package org.backhop.lab.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.backhop.lab.e2e.RunnerTest.LINE;
import static org.backhop.lab.e2e.RunnerTest.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.assertj.core.api.SoftAssertions;
import org.backhop.api.BadInputException;
import org.backhop.api.ProtocolProvider;
import org.backhop.contract.run.FlowOutcome;
import org.backhop.lab.scenario.Simulator;
import org.backhop.runtime.Catalog;
import org.backhop.server.AgentServer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The OMNeT++ runner beside ns-3's, and what only it has. */
@Tag("simulator")
@ExtendWith(InOmnet.class)
class OmnetRunnerTest {
  @ParameterizedTest
  @ValueSource(
      strings = {"shortcut-to-relay", "shortcut-to-destination", "reverse-route-2", "ring"})
  void everyProtocolFaresAsInNs3(String topology) {
    Path file = LinkLayersTest.scenario(topology);
    Catalog catalog = Catalog.load();
    SoftAssertions all = new SoftAssertions();
    AgentServer.Options loopback = new AgentServer.Options("127.0.0.1:0", null, null);
    try (AgentServer agent = AgentServer.start(loopback, catalog, notice -> {})) {
      for (String protocol : catalog.protocols().stream().map(ProtocolProvider::name).toList()) {
        if (protocol.equals("aodv-blackhole")) {
          continue; // With it on every node, both simulators deliver nothing. See RolesTest.
        }
        // With a single try, a search that chance loses costs 4 s of packets in either simulator.
        int seeds = Set.of("loadng", "loadng-dbra").contains(protocol) ? 4 : 1;
        Function<Simulator, Double> best =
            simulator ->
                IntStream.rangeClosed(1, seeds)
                    .mapToObj(
                        seed ->
                            Backhop.runIn(
                                simulator,
                                file,
                                "--protocol",
                                protocol,
                                "--agent",
                                agent.address(),
                                "--seed",
                                seed))
                    .mapToDouble(result -> result.number("delivery_ratio"))
                    .max()
                    .orElseThrow();
        all.assertThat(best.apply(Simulator.OMNET))
            .as(protocol)
            .isCloseTo(best.apply(Simulator.NS3), within(0.05));
      }
    }
    all.assertAll();
  }

  @Test
  void theRecordHasTheSameKeysAndNetworkAsNs3s() {
    Path file = Backhop.example("chain.yaml");
    Result omnet = Backhop.run(file);
    Result ns3 = Backhop.runIn(Simulator.NS3, file);
    assertThat(omnet.json().get("simulator").getAsString()).startsWith("OMNeT++ 6");
    assertThat(omnet.json().keySet()).isEqualTo(ns3.json().keySet());
    for (String key : List.of("generated", "delivered", "control_packets", "control_bytes")) {
      assertThat(omnet.count(key)).as(key).isEqualTo(ns3.count(key));
    }
  }

  @Test
  void tcpFlowsOfOneHostKeepTheirOwnSizesAndOutlastALongOutage() {
    List<FlowOutcome> flows =
        run(LINE
                + """
                duration: 400s
                outages: [{node: 2, start: 0s, stop: 100s}]
                traffic:
                  - {type: tcp, from: 0, to: 1, size: 100, bytes: 1050}
                  - {type: tcp, from: 0, to: 1, size: 2000, window: 100, bytes: 400000}
                  - {type: tcp, from: 0, to: 2, bytes: 5120}
                """)
            .getFlowsList();
    assertThat(flows).map(FlowOutcome::getDelivered).containsExactly(11L, 200L, 10L);
    assertThat(flows).map(FlowOutcome::getDeliveredBytes).containsExactly(1050L, 400_000L, 5120L);
  }

  @Test
  void inetAodvSendsHellosOnlyIfAskedAndItsLossesAreCounted() {
    String aodv =
        LINE + "duration: 30s\nprotocol: inet-aodv\ntraffic: [{from: 0, to: 2, packets: 40}]\n";
    assertThat(
            run(aodv + "parameters: {useHelloMessages: true, helloInterval: 500 ms}")
                .getControlPackets())
        .isGreaterThan(run(aodv).getControlPackets() + 50);
    assertThat(run(aodv + "radio: {one-way: [[0, 1]]}").getFatesList())
        .map(fate -> fate.getName() + " " + fate.getPackets())
        .containsExactly("no_route 40");
  }

  @ParameterizedTest
  @CsvSource({
    "useHelloMesages, true, useHelloMessages",
    "useHelloMessages, maybe, true or false",
    "helloInterval, 2 parsecs, a time",
    "helloInterval, 0s, more than zero",
    "ttlStart, -1, a whole number"
  })
  void inetAodvsBadParameterIsNamed(String name, String value, String cause) {
    String yaml = "duration: 1s\nprotocol: inet-aodv\nparameters: {%s: %s}".formatted(name, value);
    assertThatThrownBy(() -> run(LINE + yaml))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(name, cause);
  }

  @Test
  void theAgentsRefusalIsBadInput() {
    assertThatThrownBy(() -> run(LINE + "duration: 1s\nprotocol: adov"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("adov", "aodv");
  }

  @Test
  void doctorTriesBothTransports() {
    assertThat(Backhop.command("doctor").out())
        .containsPattern("ok +OMNeT\\+\\+, in-process +OMNeT\\+\\+ 6.*INET 4")
        .containsPattern("ok +OMNeT\\+\\+, gRPC");
  }
}
