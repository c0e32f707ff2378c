package org.backhop.lab.sweep;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.backhop.api.text.Spelling;
import org.backhop.lab.input.Value;
import org.jspecify.annotations.Nullable;

/**
 * An experiment's {@code program}. It is split into words before any value goes in, and no shell
 * ever reads it, so a value is always part of one argument.
 *
 * @param folder the experiment's, in which the program runs
 */
record ProgramCommand(Value written, List<String> words, Path folder, @Nullable Duration timeout)
    implements Subject {
  static final String SEED = "seed";
  static final String OUT = "out";

  /** Doubled braces stand for single ones. */
  private static final Pattern PLACEHOLDER =
      Pattern.compile("\\{(\\{[^{}]*})}|\\{([\\p{L}_][\\p{L}\\d_.:-]*)}");

  private static final Pattern WORD =
      Pattern.compile("\\G\\s*((?:'[^']*'|\"[^\"]*\"|[^\\s'\"])++)");
  private static final Pattern QUOTED = Pattern.compile("'([^']*)'|\"([^\"]*)\"");
  private static final Pattern SHELL_OPERATOR =
      Pattern.compile("(\\d?[<>]|[|&;]).*", Pattern.DOTALL);

  static ProgramCommand read(Value program, Value timeout, Path folder) {
    List<String> words =
        program.isList() ? program.items().stream().map(Value::text).toList() : split(program);
    program.require(!words.isEmpty() && !words.get(0).isEmpty(), "a command");
    if (!timeout.isPresent()) {
      return new ProgramCommand(program, words, folder, null);
    }
    timeout.require(timeout.nanos() > 0, "more than zero");
    return new ProgramCommand(program, words, folder, Duration.ofNanos(timeout.nanos()));
  }

  /** Whether the program gets its seed as an argument too. */
  boolean takesSeed() {
    return placeholders(words.stream()).contains(SEED);
  }

  /**
   * The words of one run. One with a key whose value is null is left out.
   *
   * @param out what goes in for the run's own folder
   */
  List<String> at(Point point, int seed, String out) {
    Map<String, Optional<String>> values = new HashMap<>();
    values.put(SEED, Optional.of(Integer.toString(seed)));
    values.put(OUT, Optional.of(out));
    point.changes().forEach((key, value) -> values.put(Spelling.canonical(key), text(value)));
    Set<String> used = placeholders(words.stream());
    for (String key : used) {
      if (!values.containsKey(key)) {
        throw written.error(
            "nothing gives {%s} a value%s; 'vary' or 'set' can, and {{%s}} stands for the braces"
                .formatted(key, point.settings().isEmpty() ? "" : " at " + point.name(), key));
      }
    }
    point.changes().forEach((key, value) -> requireUsed(key, value, used));
    List<String> result = new ArrayList<>();
    for (String word : words) {
      if (placeholders(Stream.of(word)).stream()
          .allMatch(key -> valueOf(values, key).isPresent())) {
        result.add(PLACEHOLDER.matcher(word).replaceAll(match -> replacement(match, values)));
      } else if (result.isEmpty()) {
        throw written.error("the program's name has no value at " + point.name());
      }
    }
    if (result.stream().anyMatch(word -> word.indexOf('\0') >= 0)) {
      throw written.error("an argument cannot hold the character zero");
    }
    return result;
  }

  private static void requireUsed(String key, Value value, Set<String> used) {
    if (!used.contains(Spelling.canonical(key))) {
      throw value.error("'program' has no {" + key + "}, so this would change nothing");
    }
  }

  private static String replacement(MatchResult match, Map<String, Optional<String>> values) {
    return Matcher.quoteReplacement(
        match.group(1) != null
            ? match.group(1)
            : valueOf(values, Spelling.canonical(match.group(2))).orElseThrow());
  }

  private static Optional<String> valueOf(Map<String, Optional<String>> values, String key) {
    return values.getOrDefault(key, Optional.empty());
  }

  private static Optional<String> text(Value value) {
    return value.isPresent() ? Optional.of(value.text()) : Optional.empty();
  }

  private static Set<String> placeholders(Stream<String> words) {
    Set<String> keys = new TreeSet<>();
    words
        .flatMap(word -> PLACEHOLDER.matcher(word).results())
        .filter(match -> match.group(2) != null)
        .forEach(match -> keys.add(Spelling.canonical(match.group(2))));
    return keys;
  }

  /** At blanks, except within quotes. */
  private static List<String> split(Value program) {
    String text = program.text();
    List<String> words = new ArrayList<>();
    int end = 0;
    for (Matcher word = WORD.matcher(text); word.find(); end = word.end()) {
      if (SHELL_OPERATOR.matcher(word.group(1)).matches()) {
        throw program.error(
            "no shell reads this, so '%s' cannot work; each run's output is kept for you"
                .formatted(word.group(1)));
      }
      words.add(QUOTED.matcher(word.group(1)).replaceAll(ProgramCommand::unquoted));
    }
    if (end < text.length()) {
      throw program.error("a quote is not closed");
    }
    return words;
  }

  private static String unquoted(MatchResult quoted) {
    return Matcher.quoteReplacement(Objects.requireNonNullElse(quoted.group(1), quoted.group(2)));
  }
}
