package org.backhop.lab.reproduce;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.backhop.api.text.Spelling;
import org.backhop.lab.chart.Figure;
import org.backhop.lab.chart.KeyNames;
import org.backhop.lab.chart.Plots;
import org.backhop.lab.input.Value;
import org.backhop.lab.stats.Estimate;
import org.backhop.lab.stats.Grid;
import org.backhop.lab.study.Study;

/**
 * A study that needs no simulator. Each point is computed when it is first asked for.
 *
 * @param <R> the result at one point
 */
abstract class StudySource<R> implements Source {
  private final String name;
  private final Study<R> study;
  private final Points points;
  private final Map<Map<String, String>, R> results = new HashMap<>();

  /** Takes the study that {@code wanted} names. */
  StudySource(String name, List<Study<R>> studies, Value wanted, Value source, Value quick) {
    this.name = name;
    List<String> names = studies.stream().map(each -> Spelling.canonical(each.name())).toList();
    study = studies.get(names.indexOf(wanted.choice("study", names)));
    points =
        Points.of(
            study.keys(),
            study.combinations().stream().map(this::point).toList(),
            source.get("plan").allowKeys("keep").get("keep"),
            quick.allowKeys("keep").get("keep"));
  }

  /** What the study's views draw. */
  abstract Map<String, Estimate> metrics(R result);

  final R at(Map<String, String> point) {
    return results.computeIfAbsent(
        point, unused -> study.compute().apply(study.keys().stream().map(point::get).toList()));
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Points points() {
    return points;
  }

  @Override
  public KeyNames keyNames() {
    return Study.KEY_NAMES;
  }

  @Override
  public List<Figure> figures() {
    List<Grid.Cell> cells = new ArrayList<>();
    for (Map<String, String> point : points.kept()) {
      cells.add(new Grid.Cell(List.copyOf(point.values()), metrics(at(point))));
    }
    Plots plots = new Plots(new Grid(study.keys(), cells), keyNames());
    return study.views().stream()
        .flatMap(view -> plots.figures(view).stream())
        .map(one -> one.captioned(study.title() + ". " + one.caption()))
        .toList();
  }

  private Map<String, String> point(List<String> values) {
    Map<String, String> point = new LinkedHashMap<>();
    study.keys().forEach(key -> point.put(key, values.get(point.size())));
    return point;
  }
}
