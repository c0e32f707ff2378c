package org.backhop.lab.playback;

import java.util.List;
import org.backhop.contract.run.PacketStep;

/** What the rest of a packet's steps show about one unicast. */
enum HopOutcome {
  /** The next hop later did something with a copy from this node. */
  ARRIVED,
  /** The node sent it there more than once, and which of the copies arrived cannot be told. */
  REPEATED,
  /** The node still had it when the run ended. */
  UNFINISHED,
  FAILED;

  static HopOutcome of(List<PacketStep> steps, int place) {
    PacketStep hop = steps.get(place);
    boolean repeated = hasArrivedBefore(steps, place);
    boolean unfinished = false;
    for (PacketStep later : steps.subList(place + 1, steps.size())) {
      if (showsArrival(later, hop)) {
        return repeated ? REPEATED : ARRIVED;
      }
      if (later.getNode() != hop.getNode()) {
        continue;
      }
      boolean handed = later.getKind() == PacketStep.Kind.HANDED;
      if (handed && hop.getTries() == 0) {
        return FAILED;
      }
      repeated |= handed && later.getNextHop() == hop.getNextHop();
      unfinished |= later.getKind() == PacketStep.Kind.HELD;
    }
    if (hasArrivedBefore(steps, place)) {
      return REPEATED;
    }
    return unfinished && !repeated && place == lastHandedBy(steps, hop.getNode())
        ? UNFINISHED
        : FAILED;
  }

  /** Since TCP last made a new copy, which has the whole way to go again. */
  private static boolean hasArrivedBefore(List<PacketStep> steps, int place) {
    for (int i = place - 1; i >= 0 && steps.get(i).getKind() != PacketStep.Kind.RESENT; i--) {
      if (showsArrival(steps.get(i), steps.get(place))) {
        return true;
      }
    }
    return false;
  }

  private static int lastHandedBy(List<PacketStep> steps, int node) {
    int place = steps.size() - 1;
    while (steps.get(place).getKind() != PacketStep.Kind.HANDED
        || steps.get(place).getNode() != node) {
      place--;
    }
    return place;
  }

  private static boolean showsArrival(PacketStep step, PacketStep hop) {
    return step.getNode() == hop.getNextHop()
        && step.hasPrevious()
        && step.getPrevious() == hop.getNode();
  }
}
