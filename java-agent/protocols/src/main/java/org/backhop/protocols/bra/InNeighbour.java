package org.backhop.protocols.bra;

import java.util.ArrayList;
import java.util.List;
import org.backhop.api.Address;

/** A node that this one hears, with its latest distance vector (SRL §III-B). */
final class InNeighbour {
  private final Address self;
  private final Address address;
  private DistanceVector vector;
  private List<Address> reverseRoute = List.of();
  private int radius;
  private long lastHeard;
  private boolean whole;

  InNeighbour(Address self, Address address, DistanceVector presumedVector) {
    this.self = self;
    this.address = address;
    this.vector = presumedVector;
  }

  Address address() {
    return address;
  }

  int radius() {
    return radius;
  }

  long lastHeard() {
    return lastHeard;
  }

  Entries entries() {
    return vector.entries();
  }

  /** The hops from this node to the neighbour, ending with it. Empty if none is known. */
  List<Address> reverseRoute() {
    return reverseRoute;
  }

  /** Whether the neighbour hears this node too. */
  boolean isTwoWay() {
    return reverseRoute.size() == 1;
  }

  /** Whether the neighbour's vector has a link to it from this other node. */
  boolean hears(Address node) {
    int place = vector.placeOf(node.bits());
    return place != DistanceVector.ABSENT && vector.entries().distance(place) == 1;
  }

  /** Whether a complete update has come. Until then the vector may lack unchanged entries. */
  boolean isVectorWhole() {
    return whole;
  }

  /** Returns whether the update held any news. */
  boolean hear(Update update, long now) {
    lastHeard = now;
    whole |= update.type() == Wire.COMPLETE;
    boolean changed =
        update.type() == Wire.COMPLETE ? replace(update.entries()) : vector.apply(update.entries());
    if (changed) {
      reverseRoute = followFirstHops();
    }
    changed |= radius != update.radius();
    radius = update.radius();
    return changed;
  }

  void hearOtherFrame(long now) {
    lastHeard = now;
  }

  /** Enters what the neighbour's next update will say. A later one withdraws it as usual. */
  void confirmTwoWay() {
    if (!isTwoWay()) {
      vector.put(self.bits(), address.bits(), 1, 1);
      reverseRoute = followFirstHops();
    }
  }

  private boolean replace(Entries entries) {
    DistanceVector complete = new DistanceVector(entries.size());
    complete.apply(entries);
    if (complete.hasSameEntriesAs(vector)) {
      return false;
    }
    vector = complete;
    return true;
  }

  /** BRA §IV-A. Each hop must be nearer than the last, so a lost update cannot make a loop. */
  private List<Address> followFirstHops() {
    List<Address> route = new ArrayList<>();
    int distance = Integer.MAX_VALUE;
    for (Address at = self; !at.equals(address); ) {
      Entry entry = vector.get(at);
      if (entry == null || entry.distance() >= distance || route.size() == Envelope.MAX_HOPS) {
        return List.of();
      }
      distance = entry.distance();
      at = entry.firstHop();
      route.add(at);
    }
    return List.copyOf(route);
  }
}
