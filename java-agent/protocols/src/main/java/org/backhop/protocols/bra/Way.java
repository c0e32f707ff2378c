package org.backhop.protocols.bra;

import java.util.List;
import org.backhop.api.Address;
import org.jspecify.annotations.Nullable;

/**
 * How a unicast gets to a neighbour.
 *
 * @param hops the nodes after this one, ending with the neighbour
 * @param roundTripHops the links that the packet and an acknowledgement cross together: r + 1
 */
record Way(List<Address> hops, int roundTripHops) {
  /**
   * By its reverse route to an in-neighbour (BRA §V-A), and directly to any other node that has a
   * path back (§V-C). Null if the link is of no use.
   */
  static @Nullable Way to(Address neighbour, Rdbfa rdbfa) {
    InNeighbour heard = rdbfa.neighbour(neighbour);
    if (heard != null) {
      List<Address> route = heard.reverseRoute();
      if (!route.isEmpty()) {
        return new Way(route, route.size() + 1);
      }
      // A one-way link in use must not break by turning two-way, which this node is sure of only
      // when the neighbour's next complete update comes.
      return heard.isVectorWhole() ? null : new Way(List.of(neighbour), 2);
    }
    Entry pathBack = rdbfa.vector().get(neighbour);
    return pathBack == null ? null : new Way(List.of(neighbour), pathBack.distance() + 1);
  }

  Address firstHop() {
    return hops.get(0);
  }

  boolean isDirect() {
    return hops.size() == 1;
  }
}
