package org.backhop.lab.chart;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.io.Resources;
import com.google.common.primitives.Floats;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.text.Normalizer;
import java.util.Set;
import java.util.TreeSet;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.util.Matrix;

/**
 * Writes a chart's SVG shapes as a PDF, with its type embedded. The same chart always gives the
 * same bytes.
 */
final class PdfWriter {
  /** PDFBox's own, so no font of the system is needed. It has the widths of Helvetica and Arial. */
  private static final String FONT = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

  /** Any other would change the SVG and not the PDF. */
  private static final Set<String> ATTRIBUTES =
      Set.of(
          "x",
          "y",
          "width",
          "height",
          "cx",
          "cy",
          "r",
          "points",
          "fill",
          "stroke",
          "stroke-width",
          "stroke-dasharray",
          "text-anchor",
          "transform",
          "class");

  /** Where the control points of a Bézier quarter circle lie, in radii. */
  private static final float ARC = 0.5523f;

  private final TrueTypeFont typeface;
  private final CmapLookup glyphs;
  private final Set<String> lacking = new TreeSet<>();

  PdfWriter() throws IOException {
    // PDFBox touches AWT's colour classes, which would load X11's libraries if DISPLAY is set.
    System.setProperty("java.awt.headless", "true");
    byte[] file = Resources.toByteArray(Resources.getResource(PDDocument.class, FONT));
    typeface = new TTFParser().parse(new RandomAccessReadBuffer(file));
    // Ligatures would keep a reader's search from finding "traffic".
    typeface.setEnableGsub(false);
    glyphs = typeface.getUnicodeCmapLookup();
  }

  /** The characters met so far that the font lacks. They are drawn as question marks. */
  Set<String> lacking() {
    return lacking;
  }

  byte[] write(Markup svg) throws IOException {
    float[] box = numbers(attribute(svg, "viewBox", ""));
    float scale = (float) Column.POINTS_PER_PIXEL;
    try (PDDocument document = new PDDocument()) {
      PDPage page = new PDPage(new PDRectangle(box[2] * scale, box[3] * scale));
      document.addPage(page);
      PDFont font = PDType0Font.load(document, typeface, true);
      try (PDPageContentStream out = new PDPageContentStream(document, page)) {
        // SVG's y grows downwards, and its joins are cut off sooner.
        out.transform(new Matrix(scale, 0, 0, -scale, 0, box[3] * scale));
        out.setMiterLimit(4);
        for (Markup shape : svg.children()) {
          draw(shape, out, font);
        }
      }
      // In place of the time, from which the file's identifier is otherwise made.
      document.setDocumentId((long) svg.toString().hashCode());
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      // Object streams would need a later version of PDF than pdflatex includes without a warning.
      document.save(bytes, CompressParameters.NO_COMPRESSION);
      return bytes.toByteArray();
    }
  }

  private void draw(Markup shape, PDPageContentStream out, PDFont font) throws IOException {
    checkArgument(ATTRIBUTES.containsAll(shape.attributes().keySet()), "not in a PDF: %s", shape);
    out.saveGraphicsState();
    transform(attribute(shape, "transform", ""), out);
    switch (shape.tag()) {
      case "title" -> {}
      case "g" -> {
        for (Markup child : shape.children()) {
          draw(child, out, font);
        }
      }
      case "text" -> drawText(shape, out, font);
      default -> paint(shape, out);
    }
    out.restoreGraphicsState();
  }

  private static void transform(String transform, PDPageContentStream out) throws IOException {
    float[] by = numbers(transform.replaceAll("^\\w+\\(|\\)$", ""));
    if (transform.startsWith("rotate")) {
      out.transform(Matrix.getRotateInstance(Math.toRadians(by[0]), 0, 0));
    } else if (transform.startsWith("translate")) {
      out.transform(Matrix.getTranslateInstance(by[0], by[1]));
    } else {
      checkArgument(transform.isEmpty(), "not in a PDF: %s", transform);
    }
  }

