package org.backhop.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import org.backhop.api.DataPacket;
import org.backhop.api.NodeContext;
import org.backhop.api.Transmission;
import org.backhop.runtime.ProtocolFault;
import org.junit.jupiter.api.Test;

/** The suite passes a sound protocol, and catches each kind of fault. */
class ProtocolConformanceTest extends ProtocolConformance {
  @Override
  protected TestNetwork.Builder network() {
    return Puppet.network(Puppet::alongChain);
  }

  @Test
  void catchesALeakedHandle() {
    ProtocolConformance suite = suiteFor((context, packet) -> {});

    assertThatThrownBy(suite::releasesEveryHandle).hasMessageContaining("packets still held");
    assertThatThrownBy(suite::deliversBothWaysAlongAChain).hasMessageContaining("was lost");
  }

  @Test
  void catchesStateSharedBetweenRuns() {
    AtomicInteger shared = new AtomicInteger();
    ProtocolConformance suite =
        suiteFor(
            (context, packet) ->
                context
                    .link()
                    .send(
                        Transmission.to(packet.destination(), packet)
                            .after(shared.incrementAndGet())));

    assertThatThrownBy(suite::sendsTheSameFramesForTheSameSeed).isInstanceOf(AssertionError.class);
  }

  @Test
  void catchesTrustInAHeader() {
    ProtocolConformance suite =
        suiteFor(
            (context, packet) -> {
              boolean own = packet.source().equals(context.address());
              packet.setHeader(new byte[] {own ? 1 : packet.header()[0]});
              Puppet.alongChain(context, packet);
            });

    suite.deliversBothWaysAlongAChain();
    assertThatThrownBy(suite::toleratesGarbage).isInstanceOf(ProtocolFault.class);
  }

  private static ProtocolConformance suiteFor(BiConsumer<NodeContext, DataPacket> forward) {
    return new ProtocolConformance() {
      @Override
      protected TestNetwork.Builder network() {
        return Puppet.network(forward);
      }
    };
  }
}
