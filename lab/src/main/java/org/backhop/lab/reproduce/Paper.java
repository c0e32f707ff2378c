package org.backhop.lab.reproduce;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.backhop.lab.input.Value;
import org.backhop.lab.input.Yaml;
import org.backhop.lab.sweep.Experiment;

/** A folder's {@code claims.yaml}: what a paper states, and where each statement is measured. */
public final class Paper {
  public static final String FILE = "claims.yaml";

  /** Of what becomes part of a file's name. */
  static final String NAME = "[a-z0-9][a-z0-9-]*";

  static final String NAME_FORM = "lower-case letters, digits and hyphens";

  private final String name;
  private final String title;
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
    // Sources that differ only in their cuts are one experiment at the published scale.
    Map<Path, Experiment> experiments = new HashMap<>();
    for (Map.Entry<String, Value> each : document.get("sources").entries().entrySet()) {
      if (!each.getKey().matches(NAME)) {
        throw each.getValue().error("a source's name is made of " + NAME_FORM);
      }
      Value cut = quick ? each.getValue().get("quick") : Yaml.parse("", folder);
      sources.put(
          each.getKey(), source(each.getKey(), each.getValue(), cut, seedFactor, experiments));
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

  private static Source source(
      String name, Value source, Value cut, int seedFactor, Map<Path, Experiment> read) {
    if (source.get("graphs").isPresent()) {
      return GraphSource.read(name, source, cut);
    }
    if (source.get("model").isPresent()) {
      return new ModelSource(name, source, cut);
    }
    Experiment experiment = read.computeIfAbsent(source.get("experiment").file(), Experiment::read);
    return new RunSource(name, source, cut, seedFactor, experiment);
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
}
