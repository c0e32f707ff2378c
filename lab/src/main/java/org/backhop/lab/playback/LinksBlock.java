package org.backhop.lab.playback;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.backhop.api.Time;
import org.backhop.lab.network.LinkFacts;
import org.backhop.lab.network.LinkGraph;
import org.backhop.lab.network.Network;

/** Each direction of each link, with the times between which it exists. */
final class LinksBlock implements Block.Content {
  private static final long SHORTEST_STEP = Time.millis(100);
  private static final long PRECISION = Time.millis(1);
  private static final long MOST_SAMPLES = 1000;

  /** Some seconds of work. Each sample costs a test for every pair of nodes. */
  private static final long MOST_PAIRS = 100_000_000;

  private record Span(int from, int to, long start, long end) {}

  private final LinkFacts facts;
  private final List<Span> spans = new ArrayList<>();

  /** Samples the graph, and then finds the moment of each change between two samples. */
  LinksBlock(LinkFacts facts, long duration) {
    this.facts = facts;
    Network network = facts.network();
    long samples =
        Math.max(1, Math.min(MOST_SAMPLES, MOST_PAIRS / network.size() / network.size()));
    long step = Math.max(SHORTEST_STEP, duration / samples);
    Map<List<Integer>, Long> starts = new HashMap<>();
    LinkGraph before = network.linksAt(0);
    boolean changes = network.changes();
    for (long earlier = 0; changes && earlier < duration - 1; earlier += step) {
      long later = Math.min(earlier + step, duration - 1);
      LinkGraph after = network.linksAt(later);
      for (List<Integer> link : onlyIn(after, before)) {
        starts.put(link, change(link, earlier, later));
      }
      for (List<Integer> link : onlyIn(before, after)) {
        end(link, starts, change(link, earlier, later));
      }
      before = after;
    }
    for (int from = 0; from < network.size(); from++) {
      for (int to : before.outNeighbours(from)) {
        end(List.of(from, to), starts, duration + PRECISION);
      }
    }
  }

  private void end(List<Integer> link, Map<List<Integer>, Long> starts, long time) {
    spans.add(new Span(link.get(0), link.get(1), starts.getOrDefault(link, 0L), time));
  }

  private static List<List<Integer>> onlyIn(LinkGraph one, LinkGraph other) {
    List<List<Integer>> links = new ArrayList<>();
    for (int from = 0; from < one.size(); from++) {
      for (int to : one.outNeighbours(from)) {
        if (!other.has(from, to)) {
          links.add(List.of(from, to));
        }
      }
    }
    return links;
  }

  /** Never later than the change, so that a frame which found the link gone is not drawn on it. */
  private long change(List<Integer> link, long earlier, long later) {
    boolean was = facts.exists(link.get(0), link.get(1), earlier);
    while (later - earlier > PRECISION) {
      long middle = (earlier + later) / 2;
      if (facts.exists(link.get(0), link.get(1), middle) == was) {
        earlier = middle;
      } else {
        later = middle;
      }
    }
    return earlier / PRECISION * PRECISION;
  }

  /** Both directions of a pair are kept or neither, lest a link seem to be one-way. */
  @Override
  public void write(JsonWriter json, int stride) throws IOException {
    json.beginArray();
    for (Span span : spans) {
      if (Block.keeps((long) span.from + span.to, stride)) {
        json.beginArray()
            .value(span.from)
            .value(span.to)
            .value(Block.micros(span.start))
            .value(Block.micros(span.end))
            .endArray();
      }
    }
    json.endArray();
  }
}
