package org.backhop.protocols.abp;

import org.backhop.api.Parameter;
import org.backhop.api.ParameterSet;
import org.backhop.api.Time;

/** ABP's parameters, with the paper's values (§VII, §IX) where it gives any. */
final class AbpParameters {
  static final Parameter<Long> MAX_ROUTE_LIFETIME =
      Parameter.interval(
          "max-route-lifetime",
          Time.seconds(5),
          "How long a route lasts after the last packet from its destination");
  static final Parameter<Long> ACTIVITY_INTERVAL =
      Parameter.interval(
              "activity-interval",
              1,
              "How long a receiver is silent before it sends a dummy packet")
          .derived("0.8 * max-route-lifetime", given -> given.get(MAX_ROUTE_LIFETIME) / 5 * 4);
  static final Parameter<Long> FIRST_DUMMY_DELAY =
      Parameter.time(
              "first-dummy-delay", 0, "From the first packet of a flow to its first dummy packet")
          .derived("activity-interval", given -> given.get(ACTIVITY_INTERVAL));
  static final Parameter<Relearning> RELEARNING =
      Parameter.choice(
          "relearning",
          Relearning.IMMEDIATE,
          "When a new next hop is used: immediate, or observe for max-route-lifetime first");
  static final Parameter<Integer> ID_WINDOW =
      Parameter.integer(
          "id-window", 3, 1, 1024, "packets", "The identifiers remembered for each source (k)");
  static final Parameter<Integer> HOLD_LIMIT =
      Parameter.integer(
          "hold-limit",
          128,
          0,
          1_000_000,
          "packets",
          "What a source holds for one destination until it answers; 0 floods every packet");
  static final Parameter<Long> HOLD_TIMEOUT =
      Parameter.interval("hold-timeout", Time.seconds(30), "The longest that a packet is held");
  static final Parameter<Long> FLOOD_JITTER =
      Parameter.time("flood-jitter", Time.millis(10), "The longest delay before a broadcast");

  static final ParameterSet ALL =
      ParameterSet.of(
          MAX_ROUTE_LIFETIME,
          ACTIVITY_INTERVAL,
          FIRST_DUMMY_DELAY,
          RELEARNING,
          ID_WINDOW,
          HOLD_LIMIT,
          HOLD_TIMEOUT,
          FLOOD_JITTER);

  private AbpParameters() {}
}
