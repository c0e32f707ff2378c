package org.backhop.lab.chart;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.backhop.lab.output.AtomicFiles;

/** One HTML file that needs no other, and runs no script. */
public final class Page {
  private static final String STYLE =
      """
      body { font: 15px/1.45 Helvetica, Arial, sans-serif; color: #222; background: #fff;
             max-width: 1400px; margin: 2em auto; padding: 0 1.5em; overflow-wrap: anywhere; }
      h2 { margin-top: 1.6em; border-bottom: 1px solid #ccc; }
      p { max-width: 60em; }
      .figures { display: flex; flex-wrap: wrap; gap: 1.2em 2em; }
      figure { margin: 0; display: table; }
      figure svg { max-width: 100%; height: auto; }
      figcaption { display: table-caption; caption-side: bottom; color: #555; font-size: 13px; }
      .scrolls { overflow-x: auto; margin: 1em 0; }
      table { border-collapse: collapse; font-size: 13px; overflow-wrap: normal;
              font-variant-numeric: tabular-nums; }
      th, td { padding: 3px 9px; text-align: right; }
      th { vertical-align: bottom; border-bottom: 1px solid #222; }
      td { white-space: nowrap; }
      .label { text-align: left; }
      tbody tr:nth-child(even) { background: #f3f3f3; }
      pre { background: #f6f6f6; padding: 1em; overflow-x: auto; }
      """;

  private final Markup html = new Markup("html").set("lang", "en");
  private final Markup body;
  private final List<Figure> figures = new ArrayList<>();

  public Page(String title) {
    Markup head = html.child("head");
    head.child("meta").set("charset", "utf-8");
    head.child("meta").set("name", "viewport").set("content", "width=device-width");
    head.child("meta")
        .set("http-equiv", "Content-Security-Policy")
        .set("content", "default-src 'none'; style-src 'unsafe-inline'");
    head.child("title").text(title);
    head.child("style").text(STYLE);
    body = html.child("body");
    body.child("h1").text(title);
  }

  public Page heading(String text) {
    body.child("h2").text(text);
    return this;
  }

  public Page paragraph(String text) {
    body.child("p").text(text);
    return this;
  }

  public Page listing(String text) {
    body.child("pre").text(text);
    return this;
  }

  public Page table(Table table) {
    body.child("div").set("class", "scrolls").add(table.html());
    return this;
  }

  public Page figures(List<Figure> more) {
    Markup row = body.child("div").set("class", "figures");
    for (Figure figure : more) {
      Markup caption = row.child("figure").add(figure.svg()).child("figcaption");
      String endings = figure.data().isPresent() ? ".svg, .pdf, .csv" : ".svg";
      caption.text(figure.caption() + " ").child("code").text(figure.name() + endings);
    }
    figures.addAll(more);
    return this;
  }

  /** The names of the figures that a written page shows. None if it is not there. */
  public static List<String> figuresIn(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return List.of();
    }
    String page = new String(Files.readAllBytes(file), UTF_8);
    return Pattern.compile("<code>([\\w-]+)\\.svg")
        .matcher(page)
        .results()
        .map(name -> name.group(1))
        .toList();
  }

  /**
   * Writes the page, each figure as SVG, and each chart as PDF with its data as CSV.
   *
   * @return what the user should know of the files, which the page says too
   */
  public List<String> write(Path file, Path figureFolder) throws IOException {
    Files.createDirectories(figureFolder);
    for (Figure figure : figures) {
      AtomicFiles.write(figureFolder.resolve(figure.name() + ".svg"), figure.document());
    }
    List<Figure> charts = figures.stream().filter(figure -> figure.data().isPresent()).toList();
    List<String> notes = charts.isEmpty() ? List.of() : writeForPrint(charts, figureFolder);
    notes.forEach(note -> paragraph("Note: " + note + "."));
    AtomicFiles.write(file, "<!DOCTYPE html>\n" + html + "\n");
    return notes;
  }

  private static List<String> writeForPrint(List<Figure> charts, Path folder) throws IOException {
    PdfWriter pdf = new PdfWriter();
    for (Figure chart : charts) {
      AtomicFiles.write(folder.resolve(chart.name() + ".csv"), chart.data().orElseThrow());
      AtomicFiles.write(folder.resolve(chart.name() + ".pdf"), pdf.write(chart.svg()));
    }
    return pdf.lacking().isEmpty()
        ? List.of()
        : List.of(
            "the PDFs show ? for characters that their font lacks, which the SVG files keep: "
                + String.join(" ", pdf.lacking()));
  }
}
