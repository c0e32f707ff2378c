package org.backhop.protocols.bra;

import org.backhop.api.Metrics;

/** What the two papers measure, under the names that it has in the result record. */
record LayerMetrics(Metrics metrics) {
  static final String ACKS = "layer_acks";
  static final String RETRANSMISSIONS = "layer_retransmissions";
  static final String MAC_REPEATS = "mac_repeats";
  static final String DUPLICATES = "layer_duplicates";
  static final String FAILURES = "layer_failures";
  static final String UNREACHABLE = "layer_unreachable";
  static final String REVERSE_ROUTED = "reverse_routed_packets";
  static final String HIDDEN_BROADCASTS = "hidden_broadcasts";
  static final String BREAK_NOTICES = "break_notices";

  void sent(Update update) {
    metrics.count("periodic_packets");
    metrics.observe("periodic_packet_bytes", update.paperBytes());
    switch (update.type()) {
      case Wire.COMPLETE -> {
        metrics.count("complete_updates");
        metrics.observe("complete_update_bytes", update.paperBytes());
      }
      case Wire.INCREMENTAL -> {
        metrics.count("incremental_updates");
        metrics.observe("incremental_update_bytes", update.paperBytes());
      }
      default -> metrics.count("hello_updates");
    }
  }

  /** Taken once in each update interval, so that the means are over nodes and time. */
  void sample(Rdbfa rdbfa, int radius) {
    metrics.observe("in_neighbours", rdbfa.neighbours().size());
    metrics.observe("locality_nodes", rdbfa.vector().size());
    metrics.observe("radius_hops", radius);
    for (InNeighbour neighbour : rdbfa.neighbours()) {
      if (!neighbour.reverseRoute().isEmpty()) {
        metrics.observe("reverse_route_hops", neighbour.reverseRoute().size());
      }
    }
  }
}
