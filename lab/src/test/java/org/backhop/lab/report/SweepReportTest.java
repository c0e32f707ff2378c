package org.backhop.lab.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.backhop.lab.report.Drawings.select;

import com.google.common.collect.Lists;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.backhop.lab.stats.Estimate;
import org.backhop.lab.stats.Grid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SweepReportTest {
  private static final List<String> PROTOCOLS = List.of("aodv", "abp");
  private static final Map<String, Estimate> METRICS =
      Map.of(
          "generated", Estimate.of(100, 100),
          "delivery_ratio", new Estimate(0.75, 0.7, 0.8, 2),
          "ceiling_two_way", Estimate.of(0.9, 0.9),
          "ceiling_any_links", Estimate.of(1, 1),
          "mean_delay_s", Estimate.of(0.012, 0.012),
          "mean_hops", Estimate.NONE,
          "fates.delivered", Estimate.exactly(0.75),
          "fates.no_route", Estimate.exactly(0.25));

  @TempDir Path folder;

  private static Grid grid(List<String> keys, List<List<String>> values) {
    return new Grid(
        keys,
        Lists.cartesianProduct(values).stream().map(at -> new Grid.Cell(at, METRICS)).toList());
  }

  private Path figure(String name) {
    return folder.resolve("figures/" + name + ".svg");
  }

  @Test
  void aQuantityRunsAlongTheAxisWithItsUnitAndTheCeilingsAreDrawnOnce() throws Exception {
    Grid grid =
        grid(List.of("protocol", "mobility.pause"), List.of(PROTOCOLS, List.of("500ms", "2s")));
    Path page = new SweepReport("t", grid).write(folder);
    assertThat(select(figure("delivery"), "//text"))
        .containsOnlyOnce(
            "aodv", "abp", "Ceiling, any links", "mobility.pause (s)", "Delivered (%)");
    assertThat(select(figure("fates-2"), "//text")).contains("pause = 2s", "no route");
    assertThat(figure("hops")).doesNotExist();
    assertThat(page).content().contains(">75.0 ± 5.0<", ">12.0<").doesNotContain("src=", "href=");
  }

  @Test
  void aPointStandsWhereTheAxisSays() throws Exception {
    new SweepReport("t", grid(List.of("radio.range"), List.of(List.of("100m", "200m"))))
        .write(folder);
    Path svg = figure("delivery");
    double point = Double.parseDouble(select(svg, "//circle[title='75.0 ± 5.0']/@cy").get(0));
    double tick = Double.parseDouble(select(svg, "//text[.='75']/@y").get(0));
    assertThat(point).isCloseTo(tick - 4.2, within(0.02));
  }

  @Test
  void protocolsAloneGiveBarsAndNoKeysOneBar() throws Exception {
    new SweepReport("t", grid(List.of("protocol"), List.of(PROTOCOLS))).write(folder);
    assertThat(select(figure("delay"), "//rect/title")).containsExactly("12.0", "12.0");
    new SweepReport("t", grid(List.of(), List.of())).write(folder);
    assertThat(select(figure("delay"), "//rect/title")).containsExactly("12.0");
  }

  @Test
  void figuresOfAnEarlierSweepGoAndTheUsersOwnStay() throws Exception {
    Grid three =
        grid(
            List.of("protocol", "a", "b"),
            List.of(PROTOCOLS, List.of("x", "y"), List.of("1", "2")));
    new SweepReport("t", three).differences("aodv", three).write(folder);
    assertThat(figure("delivery-difference-2")).exists();
    Files.writeString(figure("mine"), "");
    new SweepReport("t", new Grid(List.of("protocol"), List.of())).write(folder);
    assertThat(folder.resolve("figures").toFile().list()).containsExactly("mine.svg");
  }

  @Test
  void usersTextStaysText() throws Exception {
    String text = "</text><b x=\"1\">&amp;'";
    Grid grid =
        grid(List.of("protocol", text), List.of(List.of(text, "\u0001"), List.of("1", "2")));
    Path page =
        new SweepReport(text, grid)
            .note(text)
            .source(text, text)
            .differences(text, grid)
            .write(folder);
    assertThat(page).content().doesNotContain("<b ").contains("&lt;b x=");
    assertThat(select(figure("delivery"), "//text")).contains(text);
  }

  @Test
  void aPointWellBelowItsCeilingIsExplained() throws Exception {
    Path page = new SweepReport("t", grid(List.of("protocol"), List.of(PROTOCOLS))).write(folder);
    assertThat(page).content().contains("25.0% of the packets got no route");
  }
}
