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
 *
 * <p>Each new flood from a source starts its alternatives afresh. A copy from below the identifier
 * window teaches none.
 */
final class BridgingTable {
  private final NodeContext context;
  private final Neighbours neighbours;
  private final boolean newestOnly;
  private final boolean nearerOnly;
  private final long lifetime;
  private final long observation;
  private final Map<Address, Entry> entries = new LinkedHashMap<>();

  private static final class Entry {
    private final List<Address> alternatives = new ArrayList<>();

    /** While the node observes, its choice so far. Null after a failure with no alternative. */
    private @Nullable Address nextHop;

    /** The packet that last refreshed the entry. */
    private Arrival teacher;

    private long observingUntil;
    private long expires;

    Entry(Arrival teacher) {
      this.teacher = teacher;
    }

    boolean isValid(long now) {
      return nextHop != null && observingUntil <= now && now < expires;
    }
  }

  BridgingTable(NodeContext context, Parameters parameters, Neighbours neighbours) {
    this.context = context;
    this.neighbours = neighbours;
    this.newestOnly = parameters.get(AbpParameters.RELEARNING) == Relearning.NEWEST;
    this.nearerOnly = parameters.get(AbpParameters.ALTERNATIVES) == Alternatives.NEARER;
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

  /** The first copy of a packet came. */
  void learn(Arrival first) {
    long now = context.now();
    Entry entry = live(first.source());
    if (entry == null) {
      entries.values().removeIf(old -> old.expires <= now);
      entry = new Entry(first);
      entries.put(first.source(), entry);
    } else if (entry.isValid(now) && !first.sender().equals(entry.nextHop)) {
      context.metrics().count("relearnings");
      entry.observingUntil = now + observation;
    }
    if (first.broadcast() || nearerOnly) {
      entry.alternatives.clear(); // This packet's duplicates will name the current ones.
    } else {
      entry.alternatives.remove(first.sender());
    }
    entry.teacher = first;
    entry.nextHop = first.sender();
    entry.expires = now + lifetime;
  }

  /** The first copy of a packet came, after one that its source sent later. */
  void learnFromOvertaken(Arrival first) {
    if (!newestOnly) {
      learn(first);
    }
  }

  /** A later copy came. The earliest are tried first, unless one is by a link known to work. */
  void learnAlternative(Arrival copy) {
    Entry entry = live(copy.source());
    Address neighbour = copy.sender();
    if (entry == null
        || neighbour.equals(entry.nextHop)
        || entry.alternatives.contains(neighbour)
        || (nearerOnly && !isNearer(copy, entry.teacher))) {
      return;
    }
    Address nextHop = entry.nextHop;
    if (nearerOnly && nextHop == null) {
      entry.nextHop = neighbour;
    } else if (nearerOnly
        && nextHop != null
        && copy.ttl() >= entry.teacher.ttl()
        && neighbours.isTwoWay(neighbour)
        && !neighbours.isTwoWay(nextHop)) {
      entry.alternatives.add(0, nextHop);
      entry.nextHop = neighbour;
    } else {
      entry.alternatives.add(neighbour);
    }
  }

  /**
   * Whether the copy's sender is fewer hops from the source than this node. Addresses break ties.
   */
  private boolean isNearer(Arrival copy, Arrival first) {
    int ownTtl = first.ttl() - 1;
    return copy.id().equals(first.id())
        && (copy.ttl() > ownTtl
            || (copy.ttl() == ownTtl && copy.sender().compareTo(context.address()) < 0));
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
