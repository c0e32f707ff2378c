package org.backhop.protocols.bra;

import static org.backhop.protocols.bra.DistanceVector.ABSENT;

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
  private DistanceVector announced = new DistanceVector(0);

  /** Null after news. A dozen updates arrive for each one sent, so it is rebuilt on demand. */
  private @Nullable DistanceVector vector;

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

  /** Takes back a neighbour that was forgotten, with the vector that it had. */
  void restore(InNeighbour neighbour) {
    neighbours.put(neighbour.address(), neighbour);
    vector = null;
  }

  /** Whether a third node has two-way links with both this node and the neighbour. */
  boolean isBypassed(InNeighbour neighbour) {
    for (InNeighbour third : neighbours.values()) {
      if (third.isTwoWay()
          && third.hears(neighbour.address())
          && neighbour.hears(third.address())) {
        return true;
      }
    }
    return false;
  }

  void forget(Address neighbour) {
    neighbours.remove(neighbour);
    vector = null;
  }

  /** This node's own vector, nearest first. It is never changed afterwards. */
  DistanceVector vector() {
    if (vector == null) {
      vector = shortestPaths();
    }
    return vector;
  }

  /** The vector as last broadcast. */
  DistanceVector announced() {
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
  private DistanceVector shortestPaths() {
    DistanceVector tree = new DistanceVector(Math.max(announced.size(), neighbours.size()));
    for (InNeighbour neighbour : neighbours.values()) {
      tree.put(neighbour.address().bits(), self.bits(), 1, neighbour.radius());
    }
    for (int depth = 1, sizeBefore = 0; tree.size() > sizeBefore; depth++) {
      sizeBefore = tree.size();
      for (InNeighbour neighbour : neighbours.values()) {
        extend(tree, depth, neighbour.entries());
      }
    }
    return tree;
  }

  /** Adds the origins this far from a neighbour whose localities reach this node (BRA §IV-C). */
  private void extend(DistanceVector tree, int depth, Entries offers) {
    Entries paths = tree.entries();
    for (int i = 0; i < offers.size(); i++) {
      if (offers.distance(i) != depth
          || depth >= offers.radius(i)
          || offers.origin(i) == self.bits()) {
        continue;
      }
      int rival = tree.placeOf(offers.origin(i));
      if (rival == ABSENT || (paths.distance(rival) > depth && winsTie(offers, i, paths, rival))) {
        int firstHop = tree.placeOf(offers.firstHop(i));
        if (firstHop != ABSENT && paths.distance(firstHop) == depth) {
          tree.put(offers.origin(i), offers.firstHop(i), depth + 1, offers.radius(i));
        }
      }
    }
  }

  /** A radius that has grown must spread at once; otherwise no change means no update to send. */
  private boolean winsTie(Entries offers, int offer, Entries paths, int rival) {
    if (offers.radius(offer) != paths.radius(rival)) {
      return offers.radius(offer) > paths.radius(rival);
    }
    if (offers.firstHop(offer) == paths.firstHop(rival)) {
      return false;
    }
    int before = announced.placeOf(offers.origin(offer));
    return before != ABSENT && announced.entries().firstHop(before) == offers.firstHop(offer);
  }

  /**
   * What is already known of a new neighbour's vector: the paths that ran through it. Without them
   * the loop check would refuse their origins until the neighbour's next complete update.
   */
  private DistanceVector pathsThrough(Address node) {
    DistanceVector paths = new DistanceVector(0);
    Entry through = vector().get(node);
    Entries own = vector().entries();
    for (int i = 0; through != null && i < own.size(); i++) {
      if (own.firstHop(i) == node.bits() || paths.placeOf(own.firstHop(i)) != ABSENT) {
        int distance = own.distance(i) - through.distance();
        paths.put(own.origin(i), own.firstHop(i), distance, own.radius(i));
      }
    }
    return paths;
  }
}
