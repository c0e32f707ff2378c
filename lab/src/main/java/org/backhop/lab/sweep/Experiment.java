package org.backhop.lab.sweep;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.backhop.api.BadInputException;
import org.backhop.api.text.Spelling;
import org.backhop.lab.chart.KeyNames;
import org.backhop.lab.input.Overrides;
import org.backhop.lab.input.Value;
import org.backhop.lab.input.Yaml;

/**
 * A scenario or a program, the points at which to run it, and the seeds that every point gets.
 *
 * @param document the experiment's own YAML
 * @param keys the varied keys, in the file's order
 */
public record Experiment(
    String name,
    Value document,
    Subject subject,
    List<String> keys,
    List<Point> points,
    List<Integer> seeds) {
  public static final int MOST_RUNS = 100_000;
  private static final int LONGEST_LABEL = 80;
  private static final List<String> KEYS =
      List.of(
          "scenario",
          "program",
          "set",
          "vary",
          "seeds",
          "compare",
          "plot",
          "labels",
          "tolerances",
          "timeout");

  public static Experiment read(Path file) {
    Value document = Yaml.read(file);
    if (!document.isMap() || document.get("nodes").isPresent()) {
      throw document.error(
          "an experiment is a map with the keys scenario (or program), vary and seeds");
    }
    String name = String.valueOf(file.getFileName()).replaceFirst("\\.ya?ml(\\.gz)?$", "");
    return of(name, document, subject(document.allowKeys(KEYS), file));
  }

  private static Subject subject(Value document, Path file) {
    document.atMostOneOf("scenario", "program");
    if (document.get("program").isPresent()) {
      Path folder = file.getParent() != null ? file.getParent() : Path.of("");
      return ProgramCommand.read(document.get("program"), document.get("timeout"), folder);
    }
    if (document.get("timeout").isPresent()) {
      throw document.get("timeout").error("only a 'program' takes this");
    }
    Path scenario = document.get("scenario").file();
    return new Subject.ScenarioFile(scenario, Yaml.read(scenario));
  }

  private static Experiment of(String name, Value document, Subject subject) {
    List<Axis> axes = Axis.readAll(document.get("vary"), subject);
    List<Integer> seeds = Seeds.read(document.get("seeds").or("1"));
    double points =
        axes.stream().mapToDouble(axis -> axis.levels().size()).reduce(1, (a, b) -> a * b);
    if (points * seeds.size() > MOST_RUNS) {
      throw document.error(tooMany(points * seeds.size()));
    }
    Experiment experiment =
        new Experiment(
            name,
            document,
            subject,
            axes.stream().map(Axis::key).toList(),
            cross(axes, Axis.changes(document.get("set"))),
            seeds);
    // Refuses a bad 'compare', 'plot' or 'labels' now, and not after all the runs.
    experiment.comparedKey();
    experiment.plotted();
    experiment.labels();
    return experiment;
  }

  /** The key along which differences are paired: {@code compare}, or the protocol, or the first. */
  public Optional<String> comparedKey() {
    Value compare = document.get("compare");
    if (compare.isPresent()) {
      return variedKey(
          compare.choice("varied key", keys.stream().map(Spelling::canonical).toList()));
    }
    return variedKey("protocol").or(() -> keys.stream().findFirst());
  }

  /** The keys of the result record that get figures beyond the usual ones. */
  List<String> plotted() {
    return document.get("plot").oneOrMore().stream().map(Value::text).distinct().toList();
  }

  /** The user's own words for varied keys and keys of the record, by canonical key. */
  Map<String, String> labels() {
    Map<String, String> labels = new LinkedHashMap<>();
    for (Map.Entry<String, Value> label : document.get("labels").entries().entrySet()) {
      String words = label.getValue().text().strip();
      label
          .getValue()
          .require(
              !words.isEmpty() && words.length() <= LONGEST_LABEL,
              "words for an axis, of 1 to " + LONGEST_LABEL + " characters");
      labels.put(label.getKey(), words);
    }
    return labels;
  }

  /** What figures call the varied keys. */
  public KeyNames keyNames() {
    return (subject instanceof ProgramCommand ? KeyNames.PLAIN : KeyNames.SCENARIO).with(labels());
  }

  /** As the tables spell it. */
  private Optional<String> variedKey(String canonical) {
    return keys.stream().filter(key -> Spelling.canonical(key).equals(canonical)).findFirst();
  }

  /** With the seeds from 1 to {@code count}. */
  public Experiment withSeeds(int count) {
    return withSeeds(count, Seeds.following(0, count));
  }

  /** With other seeds, written as the key {@code seeds} takes them. */
  public Experiment withSeeds(Value written) {
    List<Integer> others = Seeds.read(written);
    return withSeeds(others.size(), others.stream());
  }

  private Experiment withSeeds(long count, Stream<Integer> others) {
    if ((double) count * points.size() > MOST_RUNS) {
      throw new BadInputException(tooMany((double) count * points.size()));
    }
    return new Experiment(name, document, subject, keys, points, others.toList());
  }

  /** With {@code factor} times as many seeds: its own, and those that follow the greatest. */
  public Experiment withMoreSeeds(int factor) {
    long count = (long) factor * seeds.size();
    Stream<Integer> more = Seeds.following(Collections.max(seeds), count - seeds.size());
    return withSeeds(count, Stream.concat(seeds.stream(), more));
  }

  /** With only the points whose settings pass. */
  public Experiment keeping(Predicate<Map<String, String>> wanted) {
    return withPoints(points.stream().filter(point -> wanted.test(point.settings())).toList());
  }

  /** With a scenario key set at every point, over anything that the file gives it. */
  public Experiment with(String dottedKey, Value value) {
    Map<String, Value> change = Map.of(Spelling.canonical(dottedKey), value);
    return withPoints(points.stream().map(point -> extended(point, Map.of(), change)).toList());
  }

  /** The same from {@code --set KEY=VALUE} options, which may not undo a varied key. */
  public Experiment with(List<String> assignments) {
    Experiment result = this;
    for (String assignment : assignments) {
      Value value =
          Overrides.parse(
              subject instanceof Subject.ScenarioFile file ? file.document() : document,
              assignment);
      String key = Spelling.canonical(value.key());
      boolean inCases = points.stream().map(each -> each.changes().get(key)).distinct().count() > 1;
      if (key.equals("seed") || variedKey(key).isPresent() || inCases) {
        throw value.error("the experiment varies this key");
      }
      result = result.with(key, value);
    }
    return result;
  }

  /** The scenario at a point, with the seed that its file gives. */
  public Value scenarioAt(Point point) {
    Value result = scenarioFile().document();
    for (Map.Entry<String, Value> change : point.changes().entrySet()) {
      result = Overrides.set(result, change.getKey(), change.getValue());
    }
    return result;
  }

  Subject.ScenarioFile scenarioFile() {
    if (subject instanceof Subject.ScenarioFile file) {
      return file;
    }
    throw document.error("this needs a 'scenario', and cannot run a 'program'");
  }

  private Experiment withPoints(List<Point> others) {
    return new Experiment(name, document, subject, keys, others, seeds);
  }

  private static List<Point> cross(List<Axis> axes, Map<String, Value> fixed) {
    List<Point> points = List.of(extended(new Point(Map.of(), Map.of()), Map.of(), fixed));
    for (Axis axis : axes) {
      List<Point> crossed = new ArrayList<>();
      for (Point point : points) {
        for (Axis.Level level : axis.levels()) {
          crossed.add(extended(point, Map.of(axis.key(), level.label()), level.changes()));
        }
      }
      points = crossed;
    }
    return points;
  }

  /** Outer keys go first, so that a new {@code radio} does not wipe out a {@code radio.range}. */
  private static Point extended(Point point, Map<String, String> setting, Map<String, Value> more) {
    Map<String, String> settings = new LinkedHashMap<>(point.settings());
    settings.putAll(setting);
    Map<String, Value> merged = new LinkedHashMap<>(point.changes());
    merged.putAll(more);
    Map<String, Value> changes = new LinkedHashMap<>();
    merged.entrySet().stream()
        .sorted(Comparator.comparingInt(change -> change.getKey().split("[.\\[]", -1).length))
        .forEach(change -> changes.put(change.getKey(), change.getValue()));
    return new Point(settings, changes);
  }

  private static String tooMany(double runs) {
    return "%.0f runs are over the limit of %d for one experiment".formatted(runs, MOST_RUNS);
  }
}
