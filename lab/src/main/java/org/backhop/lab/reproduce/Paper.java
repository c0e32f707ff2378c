package org.backhop.lab.reproduce;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.backhop.lab.chart.Figure;
import org.backhop.lab.input.Value;
import org.backhop.lab.input.Yaml;

/** A folder's {@code claims.yaml}: what a paper states, and where each statement is measured. */
public final class Paper {
  public static final String FILE = "claims.yaml";

  /** Of what becomes part of a file's name. */
  static final String NAME = "[a-z0-9][a-z0-9-]*";

  static final String NAME_FORM = "lower-case letters, digits and hyphens";

  private final String name;
  private final String title;
  private final boolean quick;
  private final RunTable table;
  private final List<Curve> curves = new ArrayList<>();
  private final Map<String, Source> sources = new LinkedHashMap<>();
  private final List<Claim> claims = new ArrayList<>();

  /** With {@code quick}, each source is cut as its entry says. */
  public Paper(Path folder, boolean quick) {
    this(folder, quick, 1);
  }

  /** Each simulated source gets {@code seedFactor} times its seeds. */
  public Paper(Path folder, boolean quick, int seedFactor) {
    Value document = Yaml.read(folder.resolve(FILE)).allowKeys("title", "sources", "claims");
    name = String.valueOf(folder.toAbsolutePath().normalize().getFileName());
    title = document.get("title").text();
    this.quick = quick;
    table = new RunTable(folder);
    for (Map.Entry<String, Value> each : document.get("sources").entries().entrySet()) {
      Value entry = each.getValue();
      if (!each.getKey().matches(NAME)) {
        throw entry.error("a source's name is made of " + NAME_FORM);
      }
      Value cut = quick ? entry.get("quick") : Yaml.parse("", folder);
      Source source = source(each.getKey(), entry, cut, seedFactor);
      sources.put(each.getKey(), source);
      entry.get("figures").items().forEach(figure -> curves.add(Curve.read(figure, source)));
    }
    document
        .get("claims")
        .entriesAsWritten()
        .forEach((id, claim) -> claims.add(new Claim(id, claim, sources)));
  }

  /** The names of the papers in a folder. */
  public static List<String> namesIn(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(entry -> Files.isRegularFile(entry.resolve(FILE)))
          .map(entry -> String.valueOf(entry.getFileName()))
          .sorted()
          .toList();
    }
  }

  private Source source(String name, Value source, Value cut, int seedFactor) {
    if (source.get("graphs").isPresent()) {
      return GraphSource.read(name, source, cut);
    }
    if (source.get("model").isPresent()) {
      return new ModelSource(name, source, cut);
    }
    return new RunSource(name, source, cut, seedFactor, table);
  }

  String name() {
    return name;
  }

  String title() {
    return title;
  }

  List<Source> sources() {
    return List.copyOf(sources.values());
  }

  List<Claim> claims() {
    return claims;
  }

  boolean isQuick() {
    return quick;
  }

  RunTable table() {
    return table;
  }

  List<RunSource> simulated() {
    return sources.values().stream()
        .filter(RunSource.class::isInstance)
        .map(RunSource.class::cast)
        .toList();
  }

  List<PlannedRun> runs() {
    return sources.values().stream().flatMap(source -> source.runs().stream()).toList();
  }

  /** The recorded runs whose scenario has changed since, or has left the plan. */
  List<RunTable.Row> outdated() {
    Set<String> planned =
        simulated().stream().flatMap(RunSource::plannedScenarios).collect(toSet());
    return table.recorded().stream()
        .filter(row -> !planned.contains(row.key().scenario()))
        .toList();
  }

  /** The figures of some of its sources, each named after the paper and the source. */
  List<Figure> figures(Collection<Source> wanted) {
    List<Check> checks = claims.stream().flatMap(Claim::allChecks).toList();
    List<Figure> figures = new ArrayList<>();
    for (Source source : wanted) {
      List<Curve> listed = curves(source);
      List<Figure> drawn =
          listed.isEmpty()
              ? source.figures()
              : listed.stream().flatMap(curve -> curve.draw(checks).stream()).toList();
      String prefix = name + "-" + source.name() + "-";
      drawn.forEach(one -> figures.add(one.prefixed(prefix)));
    }
    return figures;
  }

  /** Those that a source's entry lists. */
  List<Curve> curves(Source source) {
    return curves.stream().filter(curve -> curve.measurement().source().equals(source)).toList();
  }
}
