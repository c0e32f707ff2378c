package org.backhop.lab.e2e;

import static java.util.Collections.nCopies;
import static org.assertj.core.api.Assertions.assertThat;
import static org.backhop.contract.v1.Delivery.BROADCAST;
import static org.backhop.contract.v1.Delivery.UNICAST_ACKNOWLEDGED;
import static org.backhop.contract.v1.Delivery.UNICAST_BEST_EFFORT;
import static org.backhop.contract.v1.Delivery.UNICAST_UNACKNOWLEDGED;
import static org.backhop.lab.e2e.AirFrame.Kind.ACK;
import static org.backhop.lab.e2e.AirFrame.Kind.CTS;
import static org.backhop.lab.e2e.AirFrame.Kind.DATA;
import static org.backhop.lab.e2e.AirFrame.Kind.RTS;

import com.google.common.collect.Iterables;
import com.google.protobuf.ByteString;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.backhop.contract.run.RunOutcome;
import org.backhop.contract.v1.Batch;
import org.backhop.contract.v1.Control;
import org.backhop.contract.v1.Data;
import org.backhop.contract.v1.Delivery;
import org.backhop.contract.v1.Drop;
import org.backhop.contract.v1.Event;
import org.backhop.contract.v1.NodeUp;
import org.backhop.contract.v1.Outcome;
import org.backhop.contract.v1.Received;
import org.backhop.contract.v1.Transmit;
import org.backhop.lab.scenario.Simulator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What agent.proto asks of every shim. Node 1 sends to node 2, and node 0 is in earshot. */
@Tag("simulator")
class ShimContractTest {
  private static final String NODES =
      "duration: 3s\nnodes: {positions: [[0, 0], [200, 0], [400, 0]]}\n";
  private static final String ONE_PACKET = "traffic: [{from: 1, to: 2, start: 1s, packets: 1}]\n";
  private static final String ONE_WAY = "radio: {one-way: [[1, 2]]}\n";
  private static final ByteString HEADER = ByteString.fromHex("00c0ffee00ff0102ff");
  private static final Control CONTROL =
      Control.newBuilder().setPort(ScriptedRun.CONTROL_PORT).setTtl(3).setPayload(HEADER).build();

  private ScriptedRun agent;

  @BeforeEach
  void start(@TempDir Path folder) {
    agent = new ScriptedRun(folder);
  }

  /** Passes each packet to the next node up, with a header, until it is at node 2. */
  private void relay(Event event, Delivery way) {
    int node = event.getNode();
    Data data = event.hasLocalPacket() ? event.getLocalPacket() : event.getReceived().getData();
    if (data.getHandle() != 0 && node == 2) {
      agent.act(node).getDeliverBuilder().setHandle(data.getHandle());
    } else if (data.getLocal() || (data.getHandle() != 0 && node == 1)) {
      forward(node, way, data);
    }
  }

  private Transmit.Builder forward(int node, Delivery way, Data data) {
    Transmit.Builder transmit = agent.transmit(node, way, node + 1);
    transmit.getDataBuilder().setHandle(data.getHandle()).setHeader(HEADER);
    return transmit;
  }

  private long delivered(String scenario, Delivery way) throws IOException {
    return agent.run(NODES + scenario, event -> relay(event, way)).getFlows(0).getDelivered();
  }

  private List<AirFrame.Kind> air() throws IOException {
    return agent.air().stream().map(AirFrame::kind).toList();
  }

  private Event only(Predicate<Event> kind) {
    return Iterables.getOnlyElement(agent.events(kind));
  }

  private List<Outcome> outcomes() {
    return agent.events(Event::hasOutcome).stream().map(Event::getOutcome).toList();
  }

  @Test
  void nodesStartWithTheirAddressesSeedsOfTheirOwnAndTheUsersText() throws IOException {
    agent.run(NODES + "protocol: mine\nparameters: {motto: 'é \"${x}\" \\n, y=}'}", event -> {});
    List<NodeUp> nodes = List.of(agent.node(0), agent.node(1), agent.node(2));
    assertThat(nodes).map(NodeUp::getAddress).containsExactly(0x0a000001, 0x0a000002, 0x0a000003);
    assertThat(nodes).map(NodeUp::getMac).doesNotHaveDuplicates();
    assertThat(nodes).map(NodeUp::getSeed).doesNotHaveDuplicates();
    assertThat(agent.node(2).getProtocol()).isEqualTo("mine");
    assertThat(agent.node(2).getParameters(0).getValue()).isEqualTo("é \"${x}\" \\n, y=}");
    assertThat(air()).isEmpty();
  }

