package org.backhop.lab.reproduce;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.backhop.lab.chart.Page;
import org.backhop.lab.chart.Table;
import org.backhop.lab.output.AtomicFiles;
import org.backhop.lab.output.Json;
import org.backhop.lab.output.TextTable;

/** Every claim beside our figures: as text, as JSON, and as a page with the papers' figures. */
public final class ClaimReport {
  static final List<String> HEADINGS = List.of("Check", "Published", "Ours", "Verdict");

  private static final String INTERVALS =
      "Our figures have 95% intervals over seeds. \"Scaled\" marks a count scaled up to the paper's"
          + " duration.";

  private final List<JudgedPaper> papers;

  public ClaimReport(List<JudgedPaper> papers) {
    this.papers = papers;
  }

  public String text() {
    StringBuilder text = new StringBuilder();
    for (JudgedPaper paper : papers) {
      text.append(paper.paper().title()).append("\n\nScale\n").append(scale(paper));
      for (Claim.Judged judged : paper.claims()) {
        TextTable table = new TextTable("    ");
        rows(judged).forEach(table::row);
        text.append('\n').append(headline(judged)).append('\n').append(table);
        if (judged.verdict() == Verdict.DIFFERS) {
          text.append("    Cause: ").append(judged.claim().cause()).append('\n');
        }
      }
      text.append('\n');
    }
    return text
        + "Each check: what, published, ours, verdict. "
        + INTERVALS
        + "\n"
        + JudgedPaper.summary(papers)
        + "\n";
  }

  /** A list with an object for each claim. */
  public String json() {
    JsonArray list = new JsonArray();
    papers.forEach(one -> one.claims().forEach(judged -> list.add(json(one.paper(), judged))));
    return Json.pretty(list);
  }

  /** Writes claims.json, claims.html and the figures, and returns the page's path. */
  public Path write(Path folder) throws IOException {
    Page page =
        new Page("Published claims").paragraph(JudgedPaper.summary(papers) + " " + INTERVALS);
    for (JudgedPaper paper : papers) {
      page.heading(paper.paper().title()).listing(scale(paper).toString());
      for (Claim.Judged judged : paper.claims()) {
        Table table = new Table(HEADINGS.size(), HEADINGS);
        rows(judged).forEach(table::add);
        page.paragraph(headline(judged)).table(table);
        if (judged.verdict() == Verdict.DIFFERS) {
          page.paragraph("Cause: " + judged.claim().cause());
        }
      }
      page.figures(paper.paper().figures(paper.sources()));
    }
    AtomicFiles.write(folder.resolve("claims.json"), json());
    Path file = folder.resolve("claims.html");
    page.write(file, folder.resolve("figures"));
    return file;
  }

  /** A claim's checks under {@link #HEADINGS}, and then those that do not decide it. */
  static List<List<String>> rows(Claim.Judged judged) {
    List<List<String>> rows = new ArrayList<>();
    judged.findings().forEach(finding -> rows.add(finding.cells()));
    for (Check.Finding finding : judged.beside()) {
      List<String> cells = finding.cells();
      rows.add(
          List.of(
              "Not counted: " + cells.get(0),
              cells.get(1),
              cells.get(2),
              "(" + cells.get(3) + ")"));
    }
    return rows;
  }

  private static TextTable scale(JudgedPaper paper) {
    TextTable table = new TextTable("    ");
    paper.sources().forEach(source -> table.row(source.name(), source.scale()));
    return table;
  }

  private static String headline(Claim.Judged judged) {
    return "%s %s: %s".formatted(judged.claim().id(), judged.label(), judged.claim().says());
  }

  private static JsonObject json(Paper paper, Claim.Judged judged) {
    JsonObject claim = new JsonObject();
    claim.addProperty("id", judged.claim().id());
    claim.addProperty("paper", paper.name());
    claim.addProperty("claim", judged.claim().says());
    addVerdict(claim, judged.verdict(), judged.standing(), judged.claim().runs());
    claim.addProperty("quick", paper.isQuick());
    claim.addProperty("cause", judged.verdict() == Verdict.DIFFERS ? judged.claim().cause() : null);
    claim.add("checks", json(judged.findings()));
    claim.add("beside", json(judged.beside()));
    return claim;
  }

  private static JsonArray json(List<Check.Finding> findings) {
    JsonArray checks = new JsonArray();
    for (Check.Finding finding : findings) {
      List<String> cells = finding.cells();
      JsonObject check = new JsonObject();
      check.addProperty("what", cells.get(0));
      check.addProperty("published", cells.get(1));
      check.addProperty("ours", cells.get(2));
      addVerdict(check, finding.verdict(), finding.standing(), finding.check().runs());
      check.addProperty("accepted_low", finding.check().expectation().low());
      check.addProperty("accepted_high", finding.check().expectation().high());
      check.addProperty("mean", finding.ours().mean());
      check.addProperty("low", finding.ours().low());
      check.addProperty("high", finding.ours().high());
      check.addProperty("samples", finding.ours().count());
      check.addProperty("scaled", finding.scaled());
      check.addProperty("source", finding.check().source().name());
      check.addProperty("scale", finding.check().source().scale());
      checks.add(check);
    }
    return checks;
  }

  private static void addVerdict(
      JsonObject object, Verdict verdict, Standing standing, List<PlannedRun> runs) {
    RunCount count = RunCount.of(runs);
    object.addProperty("verdict", verdict.word());
    object.addProperty("standing", standing.word());
    object.addProperty("fitted", standing == Standing.FITTED);
    object.addProperty("runs", count.done());
    object.addProperty("planned_runs", count.planned());
  }
}
