package org.backhop.protocols.aodv;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.backhop.api.Address;
import org.jspecify.annotations.Nullable;

/**
 * What a node knows of one destination, §6.2. The route is active while it has a path. Only {@link
 * UpdateRule#MULTIPATH} ever gives it more than one.
 *
 * <p>Loop freedom rests on two rules kept here: the sequence number never falls, and a route that
 * is lost in any way is from then on known by the next number (§6.1).
 */
final class RouteEntry {
  private static final int NOT_ADVERTISED = Integer.MAX_VALUE;

  /** One next hop towards the destination. Its cost is zero where the hop count is the metric. */
  record Path(Address nextHop, int hops, int cost, long expires) {
    boolean isBetterThan(Path other) {
      return cost != other.cost ? cost < other.cost : hops < other.hops;
    }
  }

  private enum Numbering {
    UNKNOWN,
    /** The paths were learned with the number. */
    CURRENT,
    /** The paths that came with the number are gone. Any path now held came with none. */
    LAPSED
  }

  private final Address destination;

  /** Shortest first, and then oldest. */
  private final List<Path> paths = new ArrayList<>(1);

  private final SortedSet<Address> precursors = new TreeSet<>();
  private Numbering numbering = Numbering.UNKNOWN;
  private int learnedNumber;
  private int advertisedHops = NOT_ADVERTISED;
  private int lastHops;
  private long lastNeeded;
  private long inUseUntil;
  private Address lastSource = Address.UNSPECIFIED;

  RouteEntry(Address destination) {
    this.destination = destination;
  }

  Address destination() {
    return destination;
  }

  boolean isActive() {
    return !paths.isEmpty();
  }

  /** Whether the route has a valid sequence number, and so may be offered to others. */
  boolean isAdvertisable() {
    return numbering == Numbering.CURRENT;
  }

  boolean knowsSequence() {
    return numbering != Numbering.UNKNOWN;
  }

  /** The number to put in a message. */
  int sequence() {
    return numbering == Numbering.LAPSED ? learnedNumber + 1 : learnedNumber;
  }

  /** The number with which the last paths came. */
  int learnedSequence() {
    return learnedNumber;
  }

  /** The path that data takes. The route must be active. */
  Path best() {
    return paths.get(0);
  }

  List<Path> paths() {
    return List.copyOf(paths);
  }

  @Nullable Path pathVia(Address nextHop) {
    int place = placeVia(nextHop);
    return place < 0 ? null : paths.get(place);
  }

  /** The hop count, or the last one known. */
  int hops() {
    return isActive() ? best().hops() : lastHops;
  }

  /** The hop count to put in a message. The first call for a number fixes it at the longest. */
  int advertise() {
    if (advertisedHops == NOT_ADVERTISED) {
      advertisedHops = paths.get(paths.size() - 1).hops();
    }
    return advertisedHops;
  }

  /** More than any real count until {@link #advertise} has been called for this number. */
  int advertisedHops() {
    return advertisedHops;
  }

  /** A live view of the neighbours that may be sending by this route. */
  SortedSet<Address> precursors() {
    return precursors;
  }

  void replace(int sequence, Path path) {
    paths.clear();
    learnedNumber = sequence;
    advertisedHops = NOT_ADVERTISED;
    add(path);
  }

  /** Adds a path that came with the number already learned. */
  void add(Path path) {
    numbering = Numbering.CURRENT;
    int former = placeVia(path.nextHop());
    if (former >= 0) {
      paths.remove(former);
    }
    int place = 0;
    while (place < paths.size() && paths.get(place).hops() <= path.hops()) {
      place++;
    }
    paths.add(place, path);
  }

  /** Makes an inactive route go straight to the destination, with no valid number (§6.5). */
  void assumeNeighbour(long expires) {
    paths.add(new Path(destination, 1, 0, expires));
  }

  /** Makes the path by this next hop, if there is one, last at least so long. */
  void extend(Address nextHop, long expires) {
    Path path = pathVia(nextHop);
    if (path != null && path.expires() < expires) {
      paths.set(placeVia(nextHop), new Path(nextHop, path.hops(), path.cost(), expires));
    }
  }

  /** Erases the path by this next hop, if there is one. */
  void remove(Address nextHop, long now) {
    Path path = pathVia(nextHop);
    if (path != null) {
      remove(path, now);
    }
  }

  /** Takes the number in a route error, if it is newer than the one that the loss gave. */
  void raiseSequenceTo(int sequence) {
    if (numbering == Numbering.LAPSED && SequenceNumber.isNewer(sequence, sequence())) {
      learnedNumber = sequence - 1;
      advertisedHops = 0;
    }
  }

  void expire(long now) {
    // In order of time, so that the outcome does not depend on how late expiry is noticed.
    while (isActive()) {
      Path first = firstToExpire();
      if (first.expires() > now) {
        return;
      }
      remove(first, first.expires());
      if (!isActive()) {
        precursors.clear();
      }
    }
  }

  /** Starts the DELETE_PERIOD of an inactive route anew. */
  void retain(long now) {
    lastNeeded = Math.max(lastNeeded, now);
  }

  long lastNeeded() {
    return lastNeeded;
  }

  void markInUse(Address source, long until) {
    lastSource = source;
    inUseUntil = until;
  }

  /** The source of the last packet that took this route. */
  Address lastSource() {
    return lastSource;
  }

  /** Whether data has lately taken this route. */
  boolean isInUse(long now) {
    return now < inUseUntil;
  }

  private Path firstToExpire() {
    Path first = paths.get(0);
    for (int i = 1; i < paths.size(); i++) {
      first = paths.get(i).expires() < first.expires() ? paths.get(i) : first;
    }
    return first;
  }

  /** The place in {@link #paths} of the one by this next hop, or -1. */
  private int placeVia(Address nextHop) {
    int place = paths.size() - 1;
    while (place >= 0 && !paths.get(place).nextHop().equals(nextHop)) {
      place--;
    }
    return place;
  }

  private void remove(Path path, long when) {
    lastHops = path.hops();
    paths.remove(placeVia(path.nextHop()));
    retain(when);
    if (paths.isEmpty() && numbering == Numbering.CURRENT) {
      numbering = Numbering.LAPSED;
    }
  }
}
