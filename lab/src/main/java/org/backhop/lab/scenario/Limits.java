package org.backhop.lab.scenario;

import org.backhop.lab.imports.Scope;

/** The most that one scenario may ask for. Each is far above real use. */
public final class Limits {
  public static final int NODES = 10_000;
  public static final int FLOWS = 10_000;

  /** Every ordered pair of them has a number in the plan. */
  public static final int SHADOWED_NODES = 1000;

  /** UDP packets, over all flows. */
  public static final int PACKETS = 5_000_000;

  /** Over all nodes. */
  public static final int WAYPOINTS = 2_000_000;

  /** Over all nodes. */
  public static final int OUTAGES = 2_000_000;

  public static final double DURATION_SECONDS = 1e6;
  public static final double METRES = 1e7;

  /** With its headers such a payload still fits in one 802.11 frame. */
  public static final int PAYLOAD_BYTES = 2200;

  public static final int WINDOW_SEGMENTS = 10_000;

  private Limits() {}

  static Scope forFiles(long durationNs) {
    return new Scope(durationNs, NODES, FLOWS, WAYPOINTS);
  }
}
