package org.backhop.api;

/**
 * Counts what only a protocol can see. Values are added up over all nodes and appear in the result
 * record. Names are in lower case with underscores, and end in their unit if they have one.
 */
public interface Metrics {
  /** Control packets or attached headers that were truncated or made no sense. */
  String MALFORMED_PACKETS = "malformed_packets";

  /** Discoveries begun by a packet's source, not counting retries. */
  String ROUTE_DISCOVERIES = "route_discoveries";

  /** Discoveries that gave up after their last retry. */
  String SEARCH_FAILURES = "search_failures";

  /** Times that a node found the link to the next hop of a route in use broken. */
  String ROUTE_BREAKS = "route_breaks";

  /** Observed: the seconds that each successful discovery took. */
  String DISCOVERY_DELAY = "discovery_delay_s";

  /** Observed: the seconds for which a restarted node kept out of routing. */
  String REBOOT_WAIT = "reboot_wait_s";

  void count(String name, long amount);

  default void count(String name) {
    count(name, 1);
  }

  /** Adds a sample, of which the number, mean, least and greatest are kept. */
  void observe(String name, double value);

  /** Counts one of the {@link #ROUTE_DISCOVERIES}, which the caller ends through the result. */
  Discovery discoveryStarted(Address destination);

  /**
   * Counts one of the {@link #ROUTE_BREAKS}. Naming the next hop lets a run tell whether the link
   * was really gone.
   */
  default void routeBroken(Address nextHop) {
    count(ROUTE_BREAKS);
  }

  /** A route discovery under way. Call one of its methods, once. */
  interface Discovery {
    /** Observes the {@link #DISCOVERY_DELAY}. */
    void found(int hops);

    /** Counts one of the {@link #SEARCH_FAILURES}. */
    void failed();
  }
}
