package org.backhop.lab.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.backhop.api.BadInputException;
import org.backhop.api.text.Spelling;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.Parser;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** Builds nodes from SnakeYAML's events. Values stay text: YAML's types and tags play no part. */
final class YamlParser {
  static final int MOST_DEPTH = 32;
  static final int MOST_ALIASES = 1000;

  /** Counted with every alias written out. */
  static final int MOST_VALUES = 300_000;

  static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");

  private final Origin source;
  private final boolean keepsLines;
  private final Parser events;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private int aliases;
  private int values;
  private int deepest;

  private record Anchored(Node node, int values, int depth) {}

  private YamlParser(String text, Origin source, boolean keepsLines) {
    // SnakeYAML copies what it has buffered at each refill, so a small buffer makes it quadratic.
    LoadSettings settings =
        LoadSettings.builder()
            .setCodePointLimit(Integer.MAX_VALUE)
            .setBufferSize(text.length() + 2)
            .build();
    this.source = source;
    this.keepsLines = keepsLines;
    this.events = new ParserImpl(settings, new StreamReader(settings, text));
  }

  static Node parse(String text, Origin source) {
    return parse(text, source, true);
  }

  /** Every node of the result has the given origin. */
  static Node parseDefault(String text, Origin origin) {
    boolean collection = text.startsWith("[") || text.startsWith("{");
    return collection ? parse(text, origin, false) : new Node.Scalar(origin, text);
  }

  private static Node parse(String text, Origin source, boolean keepsLines) {
    try {
      return new YamlParser(withoutStrayTabs(text), source, keepsLines).document();
    } catch (MarkedYamlEngineException e) {
      throw new BadInputException(source.at(line(e.getProblemMark())) + ": " + explain(e), e);
    } catch (ReaderException e) {
      long line = 1 + text.codePoints().limit(e.getPosition()).filter(c -> c == '\n').count();
      String character = String.format("U+%04X", e.getCodePoint());
      throw new BadInputException(
          source.at((int) line) + ": the control character " + character + " is not allowed", e);
    } catch (YamlEngineException e) {
      throw new BadInputException(source + ": not valid YAML: " + e.getMessage(), e);
    }
  }

  private static String explain(MarkedYamlEngineException e) {
    if (e.getProblem().contains("TAB")) {
      return "YAML does not allow a tab in the indentation; use blanks";
    }
    int begun = line(e.getContextMark());
    boolean elsewhere = e.getContextMark().isPresent() && begun != line(e.getProblemMark());
    return "not valid YAML: "
        + e.getProblem()
        + (elsewhere ? " (" + e.getContext() + " that begins on line " + begun + ")" : "");
  }

  private static int line(Optional<Mark> mark) {
    return mark.map(Mark::getLine).orElse(0) + 1;
  }

  /** A tab is ambiguous only where it indents something. SnakeYAML refuses others too. */
  private static String withoutStrayTabs(String text) {
    if (text.indexOf('\t') < 0) {
      return text;
    }
    StringBuilder result = new StringBuilder();
    for (String line : text.split("\n", -1)) {
      String content = line.stripLeading();
      if (!content.isEmpty() && !content.startsWith("#")) {
        result.append(line, 0, line.length() - content.length());
      }
      result.append(content.replace('\t', ' ')).append('\n');
    }
    return result.toString();
  }

  private Node document() {
    events.next();
    Node root = new Node.Absent(source);
    while (!events.checkEvent(Event.ID.StreamEnd)) {
      events.next();
      Node next = node(0);
      events.next();
      if (root instanceof Node.Absent) {
        root = next;
      } else if (!(next instanceof Node.Absent)) {
        throw error(next.origin(), "a second YAML document begins here; a file may hold only one");
      }
    }
    return root;
  }

