package org.backhop.protocols.abp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.backhop.api.Address;
import org.backhop.api.NodeContext;
import org.backhop.api.Parameters;
import org.backhop.api.Route;
import org.jspecify.annotations.Nullable;

/**
 * The soft-state routing table (§IV), with backward learning (§V-A) and maintenance (§VI). Only
 * packets from a node keep the route to it alive; packets to it never do.
 */
final class BridgingTable {
  private final NodeContext context;
  private final long lifetime;
  private final long observation;
  private final Map<Address, Entry> entries = new LinkedHashMap<>();

  private static final class Entry {
    private final List<Address> alternatives = new ArrayList<>();

    /** While the node observes, its choice so far. Null after a failure with no alternative. */
    private @Nullable Address nextHop;

    private long observingUntil;
    private long expires;

    boolean isValid(long now) {
      return nextHop != null && observingUntil <= now && now < expires;
    }
  }

  BridgingTable(NodeContext context, Parameters parameters) {
    this.context = context;
    this.lifetime = parameters.get(AbpParameters.MAX_ROUTE_LIFETIME);
    this.observation =
        parameters.get(AbpParameters.RELEARNING) == Relearning.OBSERVE ? lifetime : 0;
  }

  /** Null if packets for the destination must be flooded. */
  @Nullable Address nextHop(Address destination) {
    Entry entry = entries.get(destination);
    return entry != null && entry.isValid(context.now()) ? entry.nextHop : null;
  }

  /** Whether there is an entry, valid or not. */
  boolean knows(Address destination) {
    return live(destination) != null;
  }

  /** The first copy of a packet from {@code source} came by {@code neighbour}. */
  void learn(Address source, Address neighbour, boolean flooded) {
    long now = context.now();
    Entry entry = live(source);
    if (entry == null) {
      entries.values().removeIf(old -> old.expires <= now);
      entry = new Entry();
      entries.put(source, entry);
    } else if (entry.isValid(now) && !neighbour.equals(entry.nextHop)) {
      context.metrics().count("relearnings");
      entry.observingUntil = now + observation;
    }
    if (flooded) {
      entry.alternatives.clear(); // This flood's duplicates will name the current ones.
    } else {
      entry.alternatives.remove(neighbour);
    }
    entry.nextHop = neighbour;
    entry.expires = now + lifetime;
  }

  /** A later copy came by {@code neighbour}. The earliest are tried first. */
  void learnAlternative(Address source, Address neighbour) {
    Entry entry = live(source);
    if (entry != null
        && !neighbour.equals(entry.nextHop)
        && !entry.alternatives.contains(neighbour)) {
      entry.alternatives.add(neighbour);
    }
  }

  /** Takes a neighbour out of every entry (§VI-B). Returns whether a valid route used it. */
  boolean fail(Address neighbour) {
    long now = context.now();
    boolean used = false;
    for (Entry entry : entries.values()) {
      entry.alternatives.remove(neighbour);
      if (neighbour.equals(entry.nextHop)) {
        boolean valid = entry.isValid(now);
        entry.nextHop = entry.alternatives.isEmpty() ? null : entry.alternatives.remove(0);
        if (valid && entry.nextHop == null) {
          entry.observingUntil = now + observation;
          entry.expires = now + lifetime;
        }
        used |= valid;
      }
    }
    return used;
  }

  /** ABP knows directions and not distances, so every route shows zero hops. */
  List<Route> routes() {
    long now = context.now();
    List<Route> routes = new ArrayList<>();
    entries.forEach(
        (destination, entry) -> {
          if (now < entry.expires) {
            Address nextHop = entry.nextHop == null ? Address.UNSPECIFIED : entry.nextHop;
            String detail = "alternatives " + entry.alternatives;
            routes.add(
                new Route(destination, nextHop, 0, entry.isValid(now), entry.expires, detail));
          }
        });
    routes.sort(Comparator.comparing(Route::destination));
    return routes;
  }

  private @Nullable Entry live(Address destination) {
    Entry entry = entries.get(destination);
    return entry != null && context.now() < entry.expires ? entry : null;
  }
}
