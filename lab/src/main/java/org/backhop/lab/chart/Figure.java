package org.backhop.lab.chart;

import java.util.Optional;

/**
 * A finished drawing.
 *
 * @param name its files' name without the ending, which is safe in a path
 * @param data a chart's values as CSV. A chart is a {@link Column} wide, and is also written as PDF
 */
public record Figure(String name, String caption, Markup svg, Optional<String> data) {
  /** A drawing that is no chart, such as a map. */
  public Figure(String name, String caption, Markup svg) {
    this(name, caption, svg, Optional.empty());
  }

  public Figure prefixed(String prefix) {
    return new Figure(prefix + name, caption, svg, data);
  }

  public Figure captioned(String other) {
    return new Figure(name, other, svg, data);
  }

  /** The text of a file of its own. */
  public String document() {
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + svg + "\n";
  }
}
