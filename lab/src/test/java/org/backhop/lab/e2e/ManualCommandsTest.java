package org.backhop.lab.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.backhop.lab.run.Tool;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Follows a page as its reader does. A block whose first line is a comment with a path is saved
 * there. In a {@code console} block each command must succeed, and print the lines below it.
 */
@Tag("simulator")
class ManualCommandsTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w+)\n(.*?)^```$");
  private static final Pattern FILE = Pattern.compile("\\A[#%] (\\S+\\.\\w+)\n");
  private static final Pattern COMMAND = Pattern.compile("(?m)^\\$ (.*)\n((?:(?!\\$ ).*\n)*)");
  private static final String SHOWN_SIMULATOR = "ns-3.37";

  @TempDir Path clone;
  private boolean anotherSimulator;

  @BeforeEach
  void standInForAClone() throws IOException {
    Files.createSymbolicLink(clone.resolve("backhop"), Backhop.LAUNCHER);
    Files.createSymbolicLink(clone.resolve("examples"), Backhop.example(""));
  }

  /** JUnit would remove them too, but with a warning. */
  @AfterEach
  void removeTheLinks() throws IOException {
    Files.delete(clone.resolve("backhop"));
    Files.delete(clone.resolve("examples"));
  }

  @Test
  void theReadmeShowsWhatTheFirstRunPrints() throws IOException {
    assertThat(follow("README.md")).isPositive();
  }

  @Test
  void theTutorialEndsInAPaperWithItsFigureAndTable() throws IOException {
    follow("docs/tutorial.md");
    assertThat(clone.resolve("study/paper.log"))
        .content()
        .contains("results/figures/delivery.pdf", "results/table.tex", "Output written")
        .doesNotContain("Overfull", "Warning");
    assertThat(clone.resolve("study/results/figures/p95_delay_s.csv"))
        .content()
        .contains("95th percentile of delay (ms)");
  }

  /** Returns how many commands it ran. */
  private int follow(String page) throws IOException {
    int commands = 0;
    String text = Files.readString(Backhop.CHECKOUT.resolve(page));
    for (MatchResult block : BLOCK.matcher(text).results().toList()) {
      for (MatchResult name : FILE.matcher(block.group(2)).results().toList()) {
        Path file = clone.resolve(name.group(1));
        Files.createDirectories(file.getParent());
        Files.writeString(file, block.group(2));
      }
      if (block.group(1).equals("console")) {
        for (MatchResult step : COMMAND.matcher(block.group(2)).results().toList()) {
          run(step.group(1), step.group(2));
          commands++;
        }
      }
    }
    return commands;
  }

  private void run(String command, String shown) {
    assumeTrue(
        !command.contains("pdflatex") || Tool.find("pdflatex").isPresent(),
        "pdflatex is not installed, so the last step was not run");
    Tool.Output output = Tool.run(List.of("env", "-C", clone.toString(), "bash", "-ec", command));
    assertThat(output.succeeded()).as("%s%n%s%s", command, output.out(), output.err()).isTrue();
    anotherSimulator |=
        output.out().contains(" in ns-3") && !output.out().contains(SHOWN_SIMULATOR);
    assertThat(comparable(output.out())).as(command).containsAll(comparable(shown));
  }

  /** Another release of ns-3 draws other random numbers, so there only the words are compared. */
  private List<String> comparable(String output) {
    return output
        .lines()
        .map(line -> anotherSimulator ? line.replaceAll("[\\d.±]+|(?<=[a-z])s\\b", "") : line)
        .map(line -> line.replaceAll(" +", " ").strip())
        .filter(line -> !line.isEmpty() && !line.equals("..."))
        .toList();
  }
}
