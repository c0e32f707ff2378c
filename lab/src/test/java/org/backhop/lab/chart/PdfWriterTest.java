package org.backhop.lab.chart;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.backhop.lab.stats.Estimate;
import org.backhop.lab.stats.Grid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PdfWriterTest {
  private static final double ACM_COLUMN_POINTS = 241;

  private static Figure chart(List<String> protocols, String... settings) {
    List<Grid.Cell> cells =
        Lists.cartesianProduct(protocols, List.of(settings)).stream()
            .map(at -> new Grid.Cell(at, Map.of("m", Estimate.of(4e5, 5e5, 6e5))))
            .toList();
    Measure measure = Measure.of("Control traffic of all the nodes, with headers", "B");
    return new Plots(new Grid(List.of("protocol", "radio.range"), cells), KeyNames.SCENARIO)
        .figures(View.of("f", "", measure, new View.Metric("m", "")))
        .get(0);
  }

  /** Curves, and then bars. */
  @ParameterizedTest
  @ValueSource(strings = {"100000m", "default"})
  void allTypeIsEmbeddedAtEightPointsAndWithinAColumn(String range) throws IOException {
    List<String> names = List.of("aodv (α) \\)", "W".repeat(80), "a long name ".repeat(8));
    byte[] pdf = new PdfWriter().write(chart(names, "100m", range).svg());
    try (PDDocument document = Loader.loadPDF(pdf)) {
      PDPage page = document.getPage(0);
      float width = page.getMediaBox().getWidth();
      assertThat((double) width).isBetween(ACM_COLUMN_POINTS - 2, ACM_COLUMN_POINTS);
      assertThat(page.getResources().getFontNames()).isNotEmpty();
      for (COSName font : page.getResources().getFontNames()) {
        assertThat(page.getResources().getFont(font).isEmbedded()).isTrue();
      }
      List<TextPosition> letters = new ArrayList<>();
      PDFTextStripper reader =
          new PDFTextStripper() {
            @Override
            protected void processTextPosition(TextPosition letter) {
              letters.add(letter);
            }
          };
      reader.getText(document);
      assertThat(String.join("", Lists.transform(letters, TextPosition::getUnicode)))
          .contains("aodv (α) \\)", "Control traffic", "Radio range");
      for (TextPosition letter : letters) {
        assertThat(letter.getTextMatrix().getScalingFactorX()).isCloseTo(8, within(0.01f));
        assertThat(letter.getTextMatrix().getTranslateX()).isBetween(0f, width);
        assertThat(letter.getEndX()).isBetween(0f, width);
        assertThat(letter.getEndY()).isBetween(0f, page.getMediaBox().getHeight());
      }
    }
  }

  @Test
  void theSameChartGivesTheSameBytesWhateverCameBefore() throws IOException {
    Markup svg = chart(List.of("aodv", "abp"), "100m", "200m").svg();
    PdfWriter used = new PdfWriter();
    used.write(chart(List.of("xyz"), "1m", "2m").svg());
    assertThat(used.write(svg)).isEqualTo(new PdfWriter().write(svg));
  }

  @Test
  void charactersThatTheFontLacksAreReported(@TempDir Path folder) throws IOException {
    Page page = new Page("t").figures(List.of(chart(List.of("中", "é"), "100m", "200m")));
    assertThat(page.write(folder.resolve("p.html"), folder))
        .singleElement()
        .asString()
        .endsWith(": 中");
    assertThat(folder.resolve("f.svg")).content(UTF_8).contains("中");
  }

  @Test
  void aStyleThatWouldBeLostIsRefused() {
    Markup svg = Svg.sheet(10, 10, "").add(Svg.circle(5, 5, 1).set("opacity", 0.5));
    assertThatIllegalArgumentException().isThrownBy(() -> new PdfWriter().write(svg));
  }
}
