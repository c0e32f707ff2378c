package org.backhop.lab.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;

/** A run's playback.html, used in Debian's Chromium as a person would. */
@Tag("simulator")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class PlaybackBrowserTest {
  private static final Path CHROMIUM = Path.of("/usr/bin/chromium");
  private static final Path DRIVER = Path.of("/usr/bin/chromedriver");
  private static final String FILE_NAME =
      "<script>alert(1)<!--\"&amp;<img src=x onerror=alert(2)>.yaml";
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  private Path folder;
  private ChromeDriver browser;

  @BeforeAll
  void runAndStartTheBrowser(@TempDir Path temporary) throws IOException {
    assumeTrue(
        Files.isExecutable(CHROMIUM) && Files.isExecutable(DRIVER),
        "Debian's chromium and chromium-driver are not installed");
    folder = temporary;
    Path scenario = Files.writeString(folder.resolve(FILE_NAME), SeeARunTest.RELAY_LEAVES);
    Backhop.run(scenario, "--protocol=aodv-blacklist", "--out", folder);
    // Without its sandbox, which cannot start as root or in most containers.
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(CHROMIUM.toFile())
            .addArguments(
                "--headless",
                "--no-sandbox",
                "--disable-gpu",
                "--disable-dev-shm-usage",
                "--window-size=1280,900");
    browser =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(DRIVER.toFile()).build(),
            options);
  }

  @AfterAll
  void stopTheBrowser() {
    if (browser != null) {
      browser.quit();
    }
  }

  /** An error of the script's, or a request that the page's policy refused, would be there. */
  @AfterEach
  void theConsoleIsSilent() {
    assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
  }

  private void open(String view) {
    browser.get("about:blank");
    browser.get(folder.resolve("playback.html").toUri() + view);
    await("the page", () -> !browser.findElements(By.cssSelector("body.complete")).isEmpty());
  }

  private WebElement find(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  private void await(String what, BooleanSupplier condition) {
    for (long end = System.nanoTime() + PATIENCE.toNanos(); !condition.getAsBoolean(); ) {
      assertThat(System.nanoTime() - end)
          .as(() -> "waiting for " + what + " in " + find("body").getText())
          .isNegative();
      Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(30));
    }
  }

  private void awaitText(String selector, String text) {
    await(text, () -> find(selector).getText().contains(text));
  }

  private double clock() {
    return Double.parseDouble(find("#clock").getText().replace(" s", ""));
  }

  /** How many of the map's pixels have about this colour. */
  private long pixels(int red, int green, int blue) {
    return (Long)
        browser.executeScript(
            """
            const map = document.getElementById("map");
            const copy = new OffscreenCanvas(map.width, map.height).getContext("2d");
            copy.drawImage(map, 0, 0);
            const { data } = copy.getImageData(0, 0, map.width, map.height);
            let found = 0;
            for (let i = 0; i < data.length; i += 4) {
              found += data[i + 3] > 40 && [0, 1, 2].every((c) => Math.abs(data[i + c] - arguments[c]) < 12);
            }
            return found;
            """,
            red,
            green,
            blue);
  }

  @Test
  void aFilesNameStaysText() {
    open("");
    assertThat(find("h1").getText()).isEqualTo(FILE_NAME);
    assertThat(browser.getTitle()).startsWith(FILE_NAME);
    assertThat(browser.findElements(By.cssSelector("img, h1 *"))).isEmpty();
    assertThat(find("#notice").isDisplayed()).isFalse();
  }

  @Test
  void aClickOnTheChartGoesToThatMomentWhereTheRelayHasLeft() {
    open("");
    assertThat(find("#legend").getText()).contains("2 two-way links", "1 one-way link");
    int before = find("[title='Node 1']").getRect().getY();

    WebElement chart = find("#chart");
    new Actions(browser).moveToElement(chart, chart.getRect().getWidth() / 4, 0).click().perform();
    awaitText("#legend", "0 two-way links");
    assertThat(clock()).isCloseTo(6, within(0.02));
    assertThat(find("[title='Node 1']").getRect().getY()).isLessThan(before - 200);
    assertThat(find("#bar").getText()).contains("under way");
  }

  @Test
  void eachLayerIsDrawnAndCanBeHidden() {
    open("#t=1.4");
    assertThat(pixels(0xa3, 0x48, 0x9a)).as("the flood of a search").isPositive();
    open("#t=4.5");
    assertThat(pixels(0xa3, 0x48, 0x9a)).isZero();
    assertThat(pixels(0x00, 0x72, 0xb2)).as("data").isPositive();
    assertThat(pixels(0xe6, 0x9f, 0x00)).as("the one-way link").isPositive();
    find("#show-one-way").click();
    await("the arrow to go", () -> pixels(0xe6, 0x9f, 0x00) == 0);
  }

  @Test
  void aClickOnALossTellsTheStoryThatTheTerminalDoes() {
    open("#t=4.9");
    assertThat(browser.findElements(By.cssSelector(".badge:not([hidden])"))).isEmpty();
    open("#t=5.5");
    find(".badge:not([hidden])").click();
    awaitText("#story", "Packet 40 of flow 0: retry limit at node 2");
    assertThat(find("#story").getText())
        .contains("The link did not exist: they were 360.6 m apart.");
    assertThat(Backhop.command("show", folder, "--packet=40").out())
        .containsSubsequence(
            browser.findElements(By.cssSelector("#story .row span")).stream()
                .map(WebElement::getText)
                .toList());
    await("the address", () -> browser.getCurrentUrl().endsWith("&flow=0&packet=40"));

    open("");
    find("#next-loss").click();
    awaitText("#story", "Packet 40 of flow 0");
  }

  @Test
  void aNodesTableFollowsTheSlider() {
    open("#t=4");
    find("[title='Node 2']").click();
    awaitText("#table", "0 1 2 yes");
    find("#slider").sendKeys(Keys.END);
    awaitText("#table", "read at 7.900 s");
    assertThat(find("#table").getText()).doesNotContain("yes");
  }

  @Test
  void itPlaysToTheEndAndStops() {
    open("#t=7.7");
    find("#play").click();
    awaitText("#clock", "8.000 s");
    assertThat(find("#play").getText()).isEqualTo("Play");
    new Actions(browser).sendKeys(Keys.ARROW_LEFT).perform();
    awaitText("#clock", "7.900 s");
  }
}
