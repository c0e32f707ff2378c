package org.backhop.lab.report;

import static java.util.Map.entry;

import java.util.List;
import java.util.Map;
import org.backhop.lab.chart.KeyNames;
import org.backhop.lab.chart.Measure;
import org.backhop.lab.result.PacketFate;

/** The words and the unit for each key of the result record. */
final class ResultMeasures {
  private static final Map<String, Measure> KNOWN =
      Map.ofEntries(
          count("generated", "Packets generated"),
          count("delivered", "Packets delivered"),
          count("left_source", "Packets that left their source"),
          share("delivery_ratio", "Delivered"),
          share("goodput", "Goodput"),
          share("ceiling_two_way", "Ceiling, two-way links"),
          share("ceiling_any_links", "Ceiling, any links"),
          share("one_way_link_share", "One-way links"),
          kilobytes("delivered_bytes", "Payload delivered"),
          entry("throughput_bps", Measure.of("Throughput", "kb/s", 1e-3)),
          time("mean_delay_s", "Mean delay"),
          time("median_delay_s", "Median delay"),
          time("p95_delay_s", "95th percentile of delay"),
          time("jitter_s", "Jitter"),
          entry("mean_hops", Measure.of("Path length", "hops")),
          count("tcp_segments_sent", "TCP segments sent"),
          count("tcp_segments_received", "TCP segments received"),
          count("tcp_flows_unconnected", "TCP flows that never connected"),
          count("control_packets", "Control packets"),
          kilobytes("control_bytes", "Control traffic"),
          count("arp_packets", "ARP packets"),
          count("normalised_routing_load", "Normalised routing load"),
          count("frames", "Frames sent"),
          kilobytes("frame_bytes", "Traffic on the air"),
          kilobytes("control_frame_bytes", "Control traffic on the air"),
          kilobytes("mac_overhead_bytes", "MAC overhead"),
          share("channel_busy", "Channel busy"),
          share("channel_busy_max", "Channel busy at the busiest node"),
          count("search_failures", "Failed route discoveries"),
          count("false_breaks", "Route breaks on existing links"),
          time("mean_discovery_delay_s", "Mean discovery delay"),
          share("discovery_success_ratio", "Successful discoveries"),
          share("discovery_echo_ratio", "Discoveries with an echo"),
          time("discovery_mean_delay_s", "Mean discovery delay"),
          entry("discovery_mean_hops_there", Measure.of("Path there", "hops")),
          entry("discovery_mean_hops_back", Measure.of("Path back", "hops")),
          entry("control_bytes_per_discovery", Measure.of("Control traffic per discovery", "B")),
          entry("control_bytes_per_node_s", Measure.of("Control traffic per node", "B/s")),
          entry("energy_j", Measure.of("Energy used", "J")),
          entry("first_death_s", Measure.of("Time of the first empty battery", "s")),
          count("dead_nodes", "Nodes with an empty battery"));

  /** The endings by which any other key gives its unit. */
  private static final List<Map.Entry<String, String>> ENDINGS =
      List.of(
          entry("_per_s", "1/s"),
          entry("_s", "s"),
          entry("_ms", "ms"),
          entry("_m", "m"),
          entry("_bytes", "B"),
          entry("_bps", "b/s"),
          entry("_j", "J"),
          entry("_db", "dB"),
          entry("_dbm", "dBm"),
          entry("_hops", "hops"));

  private ResultMeasures() {}

  static Measure of(String key) {
    Measure known = KNOWN.get(key);
    if (known != null) {
      return known;
    }
    if (key.startsWith(PacketFate.PREFIX)) {
      return Measure.share("Packets with the fate " + PacketFate.inWords(fate(key)));
    }
    Map.Entry<String, String> ending =
        ENDINGS.stream()
            .filter(each -> key.endsWith(each.getKey()) && key.length() > each.getKey().length())
            .findFirst()
            .orElse(entry("", ""));
    String words = KeyNames.spelledOut(key.substring(0, key.length() - ending.getKey().length()));
    Measure measure = Measure.of(words, ending.getValue());
    // A counter is never negative, but what a protocol observes may be.
    return key.matches("(protocol_)?mean_.*") ? measure.signed(words) : measure;
  }

  static String fate(String key) {
    return key.substring(PacketFate.PREFIX.length());
  }

  private static Map.Entry<String, Measure> count(String key, String words) {
    return entry(key, Measure.of(words, ""));
  }

  private static Map.Entry<String, Measure> share(String key, String words) {
    return entry(key, Measure.share(words));
  }

  private static Map.Entry<String, Measure> time(String key, String words) {
    return entry(key, Measure.of(words, "ms", 1e3));
  }

  private static Map.Entry<String, Measure> kilobytes(String key, String words) {
    return entry(key, Measure.of(words, "kB", 1e-3));
  }
}
