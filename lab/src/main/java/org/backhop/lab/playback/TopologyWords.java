package org.backhop.lab.playback;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.backhop.lab.network.LinkFacts;
import org.backhop.lab.network.LinkGraph;
import org.backhop.lab.network.NodeNumbers;
import org.backhop.lab.output.Numbers;
import org.jspecify.annotations.Nullable;

/** Says what links and paths there really were at a moment. */
final class TopologyWords {
  /** Some seconds of work. Each moment's graph costs a test for every pair of nodes. */
  private static final long MOST_PAIRS = 200_000_000;

  private record Graphs(long time, LinkGraph any, LinkGraph twoWay) {}

  private final LinkFacts facts;
  private final NodeNumbers numbers;
  private final boolean changes;
  private @Nullable Graphs last;
  private long pairs;
  private boolean gaveUp;

  TopologyWords(LinkFacts facts, NodeNumbers numbers) {
    this.facts = facts;
    this.numbers = numbers;
    this.changes = facts.network().changes();
  }

  /** Ends a sentence about a hop that succeeded. */
  String crossed(int from, int to, long time) {
    return switch (facts.state(from, to, time)) {
      case TWO_WAY -> " over a two-way link";
      case FORWARD_ONLY -> " over a one-way link";
      default ->
          facts.fades() ? ", which fading brings within reach" : ", at the very edge of its reach";
    };
  }

  String link(int from, int to, long time) {
    String sender = "node " + numbers.number(from);
    String receiver = "node " + numbers.number(to);
    String apart = String.format(Locale.ROOT, "%.1f m", facts.metres(from, to, time));
    String link = facts.fades() ? "By its mean power, the link " : "The link ";
    return switch (facts.state(from, to, time)) {
      case TWO_WAY -> link + "existed both ways, over " + apart;
      case FORWARD_ONLY ->
          link + "was one-way, over " + apart + ": " + receiver + " could hear, but not answer";
      case BROADCAST_ONLY ->
          link + "carried only broadcasts: " + apart + " is too far for the unicast rate";
      case BACKWARD_ONLY -> link + "existed only the other way, over " + apart;
      case NONE -> link + "did not exist: they were " + apart + " apart";
      case SENDER_OFF -> "The link did not exist: " + sender + " was off";
      case RECEIVER_OFF -> "The link did not exist: " + receiver + " was off";
    };
  }

  String failedLink(int from, int to, long time) {
    String cause =
        facts.fades()
            ? ", so fading or other frames are the likely cause"
            : ", so other frames are the likely cause";
    return link(from, to, time)
        + (facts.state(from, to, time) == LinkFacts.State.TWO_WAY ? cause : "");
  }

  String hearers(int node, long time) {
    return Numbers.count(
        IntStream.range(0, numbers.count())
            .filter(other -> other != node && facts.exists(node, other, time))
            .count(),
        "node");
  }

  /** Empty once too many moments have been asked about. */
  Optional<String> way(int from, int to, long time) {
    return shortestWay(from, to, time).map(way -> facts.fades() ? way + ", by mean power" : way);
  }

  private Optional<String> shortestWay(int from, int to, long time) {
    Graphs graphs = graphsAt(changes ? time : 0);
    if (graphs == null || from == to) {
      return Optional.empty();
    }
    String there = " to node " + numbers.number(to);
    int twoWay = graphs.twoWay.hopsFrom(from)[to];
    if (twoWay != LinkGraph.UNREACHABLE) {
      return Optional.of("Two-way links led" + there + " in " + Numbers.count(twoWay, "hop"));
    }
    if (graphs.any.hopsFrom(from)[to] == LinkGraph.UNREACHABLE) {
      return Optional.of("No path led" + there);
    }
    boolean back = graphs.any.hopsFrom(to)[from] != LinkGraph.UNREACHABLE;
    return Optional.of(
        "Every path" + there + " had a one-way link" + (back ? "" : ", and none led back"));
  }

  /** Whether {@link #way} has left something unsaid. */
  boolean gaveUp() {
    return gaveUp;
  }

  private @Nullable Graphs graphsAt(long time) {
    if (last == null || last.time != time) {
      if (pairs > MOST_PAIRS) {
        gaveUp = true;
        return null;
      }
      pairs += (long) numbers.count() * numbers.count();
      LinkGraph any = facts.network().linksAt(time);
      last = new Graphs(time, any, any.twoWay());
    }
    return last;
  }
}
