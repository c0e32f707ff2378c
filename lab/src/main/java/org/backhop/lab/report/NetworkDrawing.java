package org.backhop.lab.report;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.backhop.api.Time;
import org.backhop.contract.run.Fate;
import org.backhop.contract.run.FlowOutcome;
import org.backhop.contract.run.FlowPlan;
import org.backhop.contract.run.Loss;
import org.backhop.contract.run.NodePlan;
import org.backhop.contract.run.PathUse;
import org.backhop.contract.run.RunOutcome;
import org.backhop.contract.run.RunPlan;
import org.backhop.lab.chart.Figure;
import org.backhop.lab.chart.Legend;
import org.backhop.lab.chart.Markup;
import org.backhop.lab.chart.Page;
import org.backhop.lab.chart.Svg;
import org.backhop.lab.chart.Table;
import org.backhop.lab.network.LinkGraph;
import org.backhop.lab.network.Network;
import org.backhop.lab.network.NodeNumbers;
import org.backhop.lab.network.Position;
import org.backhop.lab.network.Trajectory;
import org.backhop.lab.output.Numbers;
import org.backhop.lab.playback.Playback;
import org.backhop.lab.result.PacketFate;

/** Draws one run: its nodes and links, the paths that data took, and where packets died. */
public final class NetworkDrawing {
  private static final String TWO_WAY = "#8c8c8c";
  private static final String ONE_WAY = "#e69f00";
  private static final String DATA = "#0072b2";
  private static final String LOSS = "#d7191c";
  private static final String FLOW_END = "#cfe8f7";

  private record Hop(int from, int to) {}

  private final RunPlan plan;
  private final RunOutcome outcome;
  private final NodeNumbers numbers;
  private final List<Trajectory> trajectories;
  private final boolean moves;
  private final String moment;
  private final LinkGraph links;
  private final NetworkMap map;
  private final Map<Hop, Long> carried =
      new TreeMap<>(Comparator.comparingInt(Hop::from).thenComparingInt(Hop::to));

  /** By node, then fate. */
  private final Map<Integer, Map<String, Long>> lost = new TreeMap<>();

  private NetworkDrawing(RunPlan plan, NodeNumbers numbers, RunOutcome outcome) {
    this.plan = plan;
    this.numbers = numbers;
    this.outcome = outcome;
    RunPlan.Builder allOn = plan.toBuilder();
    allOn.getNodesBuilderList().forEach(NodePlan.Builder::clearOutages);
    Network network = Network.of(allOn.build());
    trajectories = network.trajectories();
    moves = trajectories.stream().anyMatch(Trajectory::moves);
    boolean outages = plan.getNodesList().stream().anyMatch(node -> node.getOutagesCount() > 0);
    moment =
        (moves ? ", at the start only" : "")
            + (outages ? ", as if every node were on" : "")
            + (plan.getRadio().getNakagamiM() > 0 ? ", by mean power" : "");
    links = network.linksAt(0);
    map = new NetworkMap(trajectories);
    for (PathUse path : outcome.getPathsList()) {
      for (int i = 1; i < path.getNodesCount(); i++) {
        carried.merge(
            new Hop(path.getNodes(i - 1), path.getNodes(i)), path.getPackets(), Long::sum);
      }
    }
    for (Loss loss : outcome.getLossesList()) {
      if (PacketFate.of(loss.getFate()).isLoss()) {
        lost.computeIfAbsent(loss.getNode(), node -> new TreeMap<>())
            .merge(PacketFate.inWords(loss.getFate()), loss.getPackets(), Long::sum);
      }
    }
  }

  /** Writes network.html, network.svg and links.svg, from a run that traced its paths. */
  public static void write(RunPlan plan, NodeNumbers numbers, RunOutcome outcome, Path folder)
      throws IOException {
    new NetworkDrawing(plan, numbers, outcome).page().write(folder.resolve("network.html"), folder);
  }

