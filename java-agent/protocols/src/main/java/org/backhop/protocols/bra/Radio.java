package org.backhop.protocols.bra;

import java.util.HashMap;
import java.util.Map;
import org.backhop.api.Address;
import org.backhop.api.Link;
import org.backhop.api.Payload;
import org.backhop.api.SendFailure;
import org.backhop.api.Transmission;
import org.backhop.api.UnicastMode;
import org.jspecify.annotations.Nullable;

/** The link below the layer. It matches each outcome to the part of the layer that waits for it. */
final class Radio {
  private final Link link;
  private final Rdbfa rdbfa;
  private final Map<Integer, Watched> watched = new HashMap<>();
  private int lastToken;

  /** Hears what became of one frame. */
  interface Watcher {
    void sent();

    /** The watcher owns a data packet in the failure. */
    void failed(SendFailure failure);
  }

  private record Watched(Transmission frame, Address target, Watcher watcher) {}

  Radio(Link link, Rdbfa rdbfa) {
    this.link = link;
    this.rdbfa = rdbfa;
  }

  /**
   * A frame for the next node on the air. The MAC's acknowledgement cannot come from a node that
   * this one does not hear, so such a hop gets one attempt with carrier sense (SRL §IV).
   */
  Transmission hop(Address nextHop, Payload payload, @Nullable UnicastMode mode) {
    boolean heard = rdbfa.neighbour(nextHop) != null;
    return new Transmission(nextHop, payload, 0, heard ? mode : UnicastMode.UNACKNOWLEDGED, 0);
  }

  /** Sends a frame whose fate nobody needs to know. */
  void send(Address nextHop, Payload payload) {
    link.send(hop(nextHop, payload, null));
  }

  /**
   * Sends a frame for the protocol above.
   *
   * @param target the neighbour that the protocol named, at the end of any reverse route
   */
  void send(Transmission frame, Address target, Watcher watcher) {
    lastToken = lastToken % Integer.MAX_VALUE + 1;
    watched.put(lastToken, new Watched(frame, target, watcher));
    link.send(frame.confirmed(lastToken));
  }

  void withdraw(Address nextHop) {
    link.withdraw(nextHop);
  }

  void onSent(int token) {
    Watched done = watched.remove(token);
    if (done != null) {
      done.watcher().sent();
    }
  }

  /** The radio withdraws all frames to a next hop. Those that only pass through it go again. */
  void onSendFailed(SendFailure failure) {
    Watched done = watched.remove(failure.token());
    boolean withdrawn = failure.cause() == SendFailure.Cause.WITHDRAWN;
    if (done == null) {
      if (withdrawn) {
        send(failure.nextHop(), failure.payload());
      } else {
        failure.discard();
      }
    } else if (withdrawn && !done.target().equals(failure.nextHop())) {
      Transmission again = hop(failure.nextHop(), failure.payload(), done.frame().mode());
      send(again, done.target(), done.watcher());
    } else {
      done.watcher().failed(failure);
    }
  }
}