  private void drawText(Markup shape, PDPageContentStream out, PDFont font) throws IOException {
    String text = printable(shape.ownText());
    float size = (float) Svg.FONT_SIZE;
    float width = font.getStringWidth(text) * size / 1000;
    float before =
        switch (attribute(shape, "text-anchor", "start")) {
          case "middle" -> width / 2;
          case "end" -> width;
          default -> 0;
        };
    float[] colour = Svg.channels(attribute(shape, "fill", Svg.INK));
    out.setNonStrokingColor(colour[0], colour[1], colour[2]);
    out.beginText();
    out.setFont(font, size);
    out.setTextMatrix(new Matrix(1, 0, 0, -1, number(shape, "x") - before, number(shape, "y")));
    out.showText(text);
    out.endText();
  }

  private String printable(String text) {
    StringBuilder shown = new StringBuilder();
    for (int character : Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().toArray()) {
      boolean known = !Character.isISOControl(character) && glyphs.getGlyphId(character) != 0;
      shown.appendCodePoint(known ? character : '?');
      if (!known) {
        lacking.add(Character.toString(character));
      }
    }
    return shown.toString();
  }

  private static void paint(Markup shape, PDPageContentStream out) throws IOException {
    if (shape.tag().equals("polyline") && numbers(attribute(shape, "points", "")).length < 4) {
      return;
    }
    String fill = attribute(shape, "fill", Svg.INK);
    String stroke = attribute(shape, "stroke", "none");
    if (!fill.equals("none")) {
      float[] colour = Svg.channels(fill);
      out.setNonStrokingColor(colour[0], colour[1], colour[2]);
    }
    if (!stroke.equals("none")) {
      float[] colour = Svg.channels(stroke);
      out.setStrokingColor(colour[0], colour[1], colour[2]);
      out.setLineWidth(Float.parseFloat(attribute(shape, "stroke-width", "1")));
      out.setLineDashPattern(
          numbers(attribute(shape, "stroke-dasharray", "").replace("none", "")), 0);
    }
    trace(shape, out);
    if (stroke.equals("none")) {
      out.fill();
    } else if (fill.equals("none")) {
      out.stroke();
    } else {
      out.fillAndStroke();
    }
  }

  private static void trace(Markup shape, PDPageContentStream out) throws IOException {
    switch (shape.tag()) {
      case "rect" ->
          out.addRect(
              number(shape, "x"),
              number(shape, "y"),
              number(shape, "width"),
              number(shape, "height"));
      case "circle" ->
          traceCircle(number(shape, "cx"), number(shape, "cy"), number(shape, "r"), out);
      case "polyline", "polygon" -> {
        float[] points = numbers(attribute(shape, "points", ""));
        out.moveTo(points[0], points[1]);
        for (int i = 2; i < points.length; i += 2) {
          out.lineTo(points[i], points[i + 1]);
        }
        if (shape.tag().equals("polygon")) {
          out.closePath();
        }
      }
      default -> throw new IllegalArgumentException("not in a PDF: " + shape);
    }
  }

  private static void traceCircle(float x, float y, float r, PDPageContentStream out)
      throws IOException {
    float k = ARC * r;
    out.moveTo(x + r, y);
    out.curveTo(x + r, y + k, x + k, y + r, x, y + r);
    out.curveTo(x - k, y + r, x - r, y + k, x - r, y);
    out.curveTo(x - r, y - k, x - k, y - r, x, y - r);
    out.curveTo(x + k, y - r, x + r, y - k, x + r, y);
    out.closePath();
  }

  private static String attribute(Markup shape, String name, String otherwise) {
    return shape.attributes().getOrDefault(name, otherwise);
  }

  private static float number(Markup shape, String name) {
    return Float.parseFloat(attribute(shape, name, "0"));
  }

  private static float[] numbers(String list) {
    Splitter splitter = Splitter.on(CharMatcher.anyOf(" ,")).omitEmptyStrings();
    return Floats.toArray(splitter.splitToStream(list).map(Float::valueOf).toList());
  }
}