  @Test
  void anAcknowledgedUnicastIsOneExchangeThatOnlyItsNextHopHears() throws IOException {
    assertThat(delivered(ONE_PACKET, UNICAST_ACKNOWLEDGED)).isOne();
    assertThat(air()).containsExactly(RTS, CTS, DATA, ACK);
    assertThat(outcomes()).map(Outcome::getResult).containsExactly(Outcome.Result.SENT);
    Received received = only(Event::hasReceived).getReceived();
    assertThat(received.getSenderMac()).isEqualTo(agent.node(1).getMac());
    assertThat(received.getBroadcast()).isFalse();
  }

  @Test
  void anUnansweredRtsGivesUpAfterSevenTriesAndTheFrameComesBack() throws IOException {
    String three = "traffic: [{from: 1, to: 2, start: 1s, packets: 3}]\n";
    assertThat(delivered(ONE_WAY + three, UNICAST_ACKNOWLEDGED)).isZero();
    assertThat(air()).filteredOn(kind -> kind != CTS).isEqualTo(nCopies(21, RTS));
    assertThat(outcomes())
        .hasSize(3)
        .allSatisfy(
            outcome -> {
              assertThat(outcome.getResult()).isEqualTo(Outcome.Result.RETRY_LIMIT);
              assertThat(outcome.getNextHopMac()).isEqualTo(agent.node(2).getMac());
              assertThat(outcome.getData().getHeader()).isEqualTo(HEADER);
              assertThat(outcome.getData().getTtl()).isEqualTo(64);
            });
  }

  @ParameterizedTest
  @CsvSource({"true, 4", "false, 7"})
  void dataThatIsNotAcknowledgedHasTheRetryLimitOfItsKind(boolean rts, int tries)
      throws IOException {
    String radio = "radio: {unicast-margin: 10dB, rts-cts: %s}\n".formatted(rts);
    assertThat(delivered(radio + ONE_PACKET, UNICAST_ACKNOWLEDGED)).isZero();
    assertThat(air()).filteredOn(kind -> kind == DATA).hasSize(tries);
    assertThat(outcomes()).map(Outcome::getResult).containsExactly(Outcome.Result.RETRY_LIMIT);
  }

  @Test
  void bestEffortCrossesAOneWayLinkOnceWithoutRts() throws IOException {
    assertThat(delivered(ONE_WAY + ONE_PACKET, UNICAST_BEST_EFFORT)).isOne();
    assertThat(air()).filteredOn(kind -> kind != ACK).isEqualTo(nCopies(7, DATA));
    assertThat(agent.events(Event::hasReceived)).hasSize(1);
    assertThat(outcomes()).map(Outcome::getResult).containsExactly(Outcome.Result.SENT);
  }

  /** 192 us of preamble, and a datagram of 549 bytes in its frame at the rate. */
  @ParameterizedTest
  @CsvSource({"UNICAST_UNACKNOWLEDGED, 1, 4", "BROADCAST, 2, 8"})
  void aFrameWithNoAckGoesOnceAtItsOwnRate(Delivery way, int receivers, long microsecondsAByte)
      throws IOException {
    String radio = "radio: {one-way: [[1, 2]], broadcast-rate: 1Mb/s}\n";
    assertThat(delivered(radio + ONE_PACKET, way)).isOne();
    assertThat(air()).containsExactly(DATA);
    assertThat(agent.events(Event::hasReceived))
        .hasSize(receivers)
        .allMatch(event -> event.getReceived().getBroadcast() == (way == BROADCAST));
    Event outcome = only(Event::hasOutcome);
    assertThat(outcome.getOutcome().getResult()).isEqualTo(Outcome.Result.SENT);
    long microseconds = 192 + (549 + AirFrame.overheadBytes()) * microsecondsAByte;
    assertThat(outcome.getTimeNs() - agent.air().get(0).timeNs()).isEqualTo(microseconds * 1000);
  }

  @Test
  void eachWayLeavesTheMacAsItWas() throws IOException {
    List<Delivery> ways =
        List.of(UNICAST_UNACKNOWLEDGED, UNICAST_BEST_EFFORT, BROADCAST, UNICAST_ACKNOWLEDGED);
    agent.run(
        NODES + ONE_PACKET,
        event -> {
          if (event.hasLocalPacket()) {
            ways.forEach(
                way -> forward(1, way, event.getLocalPacket()).getDataBuilder().setKeep(true));
          }
        });
    assertThat(air()).containsExactly(DATA, DATA, ACK, DATA, RTS, CTS, DATA, ACK);
  }

