package org.backhop.protocols.bra;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.backhop.api.Address;
import org.jspecify.annotations.Nullable;

/**
 * The Reverse Distributed Bellman-Ford Algorithm (BRA §IV-A, SRL §III-B): from its in-neighbours'
 * vectors a node works out the shortest paths from other nodes to itself.
 */
final class Rdbfa {
  private final Address self;
  private final Map<Address, InNeighbour> neighbours = new LinkedHashMap<>();
  private Map<Address, Entry> announced = Map.of();

  /** Null after news. A dozen updates arrive for each one sent, so it is rebuilt on demand. */
  private @Nullable Map<Address, Entry> vector;

  Rdbfa(Address self) {
    this.self = self;
  }

  Collection<InNeighbour> neighbours() {
    return neighbours.values();
  }

  @Nullable InNeighbour neighbour(Address address) {
    return neighbours.get(address);
  }

  /** The hops from this node to an in-neighbour, ending with it. Empty if none is known. */
  List<Address> reverseRoute(Address address) {
    InNeighbour neighbour = neighbours.get(address);
    return neighbour == null ? List.of() : neighbour.reverseRoute();
  }

  /** Returns whether the sender is a new in-neighbour. */
  boolean hear(Address sender, Update update, long now) {
    InNeighbour neighbour = neighbours.get(sender);
    boolean found = neighbour == null;
    if (neighbour == null) {
      neighbour = new InNeighbour(self, sender, pathsThrough(sender));
      neighbours.put(sender, neighbour);
    }
    if (neighbour.hear(update, now) || found) {
      vector = null;
    }
    return found;
  }

  void forget(Address neighbour) {
    neighbours.remove(neighbour);
    vector = null;
  }

  /** This node's own vector by origin, nearest first. The map is never changed afterwards. */
  Map<Address, Entry> vector() {
    if (vector == null) {
      vector = shortestPaths();
    }
    return vector;
  }

  /** The vector as last broadcast. */
  Map<Address, Entry> announced() {
    return announced;
  }

  void markAnnounced() {
    announced = vector();
  }

  /**
   * Grows a tree outwards from this node. A path is taken only if its first hop is already in the
   * tree, one hop nearer. That is the first-hop loop check: a path through this node never
   * qualifies, and nor does old news of a link that comes back by a detour, so a lost origin is
   * withdrawn at once rather than counted up to the radius.
   */
  private Map<Address, Entry> shortestPaths() {
    Map<Address, Entry> tree = new LinkedHashMap<>(2 * announced.size());
    for (InNeighbour neighbour : neighbours.values()) {
      tree.put(neighbour.address(), new Entry(neighbour.address(), self, 1, neighbour.radius()));
    }
    for (List<Entry> offers : offersByDistance()) {
      for (Entry offer : offers) {
        Entry rival = tree.get(offer.origin());
        if (rival == null || (rival.distance() > offer.distance() && winsTie(offer, rival))) {
          Entry firstHop = tree.get(offer.firstHop());
          if (firstHop != null && firstHop.distance() == offer.distance()) {
            tree.put(offer.origin(), offer.longerBy(1));
          }
        }
      }
    }
    return tree;
  }

  /** The neighbours' entries whose origins' localities extend to this node (BRA §IV-C). */
  private List<List<Entry>> offersByDistance() {
    List<List<Entry>> offers = new ArrayList<>();
    for (InNeighbour neighbour : neighbours.values()) {
      for (Entry entry : neighbour.entries()) {
        if (entry.distance() < entry.radius() && !entry.origin().equals(self)) {
          while (offers.size() < entry.distance()) {
            offers.add(new ArrayList<>());
          }
          offers.get(entry.distance() - 1).add(entry);
        }
      }
    }
    return offers;
  }

  /** A radius that has grown must spread at once; otherwise no change means no update to send. */
  private boolean winsTie(Entry offer, Entry rival) {
    if (offer.radius() != rival.radius()) {
      return offer.radius() > rival.radius();
    }
    if (offer.firstHop().equals(rival.firstHop())) {
      return false;
    }
    Entry before = announced.get(offer.origin());
    return before != null && before.firstHop().equals(offer.firstHop());
  }

  /**
   * What is already known of a new neighbour's vector: the paths that ran through it. Without them
   * the loop check would refuse their origins until the neighbour's next complete update.
   */
  private Map<Address, Entry> pathsThrough(Address node) {
    Map<Address, Entry> paths = new LinkedHashMap<>();
    Entry through = vector().get(node);
    if (through != null) {
      for (Entry entry : vector().values()) {
        if (entry.firstHop().equals(node) || paths.containsKey(entry.firstHop())) {
          paths.put(entry.origin(), entry.longerBy(-through.distance()));
        }
      }
    }
    return paths;
  }
}
