package org.backhop.protocols.loadng;

import org.backhop.api.Parameter;
import org.backhop.api.ParameterSet;
import org.backhop.api.Parameters;
import org.backhop.api.Time;
import org.backhop.api.UnicastMode;
import org.backhop.protocols.common.PacketBuffer;
import org.backhop.protocols.common.RecentRequests;
import org.backhop.protocols.oneway.AwaitedAcknowledgements;

/** The parameters of §5. The draft gives no values; these suit 802.11 and some tens of hops. */
final class LoadngParameters {
  static final Parameter<Long> NET_TRAVERSAL_TIME =
      Parameter.interval(
          "net-traversal-time",
          Time.seconds(2),
          "The longest that an RREQ takes to cross the network; a reply is awaited twice as long");

  static final Parameter<Integer> RREQ_RETRIES =
      Parameter.integer("rreq-retries", 0, 0, 255, "", "RREQs after the first, in one discovery");

  /** Well above the airtime of one frame from each of some fifty nodes in carrier-sense range. */
  static final Parameter<Long> RREQ_MAX_JITTER =
      Parameter.time(
          "rreq-max-jitter", Time.millis(100), "The longest random wait before an RREQ is flooded");

  /** An RREQ dies wherever its originator's next one overtakes it (§11.1). */
  static final Parameter<Long> RREQ_MIN_INTERVAL =
      Parameter.time("rreq-min-interval", 0, "The least time between a router's own RREQs")
          .derived("3 * rreq-max-jitter", given -> 3 * given.get(RREQ_MAX_JITTER));

  static final Parameter<Long> R_HOLD_TIME =
      Parameter.interval(
          "r-hold-time", Time.seconds(10), "How long a route is used after it was last refreshed");

  static final Parameter<Long> B_HOLD_TIME =
      Parameter.time("b-hold-time", 0, "How long the RREQs of a blacklisted neighbour are ignored")
          .derived(
              "2 * net-traversal-time * (rreq-retries + 1)",
              given -> replyWait(given) * (given.get(RREQ_RETRIES) + 1));

  static final Parameter<Integer> MAX_HOP_LIMIT =
      Parameter.integer("max-hop-limit", 255, 1, 255, "hops", "How far a message may travel");

  static final Parameter<Boolean> RREP_ACK_REQUIRED =
      Parameter.flag("rrep-ack-required", false, "Each hop of an RREP asks for an RREP_ACK");

  static final Parameter<Long> RREP_ACK_TIMEOUT =
      AwaitedAcknowledgements.timeout(
          "rrep-ack-timeout", "The wait before a link is taken to be one-way");

  static final Parameter<Boolean> USE_BIDIRECTIONAL_LINK_ONLY =
      Parameter.flag(
          "use-bidirectional-link-only", true, "A source uses only routes that an RREP has passed");

  static final Parameter<Long> BUFFER_GAP =
      Parameter.time(
          "buffer-gap",
          Time.millis(10),
          "The time between packets that waited for a route, on a link that reports no failures");

  /**
   * The paper's simulations ran with 802.11's acknowledgements switched off (paper §6), but carried
   * no data. Without them, packets that travel close together collide and are gone.
   */
  static final ParameterSet ALL =
      ParameterSet.of(
          Parameters.UNICAST.asPublished(UnicastMode.UNACKNOWLEDGED),
          RecentRequests.OVERTAKEN_REQUESTS,
          NET_TRAVERSAL_TIME,
          RREQ_RETRIES,
          RREQ_MIN_INTERVAL,
          RREQ_MAX_JITTER,
          R_HOLD_TIME,
          B_HOLD_TIME,
          MAX_HOP_LIMIT,
          RREP_ACK_REQUIRED,
          RREP_ACK_TIMEOUT,
          USE_BIDIRECTIONAL_LINK_ONLY,
          PacketBuffer.BUFFER_SIZE,
          PacketBuffer.BUFFER_TIMEOUT,
          BUFFER_GAP);

  /** The Reverse Bidirectionality Check with three retries (paper §6.2). */
  static final ParameterSet RBC3 =
      ALL.and(RREP_ACK_REQUIRED.withDefault(true), RREQ_RETRIES.withDefault(3));

  private LoadngParameters() {}

  /** §12. */
  static long replyWait(Parameters given) {
    return 2 * given.get(NET_TRAVERSAL_TIME);
  }
}
