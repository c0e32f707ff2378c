package org.backhop.lab.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.backhop.api.Time;
import org.backhop.lab.run.Tool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputTest {
  @Test
  void csvKeepsTextAsText() {
    Csv csv = new Csv(List.of("a", "b", "c", "d"));
    csv.row(List.of("=1+1", "-1+A1", "[1, \"x\"]\n", ""));
    csv.row(List.of("-0.5", "-9dBm", "-1.0E-4", Csv.number(0.1 + 0.2)));
    assertThat(csv)
        .hasToString(
            """
            a,b,c,d
            "'=1+1","'-1+A1","[1, ""x""]
            ",
            -0.5,-9dBm,-1.0E-4,0.3
            """);
  }

  @Test
  void aShellReadsBackTheSameWords() {
    String command = Shell.command(List.of("printf", "%s|", "it's", "$HOME `id`", "", "a\nb", "*"));
    assertThat(Tool.run(List.of("sh", "-c", command)).out()).isEqualTo("it's|$HOME `id`||a\nb|*|");
  }

  @Test
  void roundingNeverClaimsAllOrNone() {
    assertThat(Numbers.percent(0.99999)).isEqualTo("99.9%");
    assertThat(Numbers.percent(1e-6)).isEqualTo("0.1%");
    assertThat(Numbers.percent(1)).isEqualTo("100.0%");
    assertThat(Numbers.brief(12345.6, 3)).isEqualTo("12346");
    assertThat(Numbers.brief(0.00012345, 3)).isEqualTo("0.000123");
  }

  @Test
  void progressIsABarOnATerminalAndSparseLinesElsewhere() {
    assertThat(progress(true))
        .contains("[######------------------]  25%  a, about 30 s left")
        .endsWith("about 40 s left\r\033[K");
    assertThat(progress(false)).isEqualTo(" 50%  b, about 40 s left\n");
  }

  private static String progress(boolean terminal) {
    StringWriter text = new StringWriter();
    AtomicLong now = new AtomicLong();
    try (Progress progress = new Progress(new PrintWriter(text), terminal, now::get)) {
      now.set(Time.seconds(10));
      progress.show(0.25, "a");
      now.set(Time.seconds(40));
      progress.show(0.5, "b");
    }
    return text.toString();
  }

  @Test
  void anAtomicWriteLeavesOnlyItsFile(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("a");
    AtomicFiles.write(file, "old");
    AtomicFiles.write(Files.createSymbolicLink(folder.resolve("link"), file), "new");
    assertThat(file).hasContent("new");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a", "link");
    assertThatThrownBy(() -> AtomicFiles.write(folder.resolve("no/a"), ""))
        .hasMessageEndingWith("no/a: no such file or folder");
  }

  @Test
  void adviceIsGivenOnceAndOnlyIfMuchIsLeft() {
    AtomicLong now = new AtomicLong();
    StringWriter text = new StringWriter();
    Progress progress = new Progress(new PrintWriter(text), false, now::get);
    progress.sayIfLong("advice");
    now.set(Time.seconds(40));
    progress.show(0.03, "21 minutes left");
    assertThat(text.toString()).doesNotContain("advice");
    for (int seconds : new int[] {80, 120}) {
      now.set(Time.seconds(seconds));
      progress.show(0.03, "longer");
    }
    assertThat(text.toString()).containsOnlyOnce("advice");
  }
}
