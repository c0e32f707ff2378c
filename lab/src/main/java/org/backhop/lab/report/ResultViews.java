package org.backhop.lab.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.backhop.lab.chart.Measure;
import org.backhop.lab.chart.View;
import org.backhop.lab.chart.View.Metric;
import org.backhop.lab.result.PacketFate;
import org.backhop.lab.stats.Grid;

/** Which keys of the result record a report draws, with their names and units. */
final class ResultViews {
  private static final String FATES = "fates";

  static final View DELIVERY =
      new View(
          "delivery",
          "Packets delivered. A ceiling is the share whose ends were connected when they were"
              + " generated.",
          Measure.share("Delivered"),
          List.of(new Metric("delivery_ratio", "")),
          List.of(
              new Metric("ceiling_two_way", "Ceiling, two-way links"),
              new Metric("ceiling_any_links", "Ceiling, any links")));

  private static final View DELAY =
      view("delay", "mean_delay_s", Measure.of("Mean delay", "ms", 1e3), "Of delivered packets.");
  private static final View HOPS =
      view("hops", "mean_hops", Measure.of("Path length", "hops"), "Of delivered packets.");
  private static final View CONTROL =
      view(
          "control-packets",
          "control_packets",
          Measure.of("Control packets", ""),
          "Every hop counts as a transmission.");
  private static final View LOAD =
      view(
          "routing-load",
          "normalised_routing_load",
          Measure.of("Routing load", "packets"),
          "Control packets for each delivered packet.");
  private static final View BYTES =
      view(
          "control-bytes",
          "control_bytes",
          Measure.of("Control traffic", "kB", 1e-3),
          "With IP and UDP headers.");
  private static final View GOODPUT =
      view(
          "goodput",
          "goodput",
          Measure.share("Goodput"),
          "Packets delivered, of those that left their source.");
  private static final View DISCOVERIES =
      view(
          "discoveries",
          "route_discoveries",
          Measure.of("Route discoveries", ""),
          "A simulator's own protocols do not report these.");

  static final List<View> COMPARED = List.of(DELIVERY, DELAY, LOAD);
  static final List<View> TABULATED = List.of(DELIVERY, DELAY, HOPS, CONTROL, LOAD, BYTES);

  private ResultViews() {}

  private static View view(String name, String key, Measure measure, String caption) {
    return View.of(name, caption, measure, new Metric(key, ""));
  }

  /** All but delivery. */
  static List<View> others() {
    return List.of(DELAY, HOPS, CONTROL, LOAD, BYTES, GOODPUT, DISCOVERIES);
  }

  /** With which the names of all figures begin. */
  static List<String> names() {
    return Stream.concat(Stream.of(FATES, DELIVERY.name()), others().stream().map(View::name))
        .toList();
  }

  /** The view of a paired difference. */
  static View less(View view, String reference) {
    Measure measure = view.measure();
    return new View(
        view.name() + "-difference",
        measure.name() + ", less that of " + reference + ".",
        measure.difference(),
        view.metrics(),
        List.of());
  }

  /** The fates that some packet met, delivery first. */
  static View fates(Grid grid) {
    List<Metric> fates = new ArrayList<>();
    grid.cells().stream()
        .flatMap(cell -> cell.metrics().entrySet().stream())
        .filter(metric -> metric.getKey().startsWith(FATES + ".") && metric.getValue().mean() > 0)
        .map(Map.Entry::getKey)
        .distinct()
        .sorted(
            Comparator.comparing((String key) -> !fate(key).equals(PacketFate.DELIVERED.key()))
                .thenComparing(Comparator.naturalOrder()))
        .forEach(key -> fates.add(new Metric(key, PacketFate.inWords(fate(key)))));
    return new View(
        FATES, "Generated packets by their fate.", Measure.share("Packets"), fates, List.of());
  }

  /** A fate has the same colour in every report. */
  static List<String> colours(View fates) {
    return fates.metrics().stream()
        .map(metric -> PacketFate.of(fate(metric.key())).colour())
        .toList();
  }

  private static String fate(String key) {
    return key.substring(FATES.length() + 1);
  }
}
