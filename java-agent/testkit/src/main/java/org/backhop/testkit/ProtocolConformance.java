package org.backhop.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.backhop.api.ControlPacket;
import org.backhop.api.Time;
import org.junit.jupiter.api.Test;

/**
 * What every protocol must do. Extend it in your tests, and implement {@link #network}.
 *
 * <pre>{@code
 * class GossipConformanceTest extends ProtocolConformance {
 *   protected TestNetwork.Builder network() {
 *     return TestNetwork.of(new GossipProvider());
 *   }
 * }
 * }</pre>
 */
public abstract class ProtocolConformance {
  private static final int SEEDS = 5;
  private static final int NODES = 8;
  private static final double LINKED = 0.4;
  private static final double ONE_WAY_SHARE = 0.25;
  private static final int STEPS = 60;
  private static final int GARBAGE_PACKETS = 400;

  /** The protocol under test, with any parameters. */
  protected abstract TestNetwork.Builder network();

  /** Long enough to learn a small network, or to get over a reboot. */
  protected long settlingTime() {
    return Time.seconds(30);
  }

  /** Longer than the protocol ever holds a packet. */
  protected long holdingTime() {
    return Time.seconds(120);
  }

  @Test
  public void deliversBothWaysAlongAChain() {
    assertDeliversBothWays(chain(1));
  }

  @Test
  public void sendsTheSameFramesForTheSameSeed() {
    for (int seed = 1; seed <= SEEDS; seed++) {
      assertIterableEquals(
          transcript(churn(seed, false)), transcript(churn(seed, false)), "seed " + seed);
    }
  }

  @Test
  public void readingTheRoutingTableChangesNothing() {
    assertIterableEquals(transcript(churn(1, false)), transcript(churn(1, true)));
  }

  @Test
  public void releasesEveryHandle() {
    for (int seed = 1; seed <= SEEDS; seed++) {
      TestNetwork network = churn(seed, false);
      network.runFor(holdingTime());
      assertEquals(0, network.handlesHeld(), "packets still held with seed " + seed);
    }
  }

  @Test
  public void toleratesGarbage() {
    for (int seed = 1; seed <= SEEDS; seed++) {
      TestNetwork network = chain(seed);
      assertDeliversBothWays(network);
      RandomGenerator random = new SplittableRandom(seed);
      List<Frame> real = List.copyOf(network.frames());
      for (int i = 0; i < GARBAGE_PACKETS; i++) {
        injectDamaged(network, real.get(random.nextInt(real.size())), random);
        network.runFor(Time.millis(10));
      }
      network.runFor(holdingTime());
      assertEquals(0, network.handlesHeld(), "packets still held with seed " + seed);
    }
  }

  @Test
  public void recoversFromARebootOfAnyNode() {
    for (int node = 0; node < 4; node++) {
      TestNetwork network = chain(node + 1);
      assertDeliversBothWays(network);
      network.reboot(node);
      assertDeliversBothWays(network);
    }
  }

  private TestNetwork chain(long seed) {
    TestNetwork network = network().nodes(4).seed(seed).build();
    network.links().chain(0, 1, 2, 3);
    return network;
  }

  /** Traffic runs all through the settling time, since many protocols learn only from traffic. */
  private void assertDeliversBothWays(TestNetwork network) {
    long settled = network.now() + settlingTime();
    List<TestPacket> late = new ArrayList<>();
    while (late.size() < 10) {
      List<TestPacket> pair = List.of(network.send(0, 3), network.send(3, 0));
      if (network.now() >= settled) {
        late.addAll(pair);
      }
      network.runSeconds(0.5);
    }
    network.runSeconds(5);
    for (TestPacket packet : late) {
      assertTrue(packet.isDelivered(), () -> packet + " was lost: " + packet.drops());
    }
  }

  /** Traffic over a lossy network whose links change and whose nodes reboot. */
  private TestNetwork churn(long seed, boolean readTables) {
    RandomGenerator random = new SplittableRandom(seed);
    TestNetwork network = network().nodes(NODES).seed(seed).queue(10).build();
    network.links().random(random, LINKED, ONE_WAY_SHARE).lose(0.1);
    for (int step = 0; step < STEPS; step++) {
      int a = random.nextInt(NODES);
      int b = (a + 1 + random.nextInt(NODES - 1)) % NODES;
      for (int burst = 1 << random.nextInt(5); burst > 0; burst--) {
        network.send(a, b);
      }
      network.runFor(random.nextLong(Time.seconds(1)));
      network.links().redraw(a, random.nextInt(NODES), random, LINKED, ONE_WAY_SHARE);
      if (random.nextInt(20) == 0) {
        network.reboot(random.nextInt(NODES));
      }
      for (int node = 0; readTables && node < NODES; node++) {
        network.routes(node);
      }
    }
    return network;
  }

  private static List<String> transcript(TestNetwork network) {
    return network.frames().stream().map(Frame::toString).toList();
  }

  private static void injectDamaged(TestNetwork network, Frame frame, RandomGenerator random) {
    int receiver = (frame.sender() + 1 + random.nextInt(network.size() - 1)) % network.size();
    ControlPacket control = frame.control();
    TestPacket data = frame.data();
    if (control != null) {
      byte[] bytes = damage(control.bytes(), random);
      ControlPacket damaged = new ControlPacket(control.port(), random.nextInt(256), bytes);
      network.injectControl(frame.sender(), receiver, damaged, random.nextBoolean());
    } else if (data != null) {
      byte[] header = damage(frame.header(), random);
      network.injectData(
          frame.sender(),
          receiver,
          data.source(),
          data.destination(),
          header,
          random.nextBoolean());
    }
  }

  /** Cuts bytes short, pads them, changes one, or replaces them all. */
  private static byte[] damage(byte[] bytes, RandomGenerator random) {
    int kind = random.nextInt(4);
    if (kind == 0) {
      return Arrays.copyOf(bytes, random.nextInt(bytes.length + 8));
    }
    if (kind == 1 || bytes.length == 0) {
      byte[] noise = new byte[random.nextInt(64)];
      random.nextBytes(noise);
      return noise;
    }
    bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
    return bytes;
  }
}
