package org.backhop.protocols.common;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.backhop.api.NodeContext;
import org.jspecify.annotations.Nullable;

/**
 * A map that forgets each entry a fixed time after it was last put. It needs no timer, so it never
 * wakes the simulator.
 */
public final class ExpiringMap<K, V> {
  private final NodeContext context;
  private final long holdTime;

  /** In order of expiry, since every entry is held equally long. */
  private final Map<K, Held<V>> entries = new LinkedHashMap<>();

  private record Held<V>(V value, long expires) {}

  public ExpiringMap(NodeContext context, long holdTime) {
    this.context = context;
    this.holdTime = holdTime;
  }

  public void put(K key, V value) {
    forgetExpired();
    entries.remove(key);
    entries.put(key, new Held<>(value, context.now() + holdTime));
  }

  public @Nullable V get(K key) {
    Held<V> held = entries.get(key);
    return held != null && held.expires() > context.now() ? held.value() : null;
  }

  public boolean contains(K key) {
    return get(key) != null;
  }

  public void remove(K key) {
    entries.remove(key);
  }

  /** The keys, from the least recently put. */
  public List<K> keys() {
    forgetExpired();
    return List.copyOf(entries.keySet());
  }

  private void forgetExpired() {
    Iterator<Held<V>> oldestFirst = entries.values().iterator();
    while (oldestFirst.hasNext() && oldestFirst.next().expires() <= context.now()) {
      oldestFirst.remove();
    }
  }
}
