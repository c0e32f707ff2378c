package org.backhop.lab.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.backhop.lab.report.Drawings.select;

import com.google.common.collect.Lists;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.backhop.lab.chart.KeyNames;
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
          "throughput_bps", Estimate.of(8000, 8000),
          "mean_hops", Estimate.NONE,
          "fates.delivered", Estimate.exactly(0.75),
          "fates.no_route", Estimate.exactly(0.25));

  @TempDir Path folder;

  private static Grid grid(List<String> keys, List<List<String>> values) {
    return new Grid(
        keys,
        Lists.cartesianProduct(values).stream().map(at -> new Grid.Cell(at, METRICS)).toList());
  }

  private static SweepReport report(String title, Grid grid) {
    return new SweepReport(title, grid, KeyNames.SCENARIO, List.of(), Map.of());
  }

  private Path page() {
    return folder.resolve("report.html");
  }

  private Path figure(String name) {
    return folder.resolve("figures/" + name + ".svg");
  }

  @Test
  void aQuantityRunsAlongTheAxisWithItsUnitAndTheCeilingsAreDrawnOnce() throws Exception {
    Grid grid =
        grid(List.of("protocol", "mobility.pause"), List.of(PROTOCOLS, List.of("500ms", "2s")));
    report("t", grid).write(folder);
    assertThat(select(figure("delivery"), "//text"))
        .containsOnlyOnce("aodv", "abp", "Ceiling, any links", "Pause time (s)", "Delivered (%)");
    assertThat(select(figure("fates-2"), "//text")).contains("Pause time = 2 s", "no route");
    assertThat(figure("hops")).doesNotExist();
    assertThat(page()).content().contains(">75.0 ± 5.0<", ">12.0<").doesNotContain("src=", "href=");
  }

  @Test
  void aPointStandsWhereTheAxisSays() throws Exception {
    report("t", grid(List.of("radio.range"), List.of(List.of("100m", "200m")))).write(folder);
    Path svg = figure("delivery");
    double point = Double.parseDouble(select(svg, "//circle[title='75.0 ± 5.0']/@cy").get(0));
    double tick = Double.parseDouble(select(svg, "//text[.='75']/@y").get(0));
    assertThat(point).isCloseTo(tick - 4.2, within(0.02));
  }

  @Test
  void protocolsAloneGiveBarsAndNoKeysOneBar() throws Exception {
    report("t", grid(List.of("protocol"), List.of(PROTOCOLS))).write(folder);
    assertThat(select(figure("delay"), "//rect/title")).containsExactly("12.0", "12.0");
    report("t", grid(List.of(), List.of())).write(folder);
    assertThat(select(figure("delay"), "//rect/title")).containsExactly("12.0");
  }

  @Test
  void figuresOfAnEarlierSweepGoAndTheUsersOwnStay() throws Exception {
    Grid three =
        grid(
            List.of("protocol", "a", "b"),
            List.of(PROTOCOLS, List.of("x", "y"), List.of("1", "2")));
    report("t", three).differences("aodv", three).write(folder);
    assertThat(figure("delivery-difference-2")).exists();
    Files.writeString(figure("mine"), "");
    report("t", new Grid(List.of("protocol"), List.of())).write(folder);
    assertThat(folder.resolve("figures").toFile().list()).containsExactly("mine.svg");
  }

  @Test
  void usersTextStaysText() throws Exception {
    String text = "</text><b x=\"1\">&amp;'";
    Grid grid =
        grid(List.of("protocol", text), List.of(List.of(text, "\u0001"), List.of("1", "2")));
    report(text, grid).note(text).source(text, text).differences(text, grid).write(folder);
    assertThat(page()).content().doesNotContain("<b ").contains("&lt;b x=");
    assertThat(select(figure("delivery"), "//text")).contains(text);
  }

  @Test
  void aPointWellBelowItsCeilingIsExplained() throws Exception {
    report("t", grid(List.of("protocol"), List.of(PROTOCOLS))).write(folder);
    assertThat(page()).content().contains("25.0% of the packets got no route");
  }

  @Test
  void theDataBesideAFigureIsInTheUnitsOfItsAxes() throws Exception {
    report(
            "t",
            grid(List.of("protocol", "mobility.pause"), List.of(PROTOCOLS, List.of("500ms", "2s"))))
        .write(folder);
    assertThat(Files.readAllLines(folder.resolve("figures/delivery.csv")))
        .startsWith(
            "series,Pause time (s),Delivered (%),ci_low,ci_high,samples,panel",
            "aodv,0.5,75,70,80,2,")
        .contains("\"Ceiling, two-way links\",2,90,90,90,2,");
    assertThat(folder.resolve("figures/throughput.csv")).content().contains("(kb/s)", "abp,2,8,");
    assertThat(folder.resolve("figures/fates-1.csv"))
        .content()
        .contains("no route,abp,25,,,1,Pause time = 500 ms");
  }

  @Test
  void theTerminalAndThePaperGetPercentAndMilliseconds() throws Exception {
    SweepReport report = report("t", grid(List.of("radio.range"), List.of(List.of("100", "200"))));
    assertThat(report.overview().replaceAll(" +", " "))
        .contains(
            "radio.range Runs Delivered (%)", "Mean delay (ms)", "200 2 75.0 ± 5.0 90.0 12.0");
    report.write(folder);
    assertThat(folder.resolve("table.tex"))
        .content()
        .contains(
            "over 2 seeds", "Radio range\\\\(m)", "200 & 75.0 & ${}\\pm{}$5.0 & 8.00 & 12.0 \\\\");
  }
}
