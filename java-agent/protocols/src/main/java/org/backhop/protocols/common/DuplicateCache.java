package org.backhop.protocols.common;

import org.backhop.api.NodeContext;

/** Remembers for a while which flooded messages a node has seen. */
public final class DuplicateCache<K> {
  private final ExpiringMap<K, Boolean> seen;

  public DuplicateCache(NodeContext context, long holdTime) {
    this.seen = new ExpiringMap<>(context, holdTime);
  }

  public boolean contains(K key) {
    return seen.contains(key);
  }

  /** Returns whether the key is new. A repeat does not prolong the memory of it. */
  public boolean add(K key) {
    if (seen.contains(key)) {
      return false;
    }
    seen.put(key, true);
    return true;
  }
}
