package org.backhop.lab.reproduce;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.backhop.lab.chart.Figure;
import org.backhop.lab.chart.Page;
import org.backhop.lab.chart.Table;
import org.backhop.lab.output.AtomicFiles;
import org.backhop.lab.output.Json;
import org.backhop.lab.output.Numbers;
import org.backhop.lab.output.TextTable;

/** Every claim beside our figures: as text, as JSON, and as a page with the papers' figures. */
public final class ClaimReport {
  private static final List<String> HEADINGS = List.of("Check", "Published", "Ours", "Verdict");
  private static final String INTERVALS =
      "Our figures have 95% intervals over seeds. \"Scaled\" marks a count scaled up to the paper's"
          + " duration.";

  private final Map<Paper, List<Claim.Judged>> papers = new LinkedHashMap<>();

  ClaimReport(List<Paper> all) {
    all.forEach(paper -> papers.put(paper, paper.claims().stream().map(Claim::judge).toList()));
  }

  public String text() {
    StringBuilder text = new StringBuilder();
    papers.forEach(
        (paper, claims) -> {
          text.append(paper.title()).append("\n\nScale\n").append(scale(paper));
          for (Claim.Judged judged : claims) {
            TextTable table = new TextTable("    ");
            judged.findings().forEach(finding -> table.row(cells(finding)));
            text.append('\n').append(headline(judged)).append('\n').append(table);
            if (judged.verdict() == Verdict.DIFFERS) {
              text.append("    Cause: ").append(judged.claim().cause()).append('\n');
            }
          }
          text.append('\n');
        });
    return text
        + "Each check: what, published, ours, verdict. "
        + INTERVALS
        + "\n"
        + tally()
        + "\n";
  }

  /** A list with an object for each claim. */
  public String json() {
    JsonArray list = new JsonArray();
    papers.forEach((paper, claims) -> claims.forEach(judged -> list.add(json(paper, judged))));
    return Json.pretty(list);
  }

  /** Writes claims.json, claims.html and the figures, and returns the page's path. */
  public Path write(Path folder) throws IOException {
    Page page = new Page("Published claims").paragraph(tally() + " " + INTERVALS);
    papers.forEach(
        (paper, claims) -> {
          page.heading(paper.title()).listing(scale(paper).toString());
          for (Claim.Judged judged : claims) {
            Table table = new Table(HEADINGS.size(), HEADINGS);
            judged.findings().forEach(finding -> table.add(cells(finding)));
            page.paragraph(headline(judged)).table(table);
            if (judged.verdict() == Verdict.DIFFERS) {
              page.paragraph("Cause: " + judged.claim().cause());
            }
          }
          page.figures(figures(paper));
        });
    AtomicFiles.write(folder.resolve("claims.json"), json());
    Path file = folder.resolve("claims.html");
    page.write(file, folder.resolve("figures"));
    return file;
  }

  private String tally() {
    List<Verdict> verdicts =
        papers.values().stream().flatMap(List::stream).map(Claim.Judged::verdict).toList();
    List<String> parts = new ArrayList<>();
    for (Verdict verdict : Verdict.values()) {
      long claims = verdicts.stream().filter(verdict::equals).count();
      parts.add(claims + " " + (verdict == Verdict.DIFFERS ? "different" : verdict.word()));
    }
    return Numbers.count(verdicts.size(), "claim") + ": " + String.join(", ", parts) + ".";
  }

  private static TextTable scale(Paper paper) {
    TextTable table = new TextTable("    ");
    paper.sources().forEach(source -> table.row(source.name(), source.scale()));
    return table;
  }

  private static List<Figure> figures(Paper paper) {
    List<Figure> figures = new ArrayList<>();
    for (Source source : paper.sources()) {
      String prefix = paper.name() + "-" + source.name() + "-";
      for (Figure figure : source.figures()) {
        figures.add(new Figure(prefix + figure.name(), figure.caption(), figure.svg()));
      }
    }
    return figures;
  }

  private static String headline(Claim.Judged judged) {
    Claim claim = judged.claim();
    return "%s %s: %s".formatted(claim.id(), judged.verdict().word(), claim.says());
  }

  private static List<String> cells(Check.Finding finding) {
    return List.of(
        finding.what() + (finding.where().isEmpty() ? "" : ", at " + finding.where()),
        finding.expectation().published(),
        finding.expectation().show(finding.ours()) + (finding.scaled() ? ", scaled" : ""),
        finding.verdict().word());
  }

  private static JsonObject json(Paper paper, Claim.Judged judged) {
    JsonObject claim = new JsonObject();
    claim.addProperty("id", judged.claim().id());
    claim.addProperty("paper", paper.name());
    claim.addProperty("claim", judged.claim().says());
    claim.addProperty("verdict", judged.verdict().word());
    claim.addProperty("cause", judged.verdict() == Verdict.DIFFERS ? judged.claim().cause() : null);
    JsonArray checks = new JsonArray();
    for (Check.Finding finding : judged.findings()) {
      Source source = judged.claim().checks().get(checks.size()).source();
      List<String> cells = cells(finding);
      JsonObject check = new JsonObject();
      check.addProperty("what", cells.get(0));
      check.addProperty("published", cells.get(1));
      check.addProperty("ours", cells.get(2));
      check.addProperty("verdict", cells.get(3));
      check.addProperty("accepted_low", finding.expectation().low());
      check.addProperty("accepted_high", finding.expectation().high());
      check.addProperty("mean", finding.ours().mean());
      check.addProperty("low", finding.ours().low());
      check.addProperty("high", finding.ours().high());
      check.addProperty("samples", finding.ours().count());
      check.addProperty("scaled", finding.scaled());
      check.addProperty("source", source.name());
      check.addProperty("scale", source.scale());
      checks.add(check);
    }
    claim.add("checks", checks);
    return claim;
  }
}