  private Page page() {
    Page page =
        new Page(
            "%s, %s, seed %d"
                .formatted(
                    plan.getProtocol(), Numbers.count(links.size(), "node"), plan.getSeed()));
    page.paragraph(
        "To see the links, routes and packets at each moment, open "
            + Playback.FILE
            + " beside this page.");
    if (plan.getWarmUpNs() > 0) {
      page.paragraph(
          "Packets of the warm-up, the first "
              + Time.format(plan.getWarmUpNs())
              + ", are left out.");
    }
    page.figures(List.of(moves ? trackFigure() : trafficFigure()))
        .heading("Flows")
        .table(flowTable());
    long underWay =
        outcome.getFatesList().stream()
            .filter(fate -> PacketFate.of(fate.getName()) == PacketFate.UNDER_WAY)
            .mapToLong(Fate::getPackets)
            .sum();
    if (underWay > 0) {
      page.paragraph(
          "Still under way, or waiting for a route, when the run ended: "
              + Numbers.count(underWay, "packet")
              + ". These are not drawn.");
    }
    if (!lost.isEmpty()) {
      page.heading("Where packets died").table(lossTable());
    }
    return page.heading("Links").figures(List.of(linkFigure()));
  }

  private Figure linkFigure() {
    Markup svg = map.sheet("Links", linkLegend()).add(drawLinks(1)).add(drawNodes(new BitSet()));
    int twoWay = links.twoWay().linkCount();
    String caption =
        Numbers.count(twoWay / 2, "two-way link")
            + " and "
            + Numbers.count(links.linkCount() - twoWay, "one-way link");
    return new Figure("links", caption + moment + ".", svg);
  }

  /** A whole run's hops would join nodes that were never as far apart as in any one picture. */
  private Figure trackFigure() {
    NetworkTracks tracks =
        new NetworkTracks(map, trajectories, outcome.getJournal(), plan.getWarmUpNs());
    Legend legend =
        new Legend().add("a node's track", Svg.line(TWO_WAY, 0, 0, Legend.SAMPLE_WIDTH, 0));
    return new Figure(
        "network",
        "Where the nodes start and go, and where each lost packet was when it died.",
        map.sheet("Tracks and losses", withLossesAndEnds(legend, tracks.worst()))
            .add(tracks.drawTracks(TWO_WAY))
            .add(drawNodes(flowEnds()))
            .add(tracks.drawLosses(LOSS)));
  }

  private static Legend withLossesAndEnds(Legend legend, long worst) {
    if (worst > 0) {
      legend.add("died here, up to " + Numbers.count(worst, "packet"), sample(LOSS, 0.5, "none"));
    }
    return legend.add("source or destination", sample(FLOW_END, 1, Svg.INK));
  }

  private BitSet flowEnds() {
    BitSet ends = new BitSet();
    for (FlowPlan flow : plan.getFlowsList()) {
      ends.set(flow.getFrom());
      ends.set(flow.getTo());
    }
    return ends;
  }

  private Figure trafficFigure() {
    long busiest = carried.values().stream().max(Long::compare).orElse(0L);
    long worst = lost.keySet().stream().mapToLong(this::lostAt).max().orElse(0);
    Legend legend = linkLegend();
    if (busiest > 0) {
      legend.add("delivered data, up to " + Numbers.count(busiest, "packet"), sample(DATA, 3));
    }
    Markup svg =
        map.sheet("Paths and losses", withLossesAndEnds(legend, worst)).add(drawLinks(0.55));
    for (int node : lost.keySet()) {
      double radius = map.nodeRadius() + 3 + 13 * Math.sqrt((double) lostAt(node) / worst);
      svg.add(map.disc(node, radius, LOSS).set("fill-opacity", 0.5).set("class", "loss"));
    }
    carried.forEach(
        (hop, packets) -> {
          double share = Math.sqrt((double) packets / busiest);
          double width = 0.8 + 3.2 * share;
          Markup arrow = map.arrow(hop.from, hop.to, DATA, width, width / 2 + 2);
          arrow
              .child("title")
              .text(
                  name(hop.from) + " → " + name(hop.to) + ": " + Numbers.count(packets, "packet"));
          svg.add(arrow.set("opacity", Math.min(1, 0.3 + 1.5 * share)).set("class", "data"));
        });
    return new Figure(
        "network",
        "The paths of delivered packets, and where the others died, over the whole run.",
        svg.add(drawNodes(flowEnds())));
  }

