package org.backhop.protocols.loadng;

import java.util.HashMap;
import java.util.Map;
import org.backhop.api.Address;
import org.backhop.api.NodeContext;
import org.backhop.protocols.loadng.Message.Rreq;
import org.jspecify.annotations.Nullable;

/**
 * By whom each originator's latest RREQ came. The draft keeps this in the Routing Set; apart from
 * it, a flood over one-way links need not disturb the routes that data is using.
 */
final class ReversePaths {
  private final NodeContext node;
  private final long holdTime;
  private final Map<Address, Path> paths = new HashMap<>();

  record Path(Address nextHop, Rank rank, long expires) {}

  ReversePaths(NodeContext node, long holdTime) {
    this.node = node;
    this.holdTime = holdTime;
  }

  @Nullable Path to(Address originator) {
    Path path = paths.get(originator);
    return path != null && node.now() < path.expires() ? path : null;
  }

  /** Whether an RREQ, with its last hop counted, is newer or came a better way (§11.2). */
  boolean isImprovedBy(Rreq request) {
    Path path = to(request.originator());
    return path == null || rankOf(request).isBetterThan(path.rank());
  }

  Path record(Rreq request, Address sender) {
    Path path = new Path(sender, rankOf(request), node.now() + holdTime);
    paths.put(request.originator(), path);
    return path;
  }

  private static Rank rankOf(Rreq request) {
    return new Rank(request.sequence(), request.cost().value(), request.hopCount());
  }
}
