package org.backhop.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.Mockito.inOrder;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.verifyNoMoreInteractions;
import static org.mockito.Mockito.when;

import java.util.ArrayList;
import java.util.List;
import org.backhop.api.Address;
import org.backhop.api.DataPacket;
import org.backhop.api.DropReason;
import org.backhop.api.NodeContext;
import org.backhop.api.ParameterSet;
import org.backhop.api.Protocol;
import org.backhop.api.ProtocolProvider;
import org.backhop.api.Time;
import org.backhop.api.Timer;
import org.backhop.api.Transmission;
import org.backhop.api.UnicastMode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mockito.InOrder;

class EngineTest {
  private static final Address SELF = Address.ofNode(0);
  private static final Address OTHER = Address.ofNode(1);

  private final Host host = mock();
  private final Protocol protocol = mock();
  private final Engine engine = new Engine(host, 1);
  private NodeContext context;

  @BeforeEach
  void startNode() {
    ProtocolProvider provider = mock();
    when(provider.create(any(), any()))
        .thenAnswer(
            call -> {
              context = call.getArgument(0);
              return protocol;
            });
    engine.start(new NodeSetup(0, SELF, provider, ParameterSet.of().defaults(), 1));
  }

  @Test
  void timersFireAtTheirOwnTimesAndTiesInTheOrderStarted() {
    List<String> fired = new ArrayList<>();
    Timer restarted = context.after(1, () -> fired.add("restarted " + context.now()));
    context.after(5, () -> fired.add("first " + context.now()));
    context.after(3, () -> fired.add("cancelled")).cancel();
    restarted.start(5);
    context.after(Long.MAX_VALUE, () -> fired.add("never"));

    engine.advanceTo(9);

    assertThat(fired).containsExactly("first 5", "restarted 5");
    assertThat(engine.nextDeadline()).isEqualTo(Time.NEVER);
  }

  @Test
  void aHandleIsReleasedByItsLastClaim() {
    DataPacket packet = received(OTHER, 64);

    context.link().unicast(OTHER, packet.copy());
    packet.drop(DropReason.SPARE_COPY);

    InOrder order = inOrder(host);
    order
        .verify(host)
        .transmitData(eq(0), any(), eq(UnicastMode.ACKNOWLEDGED), eq(7L), any(), eq(true));
    order.verify(host).drop(0, 7, DropReason.SPARE_COPY, false);
    assertThat(engine.handlesHeld()).isZero();
  }

  @Test
  void aPacketForAnotherNodeCannotBeDelivered() {
    assertThatThrownBy(received(OTHER, 64)::deliver).hasMessageContaining("delivered at 10.0.0.1");
  }

  @Test
  void aConfirmedPacketWhoseTtlRunsOutStillGetsItsAnswer() {
    context.link().send(Transmission.to(OTHER, received(OTHER, 1)).confirmed(3));
    engine.advanceTo(0);

    verify(host).drop(0, 7, DropReason.TTL_EXPIRED, false);
    verify(protocol).onSent(OTHER, 3);
  }

  @Test
  void stoppingANodeDropsEachHandleOnceAndSilencesItsTimers() {
    received(SELF, 64).copy();
    context.after(1, () -> context.link().withdraw(OTHER));

    engine.stop(0);
    engine.advanceTo(2);

    verify(host).drop(0, 7, DropReason.NODE_DOWN, false);
    verifyNoMoreInteractions(host);
  }

  private DataPacket received(Address destination, int ttl) {
    return engine
        .node(0)
        .hold(new Datagram(7, OTHER, destination, 17, ttl, 100, false), new byte[0]);
  }
}
