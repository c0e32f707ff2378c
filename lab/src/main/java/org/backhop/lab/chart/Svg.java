package org.backhop.lab.chart;

import java.util.ArrayList;
import java.util.List;

/** The shapes and text that all figures are made of. Lengths are in pixels. */
public final class Svg {
  public static final double FONT_SIZE = 12;
  public static final double LINE_HEIGHT = 17;

  /** From one line of a wrapped text to the next. */
  static final double LEADING = 14;

  public static final String INK = "#222";

  private static final int LONGEST_LABEL = 60;

  private Svg() {}

  /** A white sheet. The title is for screen readers and tooltips. */
  public static Markup sheet(double width, double height, String title) {
    Markup svg =
        new Markup("svg")
            .set("xmlns", "http://www.w3.org/2000/svg")
            .set("width", width)
            .set("height", height)
            .set("viewBox", "0 0 " + Markup.number(width) + " " + Markup.number(height))
            .set("font-family", "Helvetica, Arial, sans-serif")
            .set("font-size", FONT_SIZE)
            .set("fill", INK)
            .set("role", "img");
    svg.child("title").text(title);
    return svg.add(rectangle(0, 0, width, height).set("fill", "#fff"));
  }

  public static Markup rectangle(double x, double y, double width, double height) {
    return new Markup("rect").set("x", x).set("y", y).set("width", width).set("height", height);
  }

  public static Markup circle(double x, double y, double radius) {
    return new Markup("circle").set("cx", x).set("cy", y).set("r", radius);
  }

  /** An open line through x1, y1, x2, y2 and so on. */
  public static Markup line(String colour, double... coordinates) {
    return new Markup("polyline")
        .set("points", points(coordinates))
        .set("fill", "none")
        .set("stroke", colour);
  }

  public static Markup polygon(String colour, double... coordinates) {
    return new Markup("polygon").set("points", points(coordinates)).set("fill", colour);
  }

  /**
   * One line of text, centred on {@code y}.
   *
   * @param anchor which part of it is at {@code x}: start, middle or end
   */
  public static Markup text(double x, double y, String anchor, String text) {
    return new Markup("text")
        .set("x", x)
        .set("y", y + 0.35 * FONT_SIZE)
        .set("text-anchor", anchor)
        .text(text);
  }

  /** Several lines, centred on {@code y} together. */
  static Markup lines(double x, double y, String anchor, List<String> lines) {
    Markup group = new Markup("g");
    for (int i = 0; i < lines.size(); i++) {
      group.add(text(x, y + (i - (lines.size() - 1) / 2.0) * LEADING, anchor, lines.get(i)));
    }
    return group;
  }

  /** Breaks text at blanks, and inside a word only if that is too long. None for an empty text. */
  static List<String> wrap(String text, double room) {
    List<String> lines = new ArrayList<>();
    String rest = text.replaceAll("\\s+", " ").strip();
    while (!rest.isEmpty()) {
      int end = rest.offsetByCodePoints(0, 1);
      while (end < rest.length()
          && width(rest.substring(0, rest.offsetByCodePoints(end, 1))) <= room) {
        end = rest.offsetByCodePoints(end, 1);
      }
      int blank = end < rest.length() ? rest.lastIndexOf(' ', end) : -1;
      end = blank > 0 ? blank : end;
      lines.add(rest.substring(0, end));
      rest = rest.substring(end).stripLeading();
    }
    return lines;
  }

  /** A colour thinned with white. Publishers' checks of a PDF may refuse real transparency. */
  static String tint(String colour, double strength) {
    StringBuilder pale = new StringBuilder("#");
    for (float part : channels(colour)) {
      pale.append("%02x".formatted(Math.round(255 * (1 - strength * (1 - part)))));
    }
    return pale.toString();
  }

  /** Red, green and blue from 0 to 1, of #rgb or #rrggbb. */
  static float[] channels(String colour) {
    int digits = colour.length() / 3;
    float[] parts = new float[3];
    for (int i = 0; i < parts.length; i++) {
      int part = Integer.parseInt(colour, 1 + i * digits, 1 + (i + 1) * digits, 16);
      parts[i] = part / (digits == 1 ? 15f : 255f);
    }
    return parts;
  }

  /** The room that text needs. It errs on the wide side, since the reader's fonts are unknown. */
  public static double width(String text) {
    return FONT_SIZE * text.codePoints().mapToDouble(Svg::ems).sum();
  }

  public static double widest(List<String> texts) {
    return texts.stream().mapToDouble(Svg::width).max().orElse(0);
  }

  /** Cuts the middle out of a long label, since file names tend to differ at their ends. */
  public static String brief(String label) {
    int length = label.codePointCount(0, label.length());
    if (length <= LONGEST_LABEL) {
      return label;
    }
    return label.substring(0, label.offsetByCodePoints(0, LONGEST_LABEL / 2))
        + "…"
        + label.substring(label.offsetByCodePoints(0, length - LONGEST_LABEL / 2));
  }

  private static double ems(int character) {
    if (character >= 0x2e80 || "mwMW%@".indexOf(character) >= 0) {
      return 1;
    }
    if (" .,:;'-()[]/fijlrt".indexOf(character) >= 0) {
      return 0.36;
    }
    return Character.isUpperCase(character) ? 0.75 : 0.6;
  }

  private static String points(double[] coordinates) {
    StringBuilder points = new StringBuilder();
    for (int i = 0; i < coordinates.length; i++) {
      points.append(i == 0 ? "" : i % 2 == 0 ? " " : ",").append(Markup.number(coordinates[i]));
    }
    return points.toString();
  }
}
