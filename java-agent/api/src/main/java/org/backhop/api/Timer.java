package org.backhop.api;

/** Runs an action once, at a simulated time. It can be set again and again. */
public interface Timer {
  /** Sets the timer to fire after {@code delay} nanoseconds, in place of any earlier setting. */
  void start(long delay);

  void cancel();

  boolean isRunning();
}
