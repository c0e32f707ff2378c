package org.backhop.protocols.bra;

import org.backhop.api.Parameter;
import org.backhop.api.ParameterSet;
import org.backhop.api.Parameters;
import org.backhop.api.Time;
import org.backhop.api.UnicastMode;

/** The layers' parameters. Where the papers give a value, it is from BRA's Table I or SRL §IV. */
final class LayerParameters {
  static final Parameter<Integer> RADIUS =
      Parameter.integer(
          "radius", 2, 1, Envelope.MAX_HOPS, "hops", "The longest reverse route that is found");
  static final Parameter<Integer> MAX_RADIUS =
      Parameter.integer(
          "max-radius", 8, 1, Wire.NIBBLE_MAX, "hops", "The greatest radius that a node chooses");
  static final Parameter<Integer> ASYMMETRY_TOLERANCE_THRESHOLD =
      Parameter.integer(
          "asymmetry-tolerance-threshold",
          15,
          0,
          100,
          "%",
          "The share of in-neighbours with no reverse route above which a node widens its radius");
  static final Parameter<Long> UPDATE_INTERVAL =
      period("update-interval", Time.millis(500), "Between a node's periodic messages");
  static final Parameter<Long> COMPLETE_UPDATE_INTERVAL =
      period("complete-update-interval", Time.millis(4500), "Between a node's complete updates");
  static final Parameter<Long> RADIUS_HOLD_TIME =
      Parameter.time(
              "radius-hold-time", 0, "How long a node keeps a radius that it no longer needs")
          .derived("complete-update-interval", given -> given.get(COMPLETE_UPDATE_INTERVAL));
  static final Parameter<Integer> UPDATE_LOSS =
      Parameter.integer(
          "update-loss", 3, 1, 1000, "", "Periodic messages missed in a row that lose a neighbour");
  static final Parameter<Long> ACK_TIMEOUT =
      period(
          "ack-timeout",
          Time.millis(15),
          "The wait for an acknowledgement, for each link that it and the packet cross");
  static final Parameter<Integer> ACK_RETRIES =
      Parameter.integer(
          "ack-retries", 3, 0, 1000, "", "Retransmissions before a link is reported broken");
  static final Parameter<Long> ACK_HEAD_START =
      Parameter.time(
          "ack-head-start",
          Time.millis(3),
          "How long a node's unicasts wait after it has sent an acknowledgement by way of relays");
  static final Parameter<Integer> QUEUE_LENGTH =
      Parameter.integer(
          "queue-length",
          50,
          0,
          1_000_000,
          "packets",
          "Data packets that may wait for an earlier one to be acknowledged");
  static final Parameter<Long> ACTIVE_LINK_TIMEOUT =
      Parameter.time(
          "active-link-timeout",
          Time.seconds(6),
          "How long after its last use a link's break is still reported upstream");

  static final Parameter<Long> VECTOR_HOLD_TIME =
      Parameter.time(
              "vector-hold-time", 0, "How long a lost neighbour's vector is kept for its return")
          .derived("complete-update-interval", given -> given.get(COMPLETE_UPDATE_INTERVAL));
  static final Parameter<Boolean> LEARN_FROM_TRAFFIC =
      departure(
          "learn-from-traffic", "Let any frame, and not only an update, show that a link works");
  static final Parameter<Boolean> TRY_NEW_NEIGHBOURS =
      departure(
          "try-new-neighbours",
          "Pass up the routing broadcasts of a neighbour whose vector is not yet whole");
  static final Parameter<Long> ONE_WAY_DELAY =
      Parameter.time(
              "one-way-delay",
              Time.millis(100),
              "How long a routing broadcast is held if its link is not known to be two-way")
          .asPublished(0L);
  static final Parameter<Integer> MAC_REPEATS =
      Parameter.integer(
              "mac-repeats",
              2,
              0,
              1000,
              "",
              "Frames in a row that the MAC may give up on before a two-way link is reported broken")
          .asPublished(0);
  static final Parameter<Boolean> GRADUAL_RADIUS =
      departure("gradual-radius", "Give neighbours time to answer, and then double the radius");
  static final Parameter<Boolean> SKIP_BYPASSED_LINKS =
      departure(
          "skip-bypassed-links",
          "Seek no reverse route where two two-way links join the same nodes");

  static final ParameterSet LINK_STATUS =
      ParameterSet.of(
          UPDATE_INTERVAL,
          COMPLETE_UPDATE_INTERVAL,
          UPDATE_LOSS,
          VECTOR_HOLD_TIME,
          LEARN_FROM_TRAFFIC,
          TRY_NEW_NEIGHBOURS,
          ONE_WAY_DELAY,
          MAC_REPEATS);

  /** The paper's simulations run over CSMA (§VI-A). */
  static final ParameterSet RELIABLE_DELIVERY =
      ParameterSet.of(
          ACK_TIMEOUT,
          ACK_RETRIES,
          ACK_HEAD_START,
          QUEUE_LENGTH,
          Parameters.UNICAST.asPublished(UnicastMode.UNACKNOWLEDGED));

  private LayerParameters() {}

  private static Parameter<Boolean> departure(String name, String description) {
    return Parameter.flag(name, true, description).asPublished(false);
  }

  /** The upper bound keeps its multiples from overflowing. */
  private static Parameter<Long> period(String name, long nanos, String description) {
    return Parameter.time(name, nanos, description)
        .where(
            value -> value >= Time.millis(1) && value <= Time.seconds(86_400),
            "from 1ms to 86400s");
  }
}
