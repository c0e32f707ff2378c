package org.backhop.lab.chart;

/**
 * A finished drawing.
 *
 * @param name its file's name without the ending: ours, never a user's text
 */
public record Figure(String name, String caption, Markup svg) {
  /** The text of a file of its own. */
  public String document() {
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + svg + "\n";
  }
}
