package org.backhop.lab.result;

import com.google.gson.JsonObject;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.backhop.api.Metrics;
import org.backhop.lab.output.Json;
import org.backhop.lab.output.Numbers;

/** Says in one sentence why a run, or the mean of several, delivered well below its ceiling. */
public final class Shortfall {
  private static final double WELL_BELOW = 0.05;
  private static final String FATES = PacketFate.PREFIX;

  /** From about here, 802.11 begins to lose frames to hidden nodes faster than it repeats them. */
  private static final double CONGESTED = 0.5;

  /** Fewer false breaks than this can be chance, on any channel. */
  private static final int SEVERAL = 5;

  private final Map<String, Double> figures;

  private Shortfall(Map<String, Double> figures) {
    this.figures = figures;
  }

  /**
   * Empty where delivery is near the ceiling.
   *
   * @param figures a record's single values, and each fate's share of the packets as {@code
   *     fates.NAME}
   */
  public static Optional<String> explain(Map<String, Double> figures) {
    Shortfall shortfall = new Shortfall(figures);
    return shortfall.share() > WELL_BELOW ? Optional.of(shortfall.cause()) : shortfall.silentTcp();
  }

  static Optional<String> explain(JsonObject record) {
    Map<String, Double> figures = new HashMap<>();
    record
        .keySet()
        .forEach(key -> figures.computeIfAbsent(key, unused -> Json.number(record, key)));
    double generated = record.get("generated").getAsDouble();
    record
        .getAsJsonObject("fates")
        .asMap()
        .forEach((fate, packets) -> figures.put(FATES + fate, packets.getAsDouble() / generated));
    return explain(figures);
  }

  /** TCP generates only what it can send, so its ratio stays high however little gets through. */
  private Optional<String> silentTcp() {
    double flows = get(DeliverySection.SILENT_TCP);
    return flows > 0
        ? Optional.of(
            Numbers.brief(flows, 3)
                + " of the TCP flows never connected, and the delivery ratio leaves them out")
        : Optional.empty();
  }

  private double share() {
    return get("ceiling_two_way") - get("delivery_ratio");
  }

  private String cause() {
    if (get(RebootCost.CUT_OFF) >= share() * get("generated") / 2) {
      return "%s packets needed a node that had restarted, and kept out of routing for %s s: the parameter reboot-wait turns that off"
          .formatted(count(RebootCost.CUT_OFF), count("mean_" + Metrics.REBOOT_WAIT));
    }
    boolean busy = get(ChannelSection.BUSIEST) >= CONGESTED;
    double feigned = get(ChannelSection.FALSE_BREAKS);
    if (feigned >= SEVERAL && feigned >= get(Metrics.ROUTE_BREAKS) / 2) {
      return "%s of %s route breaks were on links that still existed: %s"
          .formatted(
              count(ChannelSection.FALSE_BREAKS),
              count(Metrics.ROUTE_BREAKS),
              busy ? "the channel is congested" : lossOnAQuietChannel());
    }
    String fate = commonestFate();
    String packets = Numbers.percent(get(FATES + fate)) + " of the packets ";
    return busy
        ? "%s ended as \"%s\", and the busiest node sensed frames %s of the time: the channel is congested"
            .formatted(
                packets.strip(),
                PacketFate.inWords(fate),
                Numbers.percent(get(ChannelSection.BUSIEST)))
        : packets + meaning(fate);
  }

  private String lossOnAQuietChannel() {
    return get(ChannelSection.FADING) > 0
        ? "frames are fading, or colliding"
        : "frames are colliding";
  }

  /** On a channel that has room. */
  private String meaning(String fate) {
    return switch (PacketFate.of(fate)) {
      case NO_ROUTE, BUFFER_FULL, BUFFER_TIMEOUT -> "got no route" + searches();
      case UNDER_WAY -> "were still waiting or travelling when the run ended" + searches();
      case RETRY_LIMIT, LINK_BROKEN -> "met a broken link before their route was mended";
      case LOST_ON_AIR -> "were sent with no acknowledgement, and never arrived";
      case QUEUE_FULL -> "found a queue full: they come in bursts that it cannot hold";
      case TTL_EXPIRED -> "ran out of hops: routes loop";
      case NODE_DOWN -> "were in a node that went off";
      case BLACKHOLE -> "were dropped by a black hole";
      default -> "ended as \"" + PacketFate.inWords(fate) + "\"";
    };
  }

  private String searches() {
    String failed =
        get(Metrics.SEARCH_FAILURES) >= 0.5
            ? "; %s of %s searches failed"
                .formatted(count(Metrics.SEARCH_FAILURES), count(Metrics.ROUTE_DISCOVERIES))
            : "";
    return get(DeliverySection.ONE_WAY) > 0
        ? "%s; %s of the links are one-way, and a reply cannot return over those"
            .formatted(failed, Numbers.percent(get(DeliverySection.ONE_WAY)))
        : failed;
  }

  private String commonestFate() {
    return figures.keySet().stream()
        .filter(key -> key.startsWith(FATES) && !key.equals(FATES + PacketFate.DELIVERED.key()))
        .sorted()
        .max(Comparator.comparingDouble(this::get))
        .orElse(FATES + PacketFate.OTHER.key())
        .substring(FATES.length());
  }

  /** NaN, which fails every comparison, where the run leaves a figure undefined. */
  private double get(String key) {
    return figures.getOrDefault(key, Double.NaN);
  }

  private long count(String key) {
    return Math.round(get(key));
  }
}
