package org.backhop.api;

import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/** All that a protocol may use of the world. */
public interface NodeContext {
  Address address();

  /** Simulated nanoseconds. */
  long now();

  /**
   * Whether this node ran earlier in the simulation and lost its state. A node that is first
   * switched on late has forgotten nothing.
   */
  default boolean hasRestarted() {
    return false;
  }

  /** This node's own stream, decided by the run's seed. */
  RandomGenerator random();

  /** Makes a timer that is not yet running. Timers due together fire in the order started. */
  Timer newTimer(Runnable action);

  /** Makes a timer and starts it. */
  default Timer after(long delay, Runnable action) {
    Timer timer = newTimer(action);
    timer.start(delay);
    return timer;
  }

  /** A uniform draw from zero to {@code max} nanoseconds. */
  default long jitter(long max) {
    return max <= 0 ? 0 : random().nextLong(max + 1);
  }

  Link link();

  Metrics metrics();

  /** The node's position, energy and so on, as far as {@link ProtocolProvider#senses} asks. */
  default Sensors sensors() {
    throw new UnsupportedOperationException(getClass().getName() + " has no sensors");
  }

  /** Logs a line with the time and node. The text is only made if someone asked for it. */
  void log(Supplier<String> message);

  /**
   * Tells the user of something that changes the run's numbers, whether or not they asked for logs.
   * The same sentence is shown once in a run, however many nodes say it.
   */
  default void warn(String sentence) {
    log(() -> sentence);
  }

  /** The same node with another link, for a link layer to hand to the protocol above it. */
  default NodeContext withLink(Link link) {
    return new RelinkedContext(this, link);
  }
}
