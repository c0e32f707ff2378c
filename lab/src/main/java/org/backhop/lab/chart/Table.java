package org.backhop.lab.chart;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.List;

/** Rows of text under headings, for a terminal, a page or a paper. */
public final class Table {
  private final int labelColumns;
  private final List<String> headings;
  private final List<List<String>> rows = new ArrayList<>();

  /** The first {@code labelColumns} are aligned left, and the rest, which hold numbers, right. */
  public Table(int labelColumns, List<String> headings) {
    this.labelColumns = labelColumns;
    this.headings = List.copyOf(headings);
  }

  public Table add(List<String> row) {
    checkArgument(row.size() == headings.size(), "%s does not fit %s", row, headings);
    rows.add(List.copyOf(row));
    return this;
  }

  /** With a line feed after each row. */
  public String text() {
    List<List<String>> lines = new ArrayList<>(rows);
    lines.add(0, headings);
    int[] widths = new int[headings.size()];
    for (List<String> line : lines) {
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.max(widths[i], line.get(i).length());
      }
    }
    StringBuilder text = new StringBuilder();
    for (List<String> line : lines) {
      StringBuilder row = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        String padding = " ".repeat(widths[i] - line.get(i).length());
        row.append("  ").append(i < labelColumns ? line.get(i) + padding : padding + line.get(i));
      }
      text.append(row.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }

  /** A LaTeX {@code tabular} that needs no package. */
  public String tex() {
    return new TexTabular(labelColumns, headings, rows).text();
  }

  Markup html() {
    Markup table = new Markup("table");
    fill(table.child("thead").child("tr"), "th", headings);
    Markup body = table.child("tbody");
    rows.forEach(row -> fill(body.child("tr"), "td", row));
    return table;
  }

  private void fill(Markup row, String tag, List<String> cells) {
    for (int i = 0; i < cells.size(); i++) {
      Markup cell = row.child(tag).text(cells.get(i));
      if (i < labelColumns) {
        cell.set("class", "label");
      }
    }
  }
}
