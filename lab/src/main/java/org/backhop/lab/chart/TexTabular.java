package org.backhop.lab.chart;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import org.backhop.lab.output.TexText;

/** A {@link Table} in LaTeX. Its numbers are lined up on their ±. */
record TexTabular(int labelColumns, List<String> headings, List<List<String>> rows) {
  private static final String MARGIN = " ± ";

  /** In the pixels of {@link Svg#wrap}: about as wide as a number with its interval. */
  private static final double HEADING_ROOM = 100;

  String text() {
    StringBuilder form = new StringBuilder();
    List<String> heads = new ArrayList<>();
    for (int column = 0; column < headings.size(); column++) {
      String side = column < labelColumns ? "l" : hasMargins(column) ? "c" : "r";
      String head = stack(headings.get(column), side);
      form.append(hasMargins(column) ? "r@{}l" : side);
      heads.add(hasMargins(column) ? "\\multicolumn{2}{c}{" + head + "}" : head);
    }
    return """
        \\begin{tabular}{%s}
        \\hline\\noalign{\\smallskip}
        %s \\\\[2pt]
        \\hline\\noalign{\\smallskip}
        %s\\hline
        \\end{tabular}
        """
        .formatted(
            form, String.join("\n  & ", heads), rows.stream().map(this::row).collect(joining()));
  }

  private String row(List<String> row) {
    List<String> cells = new ArrayList<>();
    for (int column = 0; column < row.size(); column++) {
      String cell = row.get(column);
      int split = cell.indexOf(MARGIN);
      if (column < labelColumns) {
        cells.add(TexText.of(cell));
      } else if (split >= 0) {
        cells.add(number(cell.substring(0, split)));
        cells.add("${}\\pm{}$" + number(cell.substring(split + MARGIN.length())));
      } else {
        cells.add(number(cell) + (hasMargins(column) ? " &" : ""));
      }
    }
    return String.join(" & ", cells) + " \\\\\n";
  }

  private boolean hasMargins(int column) {
    return column >= labelColumns
        && rows.stream().anyMatch(row -> row.get(column).contains(MARGIN));
  }

  private static String number(String text) {
    if (text.equals("-")) {
      return "--";
    }
    return text.startsWith("-") ? "$-$" + TexText.of(text.substring(1)) : TexText.of(text);
  }

  /** A heading in short lines, with its unit on the last. */
  private static String stack(String heading, String side) {
    int unit = heading.endsWith(")") ? heading.lastIndexOf(" (") : -1;
    List<String> lines =
        new ArrayList<>(Svg.wrap(unit < 0 ? heading : heading.substring(0, unit), HEADING_ROOM));
    if (unit >= 0) {
      lines.add(heading.substring(unit + 1));
    }
    String text = lines.stream().map(TexText::of).collect(joining("\\\\"));
    return lines.size() < 2
        ? text
        : "\\begin{tabular}[b]{@{}%s@{}}%s\\end{tabular}".formatted(side, text);
  }
}
