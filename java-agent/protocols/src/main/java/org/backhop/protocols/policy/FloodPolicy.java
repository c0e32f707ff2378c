package org.backhop.protocols.policy;

/** Whether and when a node passes on another's route request. */
@FunctionalInterface
public interface FloodPolicy {
  /** Passes on every request at once. */
  FloodPolicy STOCK = (request, broadcast) -> broadcast.run();

  /**
   * The protocol has learned the way back from a request, cannot answer it, and would pass it on.
   *
   * @param broadcast sends it, after the protocol's own jitter: run it now, later or never
   */
  void passOn(RouteRequest request, Runnable broadcast);

  /** Sees every copy of a request as it arrives, duplicates too, before the protocol does. */
  default void onCopy(RouteRequest request) {}
}
