package org.backhop.protocols.bra;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.backhop.api.Address;
import org.backhop.api.NodeContext;
import org.backhop.api.Time;

/**
 * The neighbours whose hidden broadcasts seem to have reached this node in no other way. The layer
 * cannot read them, so any broadcast that it passes up at about that time counts as a copy.
 */
final class MissedFloods {
  private final NodeContext context;
  private final long window;
  private final Map<Address, Long> hiddenAt = new HashMap<>();
  private long lastPassedUp = -Time.NEVER;

  MissedFloods(NodeContext context, long window) {
    this.context = context;
    this.window = window;
  }

  void note(Address sender, boolean hidden) {
    if (!hidden) {
      lastPassedUp = context.now();
      hiddenAt.values().removeIf(this::isRecent);
    } else if (!isRecent(lastPassedUp)) {
      hiddenAt.putIfAbsent(sender, context.now());
    }
  }

  /** Forgets the senders that are not among these. */
  Set<Address> sendersAmong(Set<Address> neighbours) {
    hiddenAt.keySet().retainAll(neighbours);
    Set<Address> senders = new HashSet<>(hiddenAt.keySet());
    senders.removeIf(sender -> isRecent(hiddenAt.getOrDefault(sender, 0L)));
    return senders;
  }

  void forget(Set<Address> senders) {
    hiddenAt.keySet().removeAll(senders);
  }

  private boolean isRecent(long time) {
    return context.now() - time < window;
  }
}
