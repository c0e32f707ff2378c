package org.backhop.protocols.oneway;

import org.backhop.api.Address;
import org.backhop.api.NodeContext;
import org.backhop.protocols.common.ExpiringMap;

/** Neighbours that this node hears but could not reach, each kept for a while. */
public final class Blacklist {
  /** Times that a neighbour was put on a blacklist that it was not on. */
  public static final String BLACKLISTINGS = "blacklistings";

  private final NodeContext context;
  private final ExpiringMap<Address, Boolean> listed;

  public Blacklist(NodeContext context, long holdTime) {
    this.context = context;
    this.listed = new ExpiringMap<>(context, holdTime);
  }

  /** Lists a neighbour for the hold time from now. */
  public void add(Address neighbour) {
    if (!contains(neighbour)) {
      context.metrics().count(BLACKLISTINGS);
      context.log(() -> "blacklists " + neighbour);
    }
    listed.put(neighbour, true);
  }

  public boolean contains(Address neighbour) {
    return listed.contains(neighbour);
  }

  public void remove(Address neighbour) {
    listed.remove(neighbour);
  }
}