  @Test
  void aHeaderCostsItsLengthAndOnlyARelayTakesFromTheTtl() throws IOException {
    RunOutcome outcome =
        agent.run(
            NODES + "traffic: [{from: 0, to: 2, start: 1s, packets: 1}]",
            event -> relay(event, UNICAST_UNACKNOWLEDGED));
    assertThat(outcome.getFlows(0).getDeliveredBytes()).isEqualTo(512);
    assertThat(outcome.getFlows(0).getHopSum()).isEqualTo(2);
    int withoutFcs = 549 + AirFrame.overheadBytes() - 4;
    assertThat(agent.air()).map(AirFrame::length).containsExactly(withoutFcs, withoutFcs);

    Data.Builder expected = Data.newBuilder().setIpProtocol(17).setSizeBytes(540);
    expected.setSource(0x0a000001).setDestination(0x0a000003).setHeader(HEADER);
    assertThat(agent.events(Event::hasReceived))
        .map(event -> event.getReceived().getData().toBuilder().clearHandle().build())
        .containsExactly(expected.setTtl(64).build(), expected.setTtl(63).build());
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "UNRECOGNIZED")
  void controlArrivesAsItWasSentAfterItsDelay(Delivery way) throws IOException {
    RunOutcome outcome =
        agent.run(
            NODES,
            event -> {
              if (event.hasNodeUp() && event.getNode() == 2) {
                agent.transmit(2, way, 1).setControl(CONTROL).setDelayNs(1_500_000_000);
              }
            });
    Event heard = only(Event::hasReceived);
    assertThat(heard.getReceived().getControl())
        .isEqualTo(CONTROL.toBuilder().setSource(agent.node(2).getAddress()).build());
    assertThat(heard.getTimeNs()).isBetween(1_500_000_000L, 1_503_000_000L);
    assertThat(outcome.getControlBytes()).isEqualTo(20 + 8 + 9);
  }

  @Test
  void controlOvertakesDataAndWhatIsDisplacedOrWithdrawnComesBack() throws IOException {
    agent.run(
        NODES + ONE_PACKET + "radio: {queue: 3}",
        event -> {
          if (event.hasLocalPacket()) {
            for (int token = 1; token <= 4; token++) {
              Transmit.Builder copy = forward(1, UNICAST_ACKNOWLEDGED, event.getLocalPacket());
              copy.setToken(token).getDataBuilder().setKeep(true);
            }
            agent.transmit(1, BROADCAST, 0).setControl(CONTROL).setToken(5);
          } else if (event.getOutcome().getToken() == 5) {
            agent.act(1).getWithdrawBuilder().setNextHopMac(agent.node(2).getMac());
          }
        });
    assertThat(outcomes())
        .map(outcome -> outcome.getToken() + " " + outcome.getResult())
        .containsExactly("4 QUEUE_FULL", "1 SENT", "5 SENT", "3 WITHDRAWN", "2 SENT");
  }

  @Test
  void aDropIsThePacketsFate() throws IOException {
    RunOutcome outcome =
        agent.run(
            NODES + ONE_PACKET,
            event -> {
              if (event.hasLocalPacket()) {
                Drop.Builder drop = agent.act(1).getDropBuilder();
                drop.setHandle(event.getLocalPacket().getHandle());
                drop.setReason(Drop.Reason.LINK_BROKEN);
              }
            });
    assertThat(outcome.getFatesList()).map(fate -> fate.getName()).containsExactly("link_broken");
  }

  @Test
  void aWakeUpAndABroadcastEachOpenOneWindow() throws IOException {
    agent.wakeAt(500_000_000);
    delivered(ONE_PACKET, BROADCAST);
    assertThat(agent.batches).map(Batch::getNowNs).startsWith(5_000L, 500_005_000L, 1_000_005_000L);
    // ns-2's link layer takes 25 us, so the sender's outcome comes in a window before the arrivals.
    boolean apart = InSimulator.simulator() == Simulator.NS2;
    assertThat(agent.batches)
        .map(Batch::getEventsCount)
        .isEqualTo(apart ? List.of(3, 0, 1, 1, 2) : List.of(3, 0, 1, 3));
  }

  @Test
  void aNodeThatGoesDownForgetsItsFramesAndComesBackAnew() throws IOException {
    RunOutcome outcome =
        agent.run(
            NODES
                + """
                outages: [{node: 1, start: 1.1s, stop: 1.2s}]
                traffic: [{from: 1, to: 2, start: 1s, packets: 2}]
                """,
            event -> {
              if (event.hasLocalPacket()) {
                forward(1, UNICAST_ACKNOWLEDGED, event.getLocalPacket()).setDelayNs(500_000_000);
              } else {
                relay(event, UNICAST_ACKNOWLEDGED);
              }
            });
    assertThat(only(Event::hasNodeDown).getTimeNs()).isEqualTo(1_100_000_000);
    assertThat(agent.events(event -> event.hasNodeUp() && event.getNode() == 1))
        .map(Event::getTimeNs)
        .containsExactly(0L, 1_200_000_000L);
    assertThat(outcome.getFatesList())
        .map(fate -> fate.getName())
        .containsExactly("delivered", "node_down");
    assertThat(outcomes()).hasSize(1);
  }
}
