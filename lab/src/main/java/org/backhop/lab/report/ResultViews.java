package org.backhop.lab.report;

import static org.backhop.lab.report.ResultMeasures.fate;

import com.google.common.base.Ascii;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.backhop.api.text.Spelling;
import org.backhop.lab.chart.Measure;
import org.backhop.lab.chart.View;
import org.backhop.lab.chart.View.Metric;
import org.backhop.lab.result.PacketFate;
import org.backhop.lab.stats.Grid;

/** Which keys of the result record a report draws. */
final class ResultViews {
  static final String DELIVERY = "delivery_ratio";
  static final String THROUGHPUT = "throughput_bps";

  private static final List<String> CEILINGS = List.of("ceiling_two_way", "ceiling_any_links");
  private static final String FATES_FILE = "fates";

  private record Usual(String key, String file, String caption) {}

  private static final List<Usual> USUAL =
      List.of(
          new Usual(
              DELIVERY,
              "delivery",
              "Packets delivered. A ceiling is the share whose ends were connected when they were"
                  + " generated."),
          new Usual(THROUGHPUT, "throughput", "Delivered payload, of all flows together."),
          new Usual("mean_delay_s", "delay", "Of delivered packets."),
          new Usual("mean_hops", "hops", "Of delivered packets."),
          new Usual("control_packets", "control-packets", "Every hop counts as a transmission."),
          new Usual(
              "normalised_routing_load",
              "routing-load",
              "Control packets for each delivered packet."),
          new Usual("control_bytes", "control-bytes", "With IP and UDP headers."),
          new Usual("goodput", "goodput", "Packets delivered, of those that left their source."),
          new Usual(
              "route_discoveries",
              "discoveries",
              "A simulator's own protocols do not report these."));

  private final Map<String, String> labels;
  private final Map<String, View> views = new LinkedHashMap<>();

  /**
   * The usual views, and one for each of some more keys.
   *
   * @param labels the user's words in place of ours, by canonical key
   */
  ResultViews(List<String> more, Map<String, String> labels) {
    this.labels = labels;
    USUAL.forEach(usual -> add(usual.key, usual.file, usual.caption));
    more.forEach(key -> add(key, fileFor(key), "The key " + key + " of the result record."));
  }

  private void add(String key, String file, String caption) {
    List<Metric> limits =
        key.equals(DELIVERY)
            ? CEILINGS.stream().map(limit -> new Metric(limit, measure(limit).name())).toList()
            : List.of();
    views.putIfAbsent(
        key, new View(file, caption, measure(key), List.of(new Metric(key, "")), limits));
  }

  /** A plug-in's key may be any text. With no dash, the name is none of a numbered figure. */
  private String fileFor(String key) {
    String file = Ascii.truncate(key.replaceAll("\\W", "_"), 100, "");
    List<String> taken = views.values().stream().map(View::name).toList();
    while (file.equals(FATES_FILE) || taken.contains(file)) {
      file += "_";
    }
    return file;
  }

  Measure measure(String key) {
    Measure measure = ResultMeasures.of(key);
    return measure.named(labels.getOrDefault(Spelling.canonical(key), measure.name()));
  }

  List<View> of(List<String> keys) {
    return keys.stream().distinct().flatMap(key -> Stream.ofNullable(views.get(key))).toList();
  }

  static List<String> usualKeys() {
    return USUAL.stream().map(Usual::key).toList();
  }

  /** For a grid that has the time as a key. */
  List<View> overTime() {
    return List.of(
        View.of(
            "delivery-over-time",
            "Of the packets generated in each period, those delivered at any time.",
            measure(DELIVERY),
            new Metric(DELIVERY, "")),
        View.of(
            "throughput-over-time",
            "The payload that arrived in each period.",
            measure(THROUGHPUT),
            new Metric(THROUGHPUT, "")));
  }

  /** The view of a paired difference. */
  static View minus(View view, String reference) {
    Measure measure = view.measure();
    return new View(
        view.name() + "-difference",
        measure.name() + ", minus that of " + reference + ".",
        measure.minus(reference),
        view.metrics(),
        List.of());
  }

  /** The fates that some packet met, delivery first. */
  static View fates(Grid grid) {
    List<Metric> fates = new ArrayList<>();
    grid.cells().stream()
        .flatMap(cell -> cell.metrics().entrySet().stream())
        .filter(
            metric -> metric.getKey().startsWith(PacketFate.PREFIX) && metric.getValue().mean() > 0)
        .map(Map.Entry::getKey)
        .distinct()
        .sorted(
            Comparator.comparing((String key) -> !fate(key).equals(PacketFate.DELIVERED.key()))
                .thenComparing(Comparator.naturalOrder()))
        .forEach(key -> fates.add(new Metric(key, PacketFate.inWords(fate(key)))));
    return new View(
        FATES_FILE, "Generated packets by their fate.", Measure.share("Packets"), fates, List.of());
  }

  /** A fate has the same colour in every report. */
  static List<String> colours(View fates) {
    return fates.metrics().stream()
        .map(metric -> PacketFate.of(fate(metric.key())).colour())
        .toList();
  }
}
