package org.backhop.lab.chart;

import static java.util.stream.Collectors.joining;

import com.google.common.xml.XmlEscapers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An SVG or HTML element. Text and attribute values are always escaped; nothing goes in raw. */
public final class Markup {
  private final String tag;
  private final Map<String, String> attributes = new LinkedHashMap<>();

  /** Elements and strings. */
  private final List<Object> content = new ArrayList<>();

  public Markup(String tag) {
    this.tag = tag;
  }

  public Markup set(String name, String value) {
    attributes.put(name, value);
    return this;
  }

  public Markup set(String name, double value) {
    return set(name, number(value));
  }

  public Markup text(String text) {
    content.add(text);
    return this;
  }

  public Markup add(Markup element) {
    content.add(element);
    return this;
  }

  /** Adds an element and returns it. */
  public Markup child(String childTag) {
    Markup child = new Markup(childTag);
    content.add(child);
    return child;
  }

  String tag() {
    return tag;
  }

  Map<String, String> attributes() {
    return attributes;
  }

  List<Markup> children() {
    return content.stream().filter(Markup.class::isInstance).map(Markup.class::cast).toList();
  }

  /** Without that of its children. */
  String ownText() {
    return content.stream()
        .filter(String.class::isInstance)
        .map(String.class::cast)
        .collect(joining());
  }

  /** A coordinate, to a hundredth of a pixel. */
  public static String number(double value) {
    return BigDecimal.valueOf(Math.round(value * 100), 2).stripTrailingZeros().toPlainString();
  }

  @Override
  public String toString() {
    StringBuilder out = new StringBuilder();
    write(out);
    return out.toString();
  }

  private void write(StringBuilder out) {
    out.append('<').append(tag);
    attributes.forEach(
        (name, value) ->
            out.append(' ')
                .append(name)
                .append("=\"")
                .append(XmlEscapers.xmlAttributeEscaper().escape(value))
                .append('"'));
    out.append('>');
    if (tag.equals("meta")) {
      return;
    }
    boolean onlyElements = content.stream().allMatch(Markup.class::isInstance);
    for (Object each : content) {
      if (each instanceof Markup element) {
        element.write(out.append(onlyElements ? "\n" : ""));
      } else {
        out.append(XmlEscapers.xmlContentEscaper().escape((String) each));
      }
    }
    out.append("</").append(tag).append('>');
  }
}
