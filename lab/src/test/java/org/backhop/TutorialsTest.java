package org.backhop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The code on a tutorial's page is its example's. scripts/test-install runs the page's commands.
 */
class TutorialsTest {
  private static final Path CHECKOUT = Path.of(System.getProperty("backhop.checkout"));
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(?:java|yaml)\n(.*?)^```$");
  private static final String VARIANT = "signal-aodv/src/main/java/example/signal/SignalAodv.java";

  private static List<String> blocksOf(String page) throws IOException {
    String text = Files.readString(CHECKOUT.resolve("docs").resolve(page));
    return BLOCK.matcher(text).results().map(block -> unindented(block.group(1))).toList();
  }

  private static String source(Path file) throws IOException {
    return unindented(Files.readString(file));
  }

  private static String unindented(String code) {
    return code.replaceAll("(?m)^ +", "");
  }

  @ParameterizedTest
  @CsvSource({
    "own-protocol.md, own-protocol",
    "change-aodv.md, signal-aodv",
    "sensing.md, greedy",
    "roles.md, blackhole.yaml"
  })
  void everyBlockOfCodeStandsInTheExample(String page, String example) throws IOException {
    StringBuilder sources = new StringBuilder();
    try (Stream<Path> files = Files.walk(CHECKOUT.resolve("examples").resolve(example))) {
      for (Path file : files.filter(each -> each.toString().matches(".*\\.(java|yaml)")).toList()) {
        sources.append(source(file));
      }
    }

    assertThat(blocksOf(page)).isNotEmpty().allMatch(block -> sources.indexOf(block) >= 0);
  }

  @ParameterizedTest
  @CsvSource({
    "own-protocol.md, own-protocol/src/main/java/example/gossip/Gossip.java",
    "own-protocol.md, own-protocol/src/main/java/example/gossip/GossipProvider.java",
    "change-aodv.md, " + VARIANT
  })
  void aTutorialShowsItsWholeClasses(String page, String file) throws IOException {
    String source = source(CHECKOUT.resolve("examples").resolve(file));

    assertThat(blocksOf(page)).contains(source.substring(source.indexOf("\n/**") + 1));
  }

  @Test
  void aVariantTakesUnderFiftyLines() throws IOException {
    assertThat(Files.readAllLines(CHECKOUT.resolve("examples").resolve(VARIANT)))
        .hasSizeLessThan(50);
  }
}
