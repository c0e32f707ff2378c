package org.backhop.runtime;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.backhop.api.BadInputException;
import org.backhop.api.Time;
import org.jspecify.annotations.Nullable;

/** All the nodes of one simulation, on one clock. One thread at a time drives it. */
public final class Engine {
  private final Host host;
  private final long seed;
  private final List<@Nullable Node> nodes = new ArrayList<>();
  private final BitSet lostState = new BitSet();
  private final Tally tally = new Tally();
  private final TimerQueue timers = new TimerQueue();
  private volatile @Nullable Node running;

  /** {@code seed} is the run's, for messages. */
  public Engine(Host host, long seed) {
    HeapReserve.fill();
    this.host = host;
    this.seed = seed;
  }

  public long now() {
    return timers.now();
  }

  /** When the earliest timer is due, or {@link Time#NEVER}. */
  public long nextDeadline() {
    return timers.nextDeadline();
  }

  /** Visits the node of each timer that is due by then. Only a node itself can set its timers. */
  public void forEachNodeDueBy(long time, Consumer<Node> visit) {
    timers.forEachOwnerDueBy(time, visit);
  }

  /** Moves the clock on, firing the timers that are due on the way. */
  public void advanceTo(long time) {
    if (time < now() || time >= Time.NEVER) {
      throw new IllegalArgumentException(
          "time cannot go from " + Time.format(now()) + " to " + Time.format(time));
    }
    timers.advanceTo(time);
  }

  public void start(NodeSetup setup) {
    if (node(setup.index()) != null) {
      throw new IllegalArgumentException("node " + setup.index() + " is already up");
    }
    while (nodes.size() <= setup.index()) {
      nodes.add(null);
    }
    Node node = new Node(this, setup, host, timers);
    nodes.set(setup.index(), node);
    tally.noteStarted(setup.parameters());
    node.start();
  }

  /** Discards the node's protocol and timers, and drops its packets. */
  public void stop(int index) {
    Node node = node(index);
    if (node != null) {
      node.stop();
      nodes.set(index, null);
      // A node that is off from the outset may still be started and stopped in one instant.
      if (node.startTime() < now()) {
        lostState.set(index);
      }
    }
  }

  boolean hasLostState(int index) {
    return lostState.get(index);
  }

  /** Null while the node is down. */
  public @Nullable Node node(int index) {
    return index < nodes.size() ? nodes.get(index) : null;
  }

  public int handlesHeld() {
    return nodes.stream().filter(Objects::nonNull).mapToInt(Node::handlesHeld).sum();
  }

  public Tally tally() {
    return tally;
  }

  /** Names the protocol that is running now, with node, time and seed. Any thread may ask. */
  public String whereabouts() {
    Node node = running;
    String who =
        node == null
            ? "the agent"
            : "protocol "
                + node.setup().provider().name()
                + " on node "
                + node.setup().index()
                + " ("
                + node.setup().address()
                + ")";
    return who + " at " + Time.format(now()) + " with seed " + Long.toUnsignedString(seed);
  }

  void run(Node node, Runnable protocolCode) {
    running = node;
    try {
      protocolCode.run();
    } catch (Throwable thrown) {
      throw fault(thrown);
    }
    running = null;
  }

  <T> T call(Node node, Supplier<T> protocolCode) {
    List<T> result = new ArrayList<>(1);
    run(node, () -> result.add(protocolCode.get()));
    return result.get(0);
  }

  /** Frees the protocols' memory without allocating, so that a full heap has room for a message. */
  public void abandon() {
    timers.cancelAll();
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      if (node != null) {
        node.abandon();
      }
    }
  }

  private RuntimeException fault(Throwable thrown) {
    if (thrown instanceof OutOfMemoryError) {
      HeapReserve.release();
      abandon();
      return new ProtocolFault(whereabouts() + " exhausted the Java heap", thrown);
    }
    // A provider may refuse a combination of parameters as it makes its protocol.
    return thrown instanceof BadInputException refusal
        ? refusal
        : new ProtocolFault(whereabouts() + " failed: " + thrown, thrown);
  }
}
