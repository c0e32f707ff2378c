package org.backhop.protocols.loadng;

import java.util.ArrayList;
import java.util.List;
import org.backhop.api.Address;
import org.backhop.protocols.common.Cost;
import org.jspecify.annotations.Nullable;

/** The four messages of §6, and the two that Loop Exploration adds. */
sealed interface Message {
  /** MAX_HOP_COUNT (§5.4). */
  int MAX_HOP_COUNT = 255;

  /** §6.1. */
  record Rreq(
      Address originator, int sequence, Address destination, int hopCount, int hopLimit, Cost cost)
      implements Message {
    Rreq(Address originator, int sequence, Address destination, int hopCount, int hopLimit) {
      this(originator, sequence, destination, hopCount, hopLimit, Cost.NONE);
    }

    Rreq withCost(Cost other) {
      return new Rreq(originator, sequence, destination, hopCount, hopLimit, other);
    }

    Rreq afterOneHop() {
      return new Rreq(originator, sequence, destination, hopCount + 1, hopLimit - 1, cost);
    }
  }

  /**
   * §6.2. The originator is the node that was sought, and the destination the one that asked.
   *
   * @param loopRetries null until it has gone round a loop; then the explorations repeated so far
   */
  record Rrep(
      Address originator,
      int sequence,
      Address destination,
      int hopCount,
      int hopLimit,
      boolean ackRequired,
      @Nullable Integer loopRetries,
      Cost cost)
      implements Message {
    Rrep(
        Address originator,
        int sequence,
        Address destination,
        int hopCount,
        int hopLimit,
        boolean ackRequired) {
      this(originator, sequence, destination, hopCount, hopLimit, ackRequired, null, Cost.NONE);
    }

    Rrep withCost(Cost other) {
      return new Rrep(
          originator, sequence, destination, hopCount, hopLimit, ackRequired, loopRetries, other);
    }

    Rrep withLoopRetries(@Nullable Integer retries) {
      return new Rrep(
          originator, sequence, destination, hopCount, hopLimit, ackRequired, retries, cost);
    }

    Rrep travelled(int hops, int limit) {
      return new Rrep(
          originator, sequence, destination, hops, limit, ackRequired, loopRetries, cost);
    }

    Rrep withAckRequired(boolean required) {
      return new Rrep(
          originator, sequence, destination, hopCount, hopLimit, required, loopRetries, cost);
    }

    RrepAck ack() {
      return new RrepAck(originator, sequence);
    }
  }

  /** §6.3: names an RREP by its originator and sequence number. */
  record RrepAck(Address destination, int sequence) implements Message {}

  /** §6.4. */
  record Rerr(Address originator, Address destination, Address unreachable, int code, int hopLimit)
      implements Message {
    /** §19.1. */
    static final int NO_AVAILABLE_ROUTE = 0;

    Rerr afterOneHop() {
      return new Rerr(originator, destination, unreachable, code, hopLimit - 1);
    }
  }

  /** A router on a loop, and its hops from the source of the route discovery. */
  record Visit(Address router, int distance) {
    /** The distance of a router that the source's RREQ did not reach. */
    static final int UNKNOWN = 255;
  }

  /**
   * The path-accumulating RREQ that an explorer floods to itself (paper §5.2).
   *
   * @param source the originator of the RREQ whose reply is stuck
   * @param flood that RREQ's sequence number
   */
  record RreqPa(
      Address explorer, int sequence, Address source, int flood, int hopLimit, List<Visit> path)
      implements Message {
    RreqPa through(Visit visit) {
      List<Visit> longer = new ArrayList<>(path);
      longer.add(visit);
      return new RreqPa(explorer, sequence, source, flood, hopLimit - 1, longer);
    }
  }

  /**
   * A stuck RREP on its way round a loop (paper §5.3).
   *
   * @param reply as the explorer sent it, so with the explorer's hop count
   * @param flood as in the {@link RreqPa}
   */
  record RrepLoop(Rrep reply, int flood, Loop loop) implements Message {}
}
