package org.backhop.lab.imports;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What ns-2's movement and traffic files have in common: scheduling, constants, the names of nodes,
 * switching nodes off, and commands that change nothing in the network. It passes on the rest.
 */
final class Ns2Script {
  private static final Pattern NODE =
      Pattern.compile("\\$([A-Za-z]++)_?+(?:\\((\\d{1,9})\\)|(\\d{1,9}))");
  private static final Pattern INSTANCE =
      Pattern.compile(
          "\\[\\s*(God instance|create-god \\S+|Simulator instance|new Simulator)\\s*]");
  private static final Pattern SECONDS = Pattern.compile("(?<=\\d)[sS]$");
  private static final Set<String> CONTROL =
      Set.of("for", "foreach", "while", "if", "proc", "source", "eval", "exec", "expr");

  /** What a simulator or node is told only for nam or the trace. */
  private static final Set<String> COSMETIC =
      Set.of(
          "initial_node_pos",
          "color",
          "label",
          "shape",
          "add-mark",
          "delete-mark",
          "trace-annotate",
          "log-movement");

  private static final Set<String> OFF = Set.of("off", "shutdown");
  private static final Set<String> ON = Set.of("on", "startup");
  private static final int LONGEST_COMMAND = 10_000;

  private final Scope scope;
  private final Consumer<Command> handler;
  private final Map<String, String> constants = new HashMap<>();
  private final List<Command> switches = new ArrayList<>();
  private String pending = "";
  private @Nullable Place pendingSince;
  private @Nullable String nodeName;

  Ns2Script(Scope scope, Consumer<Command> handler) {
    this.scope = scope;
    this.handler = handler;
  }

  void line(String text, Place place) {
    Place start = pendingSince != null ? pendingSince : place;
    String whole = pending + text.stripTrailing();
    boolean continued = whole.endsWith("\\");
    Optional<List<List<String>>> commands = continued ? Optional.empty() : TclWords.split(whole);
    if (commands.isPresent()) {
      pending = "";
      pendingSince = null;
      commands.get().forEach(words -> take(new Command(start, Command.AT_LOAD, resolved(words))));
      return;
    }
    pending = continued ? whole.substring(0, whole.length() - 1) + " " : whole + "\n";
    pendingSince = start;
    if (pending.length() > LONGEST_COMMAND) {
      throw start.error("a quote, brace or bracket that opens here is never closed");
    }
  }

  /** Ends the script, and gives the times at which it has nodes off. */
  List<Downtime> finish() {
    if (pendingSince != null) {
      throw pendingSince.error("the command that begins here never ends; is the file cut short?");
    }
    List<Downtime> downtimes = new ArrayList<>();
    Map<Integer, Command> off = new TreeMap<>();
    switches.sort(Comparator.comparingLong(Command::timeNs));
    for (Command command : switches) {
      int node = node(command.word(0), command.place());
      if (OFF.contains(command.word(1))) {
        off.putIfAbsent(node, command);
      } else if (off.containsKey(node)) {
        Command since = off.remove(node);
        downtimes.add(new Downtime(since.place(), node, since.startNs(), command.startNs()));
      }
    }
    off.forEach(
        (node, since) ->
            downtimes.add(new Downtime(since.place(), node, since.startNs(), Long.MAX_VALUE)));
    return downtimes;
  }

  static boolean namesNode(String word) {
    return NODE.matcher(word).matches();
  }

  /** The number in {@code $node_(3)}, {@code $n(3)} or {@code $n3}. */
  int node(String word, Place place) {
    Matcher matcher = NODE.matcher(word);
    if (!matcher.matches()) {
      throw place.error(Place.quote(word) + " is not a node, such as $node_(3)");
    }
    if (nodeName != null && !nodeName.equals(matcher.group(1))) {
      throw place.error(
          Place.quote(word) + " is not one of $" + nodeName + "; nodes must have one name");
    }
    nodeName = matcher.group(1);
    return Integer.parseInt(matcher.group(matcher.group(2) != null ? 2 : 3));
  }

  /** The one command in a word such as {@code [new Agent/UDP]}. */
  Optional<Command> inBrackets(String word, Command outer) {
    if (!word.startsWith("[") || !word.endsWith("]")) {
      return Optional.empty();
    }
    return TclWords.split(word.substring(1, word.length() - 1))
        .filter(commands -> commands.size() == 1)
        .map(commands -> new Command(outer.place(), outer.timeNs(), resolved(commands.get(0))));
  }

  private List<String> resolved(List<String> words) {
    return words.stream().map(word -> constants.getOrDefault(word, word)).toList();
  }

  private void take(Command command) {
    Place place = command.place();
    String first = command.word(0);
    if (CONTROL.contains(first)) {
      throw place.error(
          "'" + first + "' would have to be run, and nothing in a file is; write out its result");
    }
    if (command.toSimulator() && command.word(1).equals("at") && !command.isScheduled()) {
      schedule(command);
    } else if (first.equals("set") && command.words().size() == 3 && !command.isScheduled()) {
      assign(command);
    } else if (command.words().stream().anyMatch(word -> word.contains("["))) {
      throw place.error(command + " needs a command to be run, and nothing in a file is");
    } else if (command.words().size() == 2
        && (OFF.contains(command.word(1)) || ON.contains(command.word(1)))) {
      switches.add(command);
      scope.checkEvents(switches.size(), place);
    } else if (!isIdle(command)) {
      handler.accept(command);
    }
  }

  /** God only keeps the shortest distances, for statistics. */
  private static boolean isIdle(Command command) {
    return command.word(0).equals("puts")
        || command.word(0).equals("$god_")
        || command.word(0).equals("$god")
        || (command.word(0).startsWith("$") && COSMETIC.contains(command.word(1)))
        || (command.is("random-motion", 1) && command.word(2).equals("0"));
  }

  private void assign(Command command) {
    String name = "$" + command.word(1);
    String value = command.word(2);
    if (!value.contains("[")) {
      constants.put(name, value);
      scope.checkEvents(constants.size(), command.place());
    } else if (!INSTANCE.matcher(value.replaceAll("\\s+", " ")).matches()) {
      constants.remove(name);
      handler.accept(command);
    }
  }

  private void schedule(Command command) {
    Place place = command.place();
    if (!command.is("at", 2)) {
      throw place.error("expected $ns_ at TIME \"COMMAND\", not " + command);
    }
    // ns-2 ignores a unit here, so any but seconds is left to be refused.
    long time = place.nanos(place.number(SECONDS.matcher(command.word(2)).replaceFirst("")));
    TclWords.split(command.word(3))
        .orElseThrow(() -> place.error("a quote, brace or bracket is not closed"))
        .forEach(words -> take(new Command(place, time, resolved(words))));
  }
}
