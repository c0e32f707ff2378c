package org.backhop.testkit;

import java.util.HashMap;
import java.util.Map;
import org.backhop.runtime.Datagram;

/** The simulator's side of packet handles. */
final class Handles {
  private final Map<Long, Copy> held = new HashMap<>();
  private long last;

  Datagram issue(Copy copy) {
    held.put(++last, copy);
    return copy.under(last);
  }

  Copy use(int node, long handle, boolean keep) {
    Copy copy = keep ? held.get(handle) : held.remove(handle);
    if (copy == null || copy.node() != node) {
      throw new AssertionError("node " + node + " does not hold handle " + handle);
    }
    return copy;
  }

  int size() {
    return held.size();
  }
}
