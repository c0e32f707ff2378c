package org.backhop.lab.reproduce;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.backhop.contract.v1.Route;
import org.jspecify.annotations.Nullable;

/** Follows the routing tables of all nodes, and times each cycle of valid next hops. */
final class Loops {
  /** By node and then destination, both as addresses. */
  private final Map<Integer, Map<Integer, Route>> tables = new HashMap<>();

  private final List<Loop> open = new ArrayList<>();
  private int count;
  private long longest;

  private record Loop(int destination, Map<Integer, Integer> nextHops, long began) {}

  /** Takes a node's table as it now is. Call it after whatever may have changed the table. */
  void update(int node, List<Route> routes, long now) {
    closeExpired(now);
    Map<Integer, Route> table = new HashMap<>();
    routes.stream().filter(Route::getValid).forEach(one -> table.put(one.getDestination(), one));
    tables.put(node, table);
    for (Loop loop : List.copyOf(open)) {
      if (loop.nextHops.containsKey(node)
          && !loop.nextHops.equals(cycle(node, loop.destination, now))) {
        close(loop, now);
      }
    }
    for (int destination : table.keySet()) {
      Map<Integer, Integer> cycle = cycle(node, destination, now);
      if (!cycle.isEmpty()
          && open.stream()
              .noneMatch(l -> l.destination == destination && l.nextHops.equals(cycle))) {
        open.add(new Loop(destination, cycle, now));
        count++;
      }
    }
  }

  /** A loop that outlives the run counts up to the run's end. */
  void finish(long now) {
    closeExpired(now);
    List.copyOf(open).forEach(loop -> close(loop, now));
  }

  int count() {
    return count;
  }

  /** In nanoseconds, of those that have ended. */
  long longest() {
    return longest;
  }

  private void closeExpired(long now) {
    for (Loop loop : List.copyOf(open)) {
      long expires = Long.MAX_VALUE;
      for (int node : loop.nextHops.keySet()) {
        Route route = route(node, loop.destination);
        expires = Math.min(expires, route == null ? now : route.getExpiresNs());
      }
      if (expires <= now) {
        close(loop, expires);
      }
    }
  }

  private void close(Loop loop, long time) {
    open.remove(loop);
    longest = Math.max(longest, time - loop.began);
  }

  /** Each node's next hop on the cycle through {@code start}; empty if it is on none. */
  private Map<Integer, Integer> cycle(int start, int destination, long now) {
    Map<Integer, Integer> nextHops = new LinkedHashMap<>();
    int node = start;
    while (!nextHops.containsKey(node)) {
      Route route = route(node, destination);
      if (route == null || route.getExpiresNs() <= now) {
        return Map.of();
      }
      nextHops.put(node, route.getNextHop());
      node = route.getNextHop();
    }
    return node == start ? nextHops : Map.of();
  }

  private @Nullable Route route(int node, int destination) {
    return tables.getOrDefault(node, Map.of()).get(destination);
  }
}
