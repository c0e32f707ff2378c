package org.backhop.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.backhop.api.Address;
import org.backhop.api.BadInputException;
import org.backhop.api.ControlPacket;
import org.backhop.api.DataPacket;
import org.backhop.api.NodeContext;
import org.backhop.api.Parameters;
import org.backhop.api.Protocol;
import org.backhop.api.ProtocolProvider;
import org.backhop.api.Sense;
import org.backhop.api.Sensors;
import org.backhop.api.Vector3;
import org.junit.jupiter.api.Test;

class SensorsTest {
  private final List<NodeContext> contexts = new ArrayList<>();

  /** Sends each packet straight to its destination, and has no onOverheard. */
  private TestNetwork asking(Sense... senses) {
    ProtocolProvider provider =
        new ProtocolProvider() {
          @Override
          public String name() {
            return "asker";
          }

          @Override
          public String description() {
            return "Asks";
          }

          @Override
          public Set<Sense> senses(Parameters parameters) {
            return Set.of(senses);
          }

          @Override
          public Set<Integer> ports() {
            return Set.of();
          }

          @Override
          public Protocol create(NodeContext context, Parameters parameters) {
            return new Direct(context);
          }
        };
    return TestNetwork.of(provider).nodes(2).build();
  }

  @Test
  void aNodeReadsItsSurroundingsItsQueueAndEachSendersStrength() {
    TestNetwork network = asking(Sense.MOTION, Sense.ENERGY, Sense.QUEUE, Sense.SIGNAL);
    Sensors sender = contexts.get(0).sensors();
    Sensors receiver = contexts.get(1).sensors();
    network.surroundings().place(1, 30, 40).linkWithin(50).move(1, 1, -2).energy(1, 7);
    network.links().signal(0, 1, -77);
    assertThat(receiver.signalDbm(Address.ofNode(0))).isEmpty();

    IntStream.range(0, 3).forEach(each -> network.send(0, 1));
    assertThat(sender.queueLength()).isEqualTo(3);
    network.runSeconds(2);

    assertThat(sender.queueLength()).isZero();
    assertThat(receiver.signalDbm(Address.ofNode(0))).hasValue(-77);
    assertThat(receiver.position()).isEqualTo(new Vector3(32, 36, 0));
    assertThat(receiver.velocity()).isEqualTo(new Vector3(1, -2, 0));
    assertThat(receiver.energyJoules()).isEqualTo(7);
  }

  @Test
  void whatWasNotAskedForIsRefusedAsInASimulator() {
    asking(Sense.MOTION);

    assertThatThrownBy(contexts.get(0).sensors()::energyJoules)
        .hasMessageContaining("Sense.ENERGY, which is not among");
  }

  @Test
  void overhearingThatNothingWouldReceiveIsRefused() {
    assertThatThrownBy(() -> asking(Sense.OVERHEARING))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("Direct does not implement onOverheard");
  }

  private final class Direct implements Protocol {
    private final NodeContext context;

    Direct(NodeContext context) {
      this.context = context;
      contexts.add(context);
    }

    @Override
    public void onLocalPacket(DataPacket packet) {
      context.link().unicast(packet.destination(), packet);
    }

    @Override
    public void onControl(Address sender, ControlPacket packet, boolean broadcast) {}

    @Override
    public void onData(Address sender, DataPacket packet, boolean broadcast) {
      packet.deliver();
    }
  }
}
