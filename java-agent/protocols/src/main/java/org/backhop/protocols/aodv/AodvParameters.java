package org.backhop.protocols.aodv;

import static org.backhop.api.Parameter.flag;
import static org.backhop.api.Parameter.integer;
import static org.backhop.api.Parameter.interval;
import static org.backhop.api.Parameter.time;

import java.util.function.Function;
import org.backhop.api.Parameter;
import org.backhop.api.ParameterSet;
import org.backhop.api.Parameters;
import org.backhop.api.Time;
import org.backhop.protocols.common.PacketBuffer;

/** The values of §10 under their own names, and a switch for each optional part. */
public final class AodvParameters {
  private static final int MOST_HOPS = 255;
  private static final int MOST_A_SECOND = 1_000_000;
  private static final double LONGEST_TIME = 1e18;

  public static final Parameter<Boolean> EXPANDING_RING =
      flag("expanding-ring", true, "Search nearby before flooding the whole network");
  public static final Parameter<Boolean> INTERMEDIATE_REPLIES =
      flag("intermediate-replies", true, "Let any node with a fresh route answer (no D flag)");
  public static final Parameter<Boolean> GRATUITOUS_REPLIES =
      flag("gratuitous-replies", false, "Have a node that answers tell the destination (G flag)");
  public static final Parameter<Boolean> LINK_FEEDBACK =
      flag("link-feedback", true, "Take a frame that the link gave up on as a broken link");
  public static final Parameter<Boolean> HELLOS =
      flag("hellos", false, "Send Hellos, by which neighbours notice a broken link");
  public static final Parameter<Boolean> HELLOS_WHEN_IDLE =
      flag("hellos-when-idle", false, "With hellos, send them even while on no active route");
  public static final Parameter<Boolean> HELLO_BREAKS =
      flag("hello-breaks", true, "Take lost Hellos as a broken link, even beside link feedback");
  public static final Parameter<Boolean> LOCAL_REPAIR =
      flag("local-repair", false, "Let a relay search for a way round a broken link");
  public static final Parameter<Boolean> NEIGHBOUR_ROUTES =
      flag("neighbour-routes", true, "Make a route to the neighbour that passes on a request");
  public static final Parameter<Boolean> REBOOT_WAIT =
      flag("reboot-wait", true, "Keep out of routing for delete-period after a restart");
  public static final Parameter<Long> MAX_JITTER =
      time("max-jitter", Time.millis(10), "Longest random delay of a broadcast, bar Hellos");

  public static final Parameter<Long> HELLO_INTERVAL =
      interval("hello-interval", Time.seconds(1), "Time between Hellos")
          .where(value -> value >= Time.millis(1), "at least 1ms");
  public static final Parameter<Long> HELLO_JITTER =
      time("hello-jitter", 0, "How early a Hello may be sent, up to half the interval")
          .derived("hello-interval / 10", given -> given.get(HELLO_INTERVAL) / 10);
  public static final Parameter<Integer> ALLOWED_HELLO_LOSS =
      integer("allowed-hello-loss", 2, 1, 1000, "", "Silent Hello intervals that break a link");
  public static final Parameter<Long> ACTIVE_ROUTE_TIMEOUT =
      derived(
          "active-route-timeout",
          "How long a route outlives its last use",
          "3s; with hellos, at least (allowed-hello-loss + 1) * hello-interval",
          AodvParameters::activeRouteTimeout);
  public static final Parameter<Integer> NET_DIAMETER =
      integer("net-diameter", 35, 1, MOST_HOPS, "hops", "Longest possible route");
  public static final Parameter<Long> NODE_TRAVERSAL_TIME =
      interval("node-traversal-time", Time.millis(40), "Cautious estimate of one hop's delay");
  public static final Parameter<Integer> RREQ_RETRIES =
      integer("rreq-retries", 2, 0, 30, "", "Network-wide requests after the first");
  public static final Parameter<Integer> RREQ_RATELIMIT =
      integer("rreq-ratelimit", 10, 1, MOST_A_SECOND, "/s", "Most requests that a node originates");
  public static final Parameter<Integer> RERR_RATELIMIT =
      integer("rerr-ratelimit", 10, 1, MOST_A_SECOND, "/s", "Most route errors that a node sends");
  public static final Parameter<Integer> TTL_START =
      integer("ttl-start", 1, 1, MOST_HOPS, "hops", "The first ring");
  public static final Parameter<Integer> TTL_INCREMENT =
      integer("ttl-increment", 2, 1, MOST_HOPS, "hops", "Growth from one ring to the next");
  public static final Parameter<Integer> TTL_THRESHOLD =
      integer("ttl-threshold", 7, 1, MOST_HOPS, "hops", "The last ring before the whole network");
  public static final Parameter<Integer> TIMEOUT_BUFFER =
      integer("timeout-buffer", 2, 0, MOST_HOPS, "hops", "Slack in the wait for a ring's reply");
  public static final Parameter<Integer> LOCAL_ADD_TTL =
      integer("local-add-ttl", 2, 0, MOST_HOPS, "hops", "How much longer a repaired route may be");
  public static final Parameter<Integer> MAX_REPAIR_TTL =
      integer(
              "max-repair-ttl",
              0,
              0,
              MOST_HOPS,
              "hops",
              "Farthest destination to repair a route to")
          .derived("0.3 * net-diameter", given -> 3 * given.get(NET_DIAMETER) / 10);