  private static Legend linkLegend() {
    return new Legend()
        .add("two-way link", Svg.line(TWO_WAY, 0, 0, Legend.SAMPLE_WIDTH, 0))
        .add("one-way link", sample(ONE_WAY, 1));
  }

  private static Markup sample(String colour, double width) {
    return NetworkMap.arrow(
        List.of(new Position(0, 0), new Position(Legend.SAMPLE_WIDTH, 0)), colour, width);
  }

  private static Markup sample(String fill, double opacity, String stroke) {
    return Svg.circle(Legend.SAMPLE_WIDTH / 2, 0, 6.5)
        .set("fill", fill)
        .set("fill-opacity", opacity)
        .set("stroke", stroke);
  }

  /** The denser the network, the fainter its links. */
  private Markup drawLinks(double strength) {
    double degree = (double) links.linkCount() / links.size();
    double opacity = degree < 5 ? 1 : strength * Math.min(1, 12 / degree);
    Markup all = new Markup("g").set("opacity", Math.max(0.15, opacity));
    for (int from = 0; from < links.size(); from++) {
      for (int to : links.outNeighbours(from)) {
        if (!links.has(to, from)) {
          all.add(map.arrow(from, to, ONE_WAY, 1, 0).set("class", "one-way"));
        } else if (from < to) {
          all.add(map.line(from, to, TWO_WAY).set("class", "two-way"));
        }
      }
    }
    return all;
  }

  private Markup drawNodes(BitSet flowEnds) {
    Markup all = new Markup("g");
    for (int node = 0; node < links.size(); node++) {
      Markup drawn = map.node(node, name(node), flowEnds.get(node) ? FLOW_END : "#fff");
      drawn
          .child("title")
          .text("node " + name(node) + (lostAt(node) > 0 ? ": " + fates(node) : ""));
      all.add(drawn.set("class", "node"));
    }
    return all;
  }

  private Table flowTable() {
    Map<Integer, PathUse> commonest = new TreeMap<>();
    for (PathUse path : outcome.getPathsList()) {
      commonest.merge(path.getFlow(), path, (a, b) -> b.getPackets() > a.getPackets() ? b : a);
    }
    Table table =
        new Table(3, List.of("From", "To", "Commonest path", "On it", "Delivered", "Generated"));
    for (int i = 0; i < plan.getFlowsCount(); i++) {
      FlowOutcome result = outcome.getFlows(i);
      PathUse path = commonest.getOrDefault(i, PathUse.getDefaultInstance());
      table.add(
          List.of(
              name(plan.getFlows(i).getFrom()),
              name(plan.getFlows(i).getTo()),
              path.getNodesList().stream().map(this::name).collect(joining(" → ")),
              Long.toString(path.getPackets()),
              Long.toString(result.getDelivered()),
              Long.toString(result.getGenerated())));
    }
    return table;
  }

  private Table lossTable() {
    Table table = new Table(2, List.of("Node", "Fates", "Packets"));
    lost.keySet().stream()
        .sorted(Comparator.comparingLong(node -> -lostAt(node)))
        .forEach(node -> table.add(List.of(name(node), fates(node), Long.toString(lostAt(node)))));
    return table;
  }

  private long lostAt(int node) {
    return lost.getOrDefault(node, Map.of()).values().stream().mapToLong(Long::longValue).sum();
  }

  private String fates(int node) {
    return lost.getOrDefault(node, Map.of()).entrySet().stream()
        .map(fate -> fate.getValue() + " " + fate.getKey())
        .collect(joining(", "));
  }

  private String name(int node) {
    return Integer.toString(numbers.number(node));
  }
}
