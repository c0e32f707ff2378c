package org.backhop.lab.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.backhop.lab.run.Tool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TexTabularTest {
  @TempDir Path folder;

  @Test
  void pdflatexPrintsAnyTextAndObeysNone() throws IOException {
    assumeTrue(Tool.find("pdflatex").isPresent(), "pdflatex is not installed");
    List<String> texts =
        List.of(
            "\\input{x}", "[1, 2]", "*a", "50% & $1 #2", "a<b>c|d", "x--y", "two\n\nlines", "中");
    Table table = new Table(1, List.of("\\end{tabular} & 100% (a&b)", "Gain (%)", "Runs"));
    texts.forEach(text -> table.add(List.of(text, "-1.5 ± 0.2", "3")));
    for (int first = 0; first < 0x400; first += 64) {
      int[] characters = IntStream.range(first, first + 64).toArray();
      table.add(List.of(new String(characters, 0, characters.length), "-", "0"));
    }
    table.add(List.of("^^5cinput –—…≤≥", "7", "1"));
    Files.writeString(folder.resolve("table.tex"), table.tex());
    Files.writeString(
        folder.resolve("paper.tex"),
        "\\documentclass{article}\\begin{document}\\input{table}\\end{document}");

    var latex =
        Tool.run(
            List.of(
                "env", "-C", folder.toString(), "pdflatex", "-interaction=nonstopmode", "paper"));

    assertThat(latex.succeeded()).as(latex.out()).isTrue();
    assertThat(folder.resolve("paper.log")).content().doesNotContain("Missing character", "pk>");
    try (PDDocument paper = Loader.loadPDF(folder.resolve("paper.pdf").toFile())) {
      assertThat(new PDFTextStripper().getText(paper).replace(" ", ""))
          .contains(texts.subList(0, 6).stream().map(text -> text.replace(" ", "")).toList())
          .contains("twolines", "[U+4E2D]", "−1.5±0.2", "(a&b)", "αβγ");
    }
  }
}
