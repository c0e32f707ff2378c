package org.backhop.lab.imports;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.backhop.lab.imports.Flows.Flow;
import org.backhop.lab.imports.Flows.Span;

/** GloMoSim's app.conf. A count of 0 means no limit, and an end of 0 the end of the run. */
final class GloMoSimTraffic implements Format<Flows> {
  private static final String CBR = "CBR FROM TO ITEMS SIZE INTERVAL START END";
  private static final String FTP = "FTP/GENERIC FROM TO ITEMS SIZE START END";
  private static final Set<String> FROM_TRACES = Set.of("FTP", "TELNET", "HTTP", "HTTPD");

  // Those of GloMoSim's TCP.
  private static final int SEGMENT_BYTES = 512;
  private static final int WINDOW_BYTES = 16384;

  private final Scope scope;
  private final List<Flow> flows = new ArrayList<>();

  GloMoSimTraffic(Scope scope) {
    this.scope = scope;
  }

  /** A name and then a number, which no line of Tcl in a traffic file is. */
  static boolean recognises(String line) {
    return line.matches("(?s)[A-Za-z/]++\\s++\\d.*");
  }

  @Override
  public void line(String text, Place place) {
    String content = Format.withoutComment(text);
    if (content.isEmpty()) {
      return;
    }
    List<String> words = words(content);
    String application = words.get(0).toUpperCase(Locale.ROOT);
    if (FROM_TRACES.contains(application)) {
      throw place.error(
          application
              + " draws on GloMoSim's own traffic traces, which Backhop does not have; use CBR or"
              + " FTP/GENERIC");
    }
    boolean cbr = application.equals("CBR");
    if (cbr ? words.size() != 8 : !application.equals("FTP/GENERIC") || words.size() != 7) {
      throw place.error("expected " + CBR + " or " + FTP + ", not " + Place.quote(content));
    }
    int from = place.whole("a node's number", words.get(1), 0);
    int to = place.whole("a node's number", words.get(2), 0);
    long items = place.whole("the number of items", words.get(3), 0);
    int size = place.whole("the size", words.get(4), 1);
    Span span = span(words.get(words.size() - 2), words.get(words.size() - 1), place);
    if (cbr) {
      double interval = GloMoSimClock.seconds(words.get(5), place);
      if (interval <= 0) {
        throw place.error("the interval must be more than zero");
      }
      long most = items == 0 ? Long.MAX_VALUE : items;
      var sender = new Flows.Cbr(flows.size(), List.of(span), interval, most, false);
      flows.add(new Flow(place, from, to, size, sender));
    } else {
      var sender = new Flows.Tcp(span, WINDOW_BYTES / SEGMENT_BYTES, items * size);
      flows.add(new Flow(place, from, to, SEGMENT_BYTES, sender));
    }
    scope.checkFlows(flows.size(), place);
  }

  /** A unit that stands apart joins its number. */
  private static List<String> words(String content) {
    List<String> words = new ArrayList<>();
    for (String word : content.split("\\s+", 20)) {
      if (words.size() > 1 && GloMoSimClock.isUnit(word)) {
        words.set(words.size() - 1, words.get(words.size() - 1) + word);
      } else {
        words.add(word);
      }
    }
    return words;
  }

  private static Span span(String start, String end, Place place) {
    long startNs = GloMoSimClock.nanos(start, place);
    long endNs = GloMoSimClock.nanos(end, place);
    if (endNs != 0 && endNs <= startNs) {
      throw place.error("the end must be later than the start, or 0 for the end of the run");
    }
    return new Span(startNs, endNs == 0 ? Long.MAX_VALUE : endNs);
  }

  @Override
  public Flows finish() {
    return new Flows(flows, List.of(), List.of());
  }
}