  private Node node(int depth) {
    Event event = events.next();
    Origin origin = keepsLines ? source.at(line(event.getStartMark())) : source;
    if (event instanceof AliasEvent alias) {
      return follow(alias.getAlias().getValue(), origin, depth);
    }
    int valuesBefore = values;
    int deepestBefore = deepest;
    deepest = depth;
    count(1, depth, origin);
    Node node;
    if (event instanceof ScalarEvent scalar) {
      boolean absent = scalar.isPlain() && NULLS.contains(scalar.getValue());
      node = absent ? new Node.Absent(origin) : new Node.Scalar(origin, scalar.getValue());
    } else if (event.getEventId() == Event.ID.SequenceStart) {
      node = sequence(origin, depth, ((CollectionStartEvent) event).isFlow());
    } else {
      node = mapping(origin, depth, ((CollectionStartEvent) event).isFlow());
    }
    Anchored anchored = new Anchored(node, values - valuesBefore, deepest - depth);
    ((NodeEvent) event).getAnchor().ifPresent(name -> anchors.put(name.getValue(), anchored));
    deepest = Math.max(deepest, deepestBefore);
    return node;
  }

  private Node follow(String name, Origin origin, int depth) {
    Anchored anchored = anchors.get(name);
    if (anchored == null) {
      throw error(origin, Spelling.unknown("anchor", name, anchors.keySet()));
    }
    if (++aliases > MOST_ALIASES) {
      throw error(origin, "over the limit of " + MOST_ALIASES + " aliases");
    }
    count(anchored.values(), depth + anchored.depth(), origin);
    return anchored.node();
  }

  private void count(int more, int depth, Origin origin) {
    values += more;
    deepest = Math.max(deepest, depth);
    if (values > MOST_VALUES) {
      throw error(origin, "over the limit of " + MOST_VALUES + " values, with aliases written out");
    }
    if (depth > MOST_DEPTH) {
      throw error(origin, "nested deeper than the limit of " + MOST_DEPTH + " levels");
    }
  }

  private Node sequence(Origin origin, int depth, boolean flow) {
    List<Node> items = new ArrayList<>();
    Commas commas = new Commas();
    while (!events.checkEvent(Event.ID.SequenceEnd)) {
      commas.see(events.peekEvent());
      items.add(node(depth + 1));
    }
    events.next();
    // [0,1] is two numbers, but [0,25, 0,5] is hardly four.
    if (flow && commas.betweenDigits() != null && commas.anySpaced()) {
      throw error(origin, commas.complaint());
    }
    return new Node.Sequence(origin, items);
  }

  private Node mapping(Origin origin, int depth, boolean flow) {
    Map<String, Node.Entry> entries = new LinkedHashMap<>();
    List<Node> merged = new ArrayList<>();
    Commas commas = new Commas();
    while (!events.checkEvent(Event.ID.MappingEnd)) {
      commas.see(events.peekEvent());
      Node key = node(depth + 1);
      commas.see(events.peekEvent());
      Node value = node(depth + 1);
      if (flow && commas.betweenDigits() != null && value instanceof Node.Absent) {
        throw error(key.origin(), commas.complaint());
      }
      if (!(key instanceof Node.Scalar name)) {
        throw error(key.origin(), "a key must be a plain name");
      }
      if (name.text().equals("<<")) {
        merged.addAll(value instanceof Node.Sequence several ? several.items() : List.of(value));
        continue;
      }
      Node.Entry entry = new Node.Entry(name.text(), key.origin(), value);
      Node.Entry first = entries.put(Spelling.canonical(name.text()), entry);
      if (first != null) {
        throw error(
            key.origin(), "the key '" + name.text() + "' is already given at " + first.origin());
      }
    }
    events.next();
    for (Node each : merged) {
      if (!(each instanceof Node.Mapping other)) {
        throw error(origin, "'<<' merges maps only");
      }
      other.entries().forEach(entries::putIfAbsent);
    }
    return new Node.Mapping(origin, entries);
  }

  private static BadInputException error(Origin origin, String cause) {
    return new BadInputException(origin + ": " + cause);
  }
}
