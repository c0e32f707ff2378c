package org.backhop.api;

import java.util.List;

/**
 * One node's routing protocol.
 *
 * <p>It is a deterministic state machine: no threads, I/O, wall clock, static state or iteration in
 * hash order. All that it needs comes from its {@link NodeContext}. A reboot makes a new instance.
 */
public interface Protocol extends LinkListener {
  /** Called once, before anything else. */
  default void start() {}

  /** The node's own stack has a packet for another node. The protocol now owns it. */
  void onLocalPacket(DataPacket packet);

  /** The routing table, for people and tests. Reading it must change nothing. */
  default List<Route> routes() {
    return List.of();
  }
}
