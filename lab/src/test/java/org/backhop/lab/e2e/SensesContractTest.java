package org.backhop.lab.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.backhop.contract.v1.Delivery.BROADCAST;
import static org.backhop.contract.v1.Delivery.UNICAST_ACKNOWLEDGED;
import static org.backhop.contract.v1.Delivery.UNICAST_BEST_EFFORT;
import static org.backhop.contract.v1.Delivery.UNICAST_UNACKNOWLEDGED;
import static org.backhop.contract.v1.Sense.SENSE_ENERGY;
import static org.backhop.contract.v1.Sense.SENSE_MOTION;
import static org.backhop.contract.v1.Sense.SENSE_OVERHEARING;
import static org.backhop.contract.v1.Sense.SENSE_QUEUE;
import static org.backhop.contract.v1.Sense.SENSE_SIGNAL;

import com.google.protobuf.ByteString;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.backhop.contract.v1.Control;
import org.backhop.contract.v1.Data;
import org.backhop.contract.v1.Delivery;
import org.backhop.contract.v1.Event;
import org.backhop.contract.v1.NodeState;
import org.backhop.contract.v1.OverheardFrame;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What every shim tells a node that asks. Node 1 sends to node 2, and node 0 is in earshot. */
@Tag("simulator")
class SensesContractTest {
  /** Node 0 leaves from 100 m behind node 1 at (-30, 40) m/s, and rests after 2 s. */
  private static final String SCENARIO =
      """
      duration: 3s
      nodes: {positions: [[100, 0], [200, 0], [400, 0]]}
      waypoints: {0: [[2s, 40, 80]]}
      traffic: [{from: 1, to: 2, start: 1s, packets: 1}]
      """;

  private static final List<Delivery> WAYS =
      List.of(UNICAST_ACKNOWLEDGED, UNICAST_UNACKNOWLEDGED, UNICAST_BEST_EFFORT, BROADCAST);
  private static final ByteString HEADER = ByteString.fromHex("00c0ffee00");
  private static final Control CONTROL =
      Control.newBuilder().setPort(ScriptedRun.CONTROL_PORT).setTtl(3).setPayload(HEADER).build();

  @TempDir private Path folder;

  /** Node 1 sends a routing message to node 2, and then its packet in each of the four ways. */
  private static String fingerprintOf(ScriptedRun agent, String more) throws IOException {
    agent.wakeAt(2_500_000_000L);
    Consumer<Event> script =
        event -> {
          if (event.hasLocalPacket()) {
            agent.transmit(1, UNICAST_ACKNOWLEDGED, 2).setControl(CONTROL);
            for (Delivery way : WAYS) {
              agent
                  .transmit(1, way, 2)
                  .getDataBuilder()
                  .setHandle(event.getLocalPacket().getHandle())
                  .setHeader(HEADER)
                  .setKeep(true);
            }
          }
        };
    return agent.run(SCENARIO + more, script).getFingerprint();
  }

  /** Two-ray ground from WaveLAN's 24.5 dBm, between antennas 1.5 m high. */
  private static double dbmAtNode0(Event event) {
    double seconds = event.getTimeNs() / 1e9;
    return 24.5 + 40 * Math.log10(1.5 / Math.hypot(100 + 30 * seconds, 40 * seconds));
  }

  @Test
  void aBystanderKnowsWhereItIsAndHearsEachUnicastAtTheStrengthOfItsDistance() throws IOException {
    ScriptedRun agent = new ScriptedRun(folder);
    agent.ask(0, SENSE_MOTION, SENSE_SIGNAL, SENSE_OVERHEARING, SENSE_ENERGY);
    fingerprintOf(agent, "");

    assertThat(agent.states.lastKey()).isGreaterThan(2_500_000_000L);
    agent.states.forEach(
        (time, state) -> {
          double moving = Math.min(2, time / 1e9);
          assertThat(state.getPositionM().getX()).isCloseTo(100 - 30 * moving, within(1e-6));
          assertThat(state.getPositionM().getY()).isCloseTo(40 * moving, within(1e-6));
          assertThat(state.getVelocityMps().getX()).isCloseTo(moving < 2 ? -30 : 0, within(1e-9));
          assertThat(state.getVelocityMps().getY()).isCloseTo(moving < 2 ? 40 : 0, within(1e-9));
          assertThat(state.hasEnergyJ()).as("energy, with no battery").isFalse();
          assertThat(state.hasQueueFrames()).as("the queue, unasked").isFalse();
        });

    OverheardFrame.Builder from1To2 = OverheardFrame.newBuilder();
    from1To2.setSenderMac(agent.node(1).getMac()).setNextHopMac(agent.node(2).getMac());
    OverheardFrame control = from1To2.setControl(CONTROL.toBuilder().setSource(0x0a000002)).build();
    Data.Builder fields = Data.newBuilder().setSource(0x0a000002).setDestination(0x0a000003);
    fields.setIpProtocol(17).setTtl(64).setSizeBytes(540).setHeader(HEADER);
    OverheardFrame data = from1To2.setData(fields).build();
    assertThat(agent.events(Event::hasOverheard))
        .allSatisfy(
            event ->
                assertThat(event.getOverheard().getSignalDbm())
                    .isCloseTo(dbmAtNode0(event), within(0.05)))
        .map(event -> event.getOverheard().toBuilder().clearSignalDbm().build())
        .containsExactly(control, data, data, data);
    assertThat(agent.events(event -> event.hasReceived() && event.getReceived().hasSignalDbm()))
        .singleElement()
        .satisfies(
            event -> {
              assertThat(event.getNode()).isZero();
              assertThat(event.getReceived().getBroadcast()).isTrue();
              assertThat(event.getReceived().getSignalDbm())
                  .isCloseTo(dbmAtNode0(event), within(0.05));
            });
  }

  @Test
  void theQueueCountsDownAndAskingChangesNoFrame() throws IOException {
    ScriptedRun asking = new ScriptedRun(folder);
    asking.ask(1, SENSE_QUEUE, SENSE_MOTION, SENSE_SIGNAL, SENSE_OVERHEARING);
    ScriptedRun plain = new ScriptedRun(folder);
    assertThat(fingerprintOf(asking, "")).isEqualTo(fingerprintOf(plain, ""));

    assertThat(asking.events(Event::hasOutcome))
        .map(outcome -> asking.states.ceilingEntry(outcome.getTimeNs()).getValue())
        .map(NodeState::getQueueFrames)
        .containsExactly(4, 3, 2, 1, 0);
    assertThat(plain.events)
        .noneMatch(event -> event.hasOverheard() || event.getReceived().hasSignalDbm());
  }
}
