package org.backhop.protocols.loadng;

import java.util.List;
import org.backhop.api.Address;
import org.backhop.protocols.loadng.Message.Visit;

/**
 * A directed cycle that an explorer found (paper §5.2).
 *
 * <p>It need not pass the one-way link: any loop with an anchor nearer the source will do.
 *
 * @param visits from the router after the explorer to the explorer itself
 */
record Loop(List<Visit> visits) {
  int length() {
    return visits.size();
  }

  /** Where a router stands among the visits, or -1. */
  int positionOf(Address router) {
    for (int i = 0; i < length(); i++) {
      if (visits.get(i).router().equals(router)) {
        return i;
      }
    }
    return -1;
  }

  Address after(int position) {
    return visits.get((position + 1) % length()).router();
  }

  int explorerPosition() {
    return length() - 1;
  }

  /** The anchor is the router closest to the source: of several, the first. */
  int anchorPosition() {
    int best = 0;
    for (int i = 1; i < length(); i++) {
      if (visits.get(i).distance() < visits.get(best).distance()) {
        best = i;
      }
    }
    return best;
  }

  int anchorDistance() {
    return visits.get(anchorPosition()).distance();
  }

  int hopsToAnchor(int position) {
    return Math.floorMod(anchorPosition() - position, length());
  }

  /** Whether going round brings a reply closer to the source. */
  boolean isValid() {
    return anchorDistance() < visits.get(explorerPosition()).distance();
  }

  boolean isBetterThan(Loop other) {
    return anchorDistance() != other.anchorDistance()
        ? anchorDistance() < other.anchorDistance()
        : length() < other.length();
  }
}
