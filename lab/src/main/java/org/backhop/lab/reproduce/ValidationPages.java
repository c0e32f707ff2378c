package org.backhop.lab.reproduce;

import static java.util.stream.Collectors.joining;

import com.google.common.net.UrlEscapers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.backhop.api.BadInputException;
import org.backhop.lab.chart.Figure;
import org.backhop.lab.output.AtomicFiles;
import org.backhop.lab.output.Numbers;

/**
 * The verdicts as Markdown: an index with a row for each claim and, in a folder of the same name, a
 * page for each paper with its figures. Only the text between a page's two marks is replaced.
 */
public final class ValidationPages {
  static final String BEGIN = "<!-- From here to the next mark, backhop reproduce writes this. -->";
  static final String END = "<!-- End of what backhop reproduce writes. -->";

  private final Path index;
  private final Path folder;

  public ValidationPages(Path index) {
    String name = String.valueOf(index.getFileName());
    if (!name.matches(".+\\.md")) {
      throw new BadInputException(index + ": the page's name must end in .md");
    }
    this.index = index;
    this.folder = index.resolveSibling(name.substring(0, name.length() - ".md".length()));
  }

  public void write(List<JudgedPaper> papers) throws IOException {
    Map<Path, String> files = files(papers);
    AtomicFiles.writableFolder(folder);
    for (Map.Entry<Path, String> file : files.entrySet()) {
      AtomicFiles.write(file.getKey(), file.getValue());
    }
  }

  /** Each file with the text that it should have. */
  Map<Path, String> files(List<JudgedPaper> papers) throws IOException {
    Map<Path, String> files = new LinkedHashMap<>();
    files.put(index, marked(index, "Validation", overview(papers)));
    for (JudgedPaper judged : papers) {
      Paper paper = judged.paper();
      List<Figure> figures =
          paper.figures(judged.sources().stream().filter(s -> !paper.curves(s).isEmpty()).toList());
      Path page = folder.resolve(paper.name() + ".md");
      files.put(page, marked(page, paper.title(), claims(judged) + figures(figures) + plan(paper)));
      figures.forEach(one -> files.put(folder.resolve(one.name() + ".svg"), one.document()));
    }
    return files;
  }

  private String overview(List<JudgedPaper> papers) {
    List<List<String>> rows = new ArrayList<>();
    for (JudgedPaper paper : papers) {
      String page = link(String.valueOf(folder.getFileName())) + "/" + link(paper.paper().name());
      for (Claim.Judged judged : paper.claims()) {
        String id = judged.claim().id();
        String anchor = link(id.toLowerCase(Locale.ROOT));
        rows.add(
            List.of(
                "[%s](%s.md#%s)".formatted(plain(id), page, anchor),
                plain(judged.claim().says()),
                judged.label()));
      }
    }
    return JudgedPaper.summary(papers)
        + "\n\n"
        + table(List.of("Claim", "The paper says", "Verdict"), rows);
  }

  private static String claims(JudgedPaper paper) {
    StringBuilder text = new StringBuilder("## Claims\n\n");
    text.append(JudgedPaper.summary(List.of(paper))).append('\n');
    for (Claim.Judged judged : paper.claims()) {
      text.append("\n### " + plain(judged.claim().id()) + "\n\n")
          .append(plain(judged.claim().says()) + " Verdict: **" + judged.label() + "**.\n\n")
          .append(table(ClaimReport.HEADINGS, plain(ClaimReport.rows(judged))));
      if (judged.verdict() == Verdict.DIFFERS) {
        text.append("\nCause: " + plain(judged.claim().cause()) + "\n");
      }
    }
    return text.toString();
  }

  private static String figures(List<Figure> figures) {
    StringBuilder text = new StringBuilder(figures.isEmpty() ? "" : "\n## Figures\n");
    for (Figure figure : figures) {
      String caption = plain(figure.caption());
      text.append("\n" + caption + "\n\n![" + caption + "](" + link(figure.name()) + ".svg)\n");
    }
    return text.toString();
  }

  private static String plan(Paper paper) {
    List<List<String>> rows = new ArrayList<>();
    for (RunSource source : paper.simulated()) {
      RunCount runs = RunCount.of(source.runs());
      rows.add(
          List.of(
              source.subject(),
              source.points().list(),
              Integer.toString(source.experiment().seeds().size()),
              runs.describe(),
              runs.isWhole() ? "" : Numbers.duration(runs.secondsLeft())));
    }
    List<String> headings = List.of("Experiment", "Points", "Seeds", "Recorded", "CPU time to go");
    return rows.isEmpty() ? "" : "\n## Planned runs\n\n" + table(headings, plain(rows));
  }

  private static String marked(Path page, String title, String text) throws IOException {
    String block = BEGIN + "\n\n" + text + "\n" + END;
    if (!Files.exists(page)) {
      return "# " + plain(title) + "\n\n" + block + "\n";
    }
    String old = Files.readString(page);
    int begin = old.indexOf(BEGIN);
    int end = old.indexOf(END);
    if (begin < 0 && end < 0) {
      return old.stripTrailing() + "\n\n" + block + "\n";
    }
    if (begin < 0 || end < begin) {
      throw new BadInputException(
          page + ": it needs both of these lines, in this order:\n" + BEGIN + "\n" + END);
    }
    return old.substring(0, begin) + block + old.substring(end + END.length());
  }

  private static String table(List<String> headings, List<List<String>> rows) {
    return row(headings)
        + "|"
        + "---|".repeat(headings.size())
        + "\n"
        + rows.stream().map(ValidationPages::row).collect(joining());
  }

  private static String row(List<String> cells) {
    return "| " + String.join(" | ", cells) + " |\n";
  }

  private static List<List<String>> plain(List<List<String>> rows) {
    return rows.stream().map(row -> row.stream().map(ValidationPages::plain).toList()).toList();
  }

  /** Keeps a user's text from being read as Markdown or HTML. */
  private static String plain(String text) {
    return text.replaceAll("\\s+", " ").replaceAll("[\\\\`*_\\[\\]<>|&#~$]", "\\\\$0");
  }

  private static String link(String name) {
    return UrlEscapers.urlFormParameterEscaper().escape(name).replace("+", "%20");
  }
}
