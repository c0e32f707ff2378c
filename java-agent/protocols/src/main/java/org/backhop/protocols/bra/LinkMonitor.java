package org.backhop.protocols.bra;

import java.util.List;
import java.util.function.Consumer;
import org.backhop.api.Address;
import org.backhop.api.Link.WayBack;
import org.backhop.api.NodeContext;
import org.backhop.api.Parameters;
import org.backhop.api.Time;
import org.backhop.api.Timer;
import org.backhop.protocols.common.ExpiringMap;

/**
 * Finds and loses in-neighbours (BRA §IV-B and §V-C).
 *
 * <p>Either of the two conditions in §V-C is enough to declare a link broken.
 */
final class LinkMonitor {
  private final NodeContext context;
  private final Rdbfa rdbfa;
  private final Consumer<Address> onFound;
  private final Consumer<InNeighbour> onLost;
  private final int startingRadius;
  private final long longestSilence;
  private final boolean learnsFromTraffic;
  private final boolean triesNewNeighbours;
  private final Timer timer;

  /** On a busy channel most are still there, and would not repeat their vectors for seconds. */
  private final ExpiringMap<Address, InNeighbour> latelyLost;

  LinkMonitor(
      NodeContext context,
      Parameters parameters,
      Rdbfa rdbfa,
      int startingRadius,
      Consumer<Address> onFound,
      Consumer<InNeighbour> onLost) {
    this.context = context;
    this.rdbfa = rdbfa;
    this.startingRadius = startingRadius;
    this.onFound = onFound;
    this.onLost = onLost;
    long interval = parameters.get(LayerParameters.UPDATE_INTERVAL);
    // The last of the messages that may be missed gets half an interval for jitter and queueing.
    this.longestSilence = parameters.get(LayerParameters.UPDATE_LOSS) * interval + interval / 2;
    this.learnsFromTraffic = parameters.get(LayerParameters.LEARN_FROM_TRAFFIC);
    this.triesNewNeighbours = parameters.get(LayerParameters.TRY_NEW_NEIGHBOURS);
    this.timer = context.newTimer(this::loseSilentNeighbours);
    this.latelyLost = new ExpiringMap<>(context, parameters.get(LayerParameters.VECTOR_HOLD_TIME));
  }

  void hearUpdate(Address sender, Update update) {
    if (!timer.isRunning()) {
      timer.start(longestSilence);
    }
    InNeighbour returning = latelyLost.get(sender);
    if (returning != null) {
      latelyLost.remove(sender);
      rdbfa.restore(returning);
    }
    if (rdbfa.hear(sender, update, context.now()) || returning != null) {
      onFound.accept(sender);
    }
  }

  /** Any other frame stands in for a hello. */
  void hearTraffic(Address sender) {
    if (!learnsFromTraffic) {
      return;
    }
    InNeighbour neighbour = rdbfa.neighbour(sender);
    if (neighbour != null) {
      neighbour.hearOtherFrame(context.now());
    } else if (isAnotherNode(sender)) {
      hearUpdate(sender, new Update(Wire.HELLO, presumedRadius(sender), List.of()));
    }
  }

  /** A frame has come that the sender would not have sent unless it heard this node. */
  void hearAnswer(Address sender) {
    hearTraffic(sender);
    InNeighbour neighbour = rdbfa.neighbour(sender);
    if (learnsFromTraffic && neighbour != null) {
      neighbour.confirmTwoWay();
    }
  }

  /** Whether this is a two-way neighbour that has only lately fallen silent. */
  boolean wasTwoWay(Address node) {
    InNeighbour lost = latelyLost.get(node);
    return lost != null && lost.isTwoWay();
  }

  WayBack wayBack(Address node) {
    InNeighbour neighbour = rdbfa.neighbour(node);
    if (neighbour == null) {
      return WayBack.NONE;
    }
    if (neighbour.reverseRoute().isEmpty()) {
      return triesNewNeighbours && !neighbour.isVectorWhole() ? WayBack.UNKNOWN : WayBack.NONE;
    }
    return neighbour.isTwoWay() ? WayBack.DIRECT : WayBack.INDIRECT;
  }

  private boolean isAnotherNode(Address sender) {
    return !sender.equals(context.address())
        && !sender.equals(Address.UNSPECIFIED)
        && !sender.equals(Address.BROADCAST);
  }

  private int presumedRadius(Address node) {
    InNeighbour lost = latelyLost.get(node);
    if (lost != null) {
      return lost.radius();
    }
    Entry known = rdbfa.vector().get(node);
    return known != null ? known.radius() : startingRadius;
  }

  private void loseSilentNeighbours() {
    long next = Time.NEVER;
    for (InNeighbour neighbour : List.copyOf(rdbfa.neighbours())) {
      long deadline = neighbour.lastHeard() + longestSilence;
      if (deadline <= context.now()) {
        rdbfa.forget(neighbour.address());
        latelyLost.put(neighbour.address(), neighbour);
        onLost.accept(neighbour);
      } else {
        next = Math.min(next, deadline);
      }
    }
    if (next != Time.NEVER) {
      timer.start(next - context.now());
    }
  }
}
