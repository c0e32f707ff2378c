package org.backhop.protocols.abp;

import org.backhop.api.Parameter;
import org.backhop.api.ParameterSet;
import org.backhop.api.Parameters;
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
          .derived(
              "100ms, or activity-interval if less",
              given -> Math.min(Time.millis(100), given.get(ACTIVITY_INTERVAL)));
  static final Parameter<DummyTimer> DUMMY_TIMER =
      Parameter.choice(
          "dummy-timer",
          DummyTimer.PER_PEER,
          "Whether a receiver times its silence per-peer or per-node");
  static final Parameter<Boolean> DUMMIES_FIRST =
      Parameter.flag("dummies-first", true, "Whether dummy packets go ahead of queued data")
          .asPublished(false);
  static final Parameter<Repair> REPAIR =
      Parameter.choice(
              "repair",
              Repair.PROBE,
              "With a broken route: hold the data and probe, or flood every packet")
          .asPublished(Repair.FLOOD);
  static final Parameter<Long> PROBE_INTERVAL =
      Parameter.interval(
          "probe-interval",
          Time.millis(500),
          "The first wait for a probe's answer; it doubles, up to max-route-lifetime");
  static final Parameter<Integer> LARGEST_FLOOD =
      Parameter.integer(
          "largest-flood",
          128,
          0,
          65_535,
          "bytes",
          "With repair by probe, a flow's first packet is held and not flooded if it is larger");
  static final Parameter<Integer> LINK_RETRIES =
      Parameter.integer(
              "link-retries",
              2,
              0,
              100,
              "failures",
              "MAC failures in a row that a working link is forgiven")
          .asPublished(0);
  static final Parameter<Long> BROKEN_LINK_DELAY =
      Parameter.time(
              "broken-link-delay",
              Time.millis(100),
              "How long a broadcast over a link that has failed waits for a better copy")
          .asPublished(0L);
  static final Parameter<Alternatives> ALTERNATIVES =
      Parameter.choice(
              "alternatives",
              Alternatives.NEARER,
              "Which neighbours can be alternative next hops: those nearer the destination, or any")
          .asPublished(Alternatives.ANY);
  static final Parameter<Relearning> RELEARNING =
      Parameter.choice(
              "relearning",
              Relearning.NEWEST,
              "When a new next hop is used: for the newest packet, immediate for any, or observe first")
          .asPublished(Relearning.IMMEDIATE);
  static final Parameter<Integer> ID_WINDOW =
      Parameter.integer(
              "id-window",
              256,
              1,
              1024,
              "packets",
              "The identifiers remembered for each source (k)")
          .asPublished(3);
  static final Parameter<Integer> HOLD_LIMIT =
      Parameter.integer(
          "hold-limit",
          128,
          0,
          1_000_000,
          "packets",
          "What a node holds for one destination until it answers; 0 floods every packet");
  static final Parameter<Long> HOLD_TIMEOUT =
      Parameter.interval("hold-timeout", Time.seconds(30), "The longest that a packet is held");
  static final Parameter<Long> FLOOD_JITTER =
      Parameter.time("flood-jitter", Time.millis(10), "The longest delay before a broadcast");

  static final ParameterSet ALL =
      ParameterSet.of(
          MAX_ROUTE_LIFETIME,
          ACTIVITY_INTERVAL,
          FIRST_DUMMY_DELAY,
          DUMMY_TIMER,
          DUMMIES_FIRST,
          REPAIR,
          PROBE_INTERVAL,
          LARGEST_FLOOD,
          LINK_RETRIES,
          BROKEN_LINK_DELAY,
          ALTERNATIVES,
          RELEARNING,
          ID_WINDOW,
          HOLD_LIMIT,
          HOLD_TIMEOUT,
          FLOOD_JITTER);

  private AbpParameters() {}

  /** A node that may hold nothing cannot wait for a probe's answer. */
  static boolean probes(Parameters parameters) {
    return parameters.get(REPAIR) == Repair.PROBE && parameters.get(HOLD_LIMIT) > 0;
  }
}