  public static final Parameter<Long> NET_TRAVERSAL_TIME =
      derived(
          "net-traversal-time",
          "Wait for a reply to the first network-wide request",
          "2 * node-traversal-time * net-diameter",
          given -> times(2.0 * given.get(NET_DIAMETER), given.get(NODE_TRAVERSAL_TIME)));
  public static final Parameter<Long> PATH_DISCOVERY_TIME =
      derived(
          "path-discovery-time",
          "How long a request is remembered",
          "2 * net-traversal-time",
          given -> times(2, given.get(NET_TRAVERSAL_TIME)));
  public static final Parameter<Long> MY_ROUTE_TIMEOUT =
      derived(
          "my-route-timeout",
          "Lifetime that a destination gives its reply",
          "2 * active-route-timeout",
          given -> times(2, given.get(ACTIVE_ROUTE_TIMEOUT)));
  public static final Parameter<Long> DELETE_PERIOD =
      derived(
          "delete-period",
          "How long a lost route's sequence number is kept",
          "5 * max(active-route-timeout, hello-interval)",
          given -> times(5, Math.max(given.get(ACTIVE_ROUTE_TIMEOUT), given.get(HELLO_INTERVAL))));

  /** Declared only by the variants that use it. */
  public static final Parameter<Long> NEXT_HOP_WAIT =
      derived(
          "next-hop-wait",
          "Wait for a neighbour's answer",
          "node-traversal-time + 10ms",
          given -> given.get(NODE_TRAVERSAL_TIME) + Time.millis(10));

  /** Declared only by the variants that use it. */
  public static final Parameter<Long> BLACKLIST_TIMEOUT =
      derived(
          "blacklist-timeout",
          "How long a neighbour stays blacklisted",
          "long enough for all the tries of one discovery",
          AodvParameters::discoverySpan);

  static final ParameterSet COMMON =
      ParameterSet.of(
          EXPANDING_RING,
          INTERMEDIATE_REPLIES,
          GRATUITOUS_REPLIES,
          LINK_FEEDBACK,
          HELLOS,
          HELLOS_WHEN_IDLE,
          HELLO_BREAKS,
          LOCAL_REPAIR,
          NEIGHBOUR_ROUTES,
          REBOOT_WAIT,
          MAX_JITTER,
          PacketBuffer.BUFFER_SIZE,
          PacketBuffer.BUFFER_TIMEOUT,
          ACTIVE_ROUTE_TIMEOUT,
          MY_ROUTE_TIMEOUT,
          DELETE_PERIOD,
          NET_DIAMETER,
          NODE_TRAVERSAL_TIME,
          NET_TRAVERSAL_TIME,
          PATH_DISCOVERY_TIME,
          RREQ_RETRIES,
          RREQ_RATELIMIT,
          RERR_RATELIMIT,
          TTL_START,
          TTL_INCREMENT,
          TTL_THRESHOLD,
          TIMEOUT_BUFFER,
          HELLO_INTERVAL,
          HELLO_JITTER,
          ALLOWED_HELLO_LOSS,
          MAX_REPAIR_TTL,
          LOCAL_ADD_TTL);

  private AodvParameters() {}

  /**
   * The bound that §6.8 asks for. With rings it is §10's formula. Without them §10's value leaves
   * out the back-off of §6.3 and would end before the last try, so the waits are added up instead.
   */
  private static long discoverySpan(Parameters given) {
    int retries = given.get(RREQ_RETRIES);
    long traversal = given.get(NET_TRAVERSAL_TIME);
    if (!given.get(EXPANDING_RING)) {
      return times(Math.pow(2, retries + 1) - 1, traversal);
    }
    int growth = Math.max(0, given.get(TTL_THRESHOLD) - given.get(TTL_START));
    int rings = growth / given.get(TTL_INCREMENT) + 1;
    return times(rings + retries, traversal);
  }

  /** §10: with Hellos it must be more than the silence that breaks a link. */
  private static long activeRouteTimeout(Parameters given) {
    long withHellos = helloLifetime(given) + given.get(HELLO_INTERVAL);
    return Math.max(Time.seconds(3), given.get(HELLOS) ? withHellos : 0);
  }

  static long helloLifetime(Parameters given) {
    return times(given.get(ALLOWED_HELLO_LOSS), given.get(HELLO_INTERVAL));
  }

  /** A multiple of a duration that cannot overflow, whatever the user has set. */
  static long times(double factor, long duration) {
    return Math.round(Math.min(factor * duration, LONGEST_TIME));
  }

  private static Parameter<Long> derived(
      String name, String description, String formula, Function<Parameters, Long> value) {
    return interval(name, 0, description).derived(formula, value);
  }
}
