package org.backhop.lab.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.backhop.api.BadInputException;
import org.backhop.api.text.Quantity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class YamlTest {
  private static Value parse(String text) {
    return Yaml.parse(text, Path.of("s.yaml"));
  }

  private static void assertRefused(ThrowingCallable action, String message) {
    assertThatThrownBy(action)
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void errorsGiveFileLineKeyAndNearestName() {
    Value radio = parse("seed: 1\nradio:\n  range: 2 kn\n  rnage: 3\n").get("radio");
    assertRefused(
        () -> radio.allowKeys("range"),
        "s.yaml:4: radio: unknown key 'rnage'; did you mean 'range'?");
    assertRefused(
        () -> radio.get("range").quantity(Quantity.LENGTH),
        "s.yaml:3: radio.range: in '2 kn': unknown unit 'kn'; did you mean 'km'?");
    assertRefused(() -> radio.get("queue").text(), "s.yaml:3: radio.queue: this is required");
  }

  @Test
  void keysMatchInAnySpellingAndOnlyOnce() {
    assertThat(parse("Low_Fraction:\t0.5\t\n\t\n").get("low-fraction").text()).isEqualTo("0.5");
    assertRefused(
        () -> parse("a-b: 1\nA_B: 2"), "s.yaml:2: the key 'A_B' is already given at s.yaml:1");
  }

  @Test
  void refusesDecimalCommas() {
    assertRefused(() -> parse("a: {rate: 1,5/s}"), "s.yaml:1: the comma in '1,5/s'");
    assertRefused(() -> parse("a: [0,25, 0,5]"), "s.yaml:1: the comma in '0,5'");
    assertRefused(() -> parse("a: 1,5").get("a").nanos(), "s.yaml:1: a: '1,5' has a comma");
    assertThat(parse("[[0,1], [2,3]]")).hasToString("[[0, 1], [2, 3]]");
  }

  @Test
  void refusesBrokenSyntaxWithItsLine() {
    assertRefused(() -> parse("a:\n\tb: 1"), "s.yaml:2: YAML does not allow a tab");
    assertRefused(() -> parse("a: [1\nb: 2"), "s.yaml:2: not valid YAML");
    assertRefused(() -> parse("a: 1\nb: \u0007"), "s.yaml:2: the control character U+0007");
    assertRefused(() -> parse("a: 1\n---\na: 2"), "s.yaml:3: a second YAML document");
  }

  @Test
  void followsAliasesWithinLimits() {
    assertThat(parse("a: &x {p: 1, q: 2}\nb: {<<: *x, q: 3}").get("b")).hasToString("{q: 3, p: 1}");
    StringBuilder laughs = new StringBuilder("a0: &a0 [x]\n");
    for (int i = 1; i < 9; i++) {
      laughs.append("a%d: &a%d [%s]\n".formatted(i, i, ("*a" + (i - 1) + ", ").repeat(9)));
    }
    assertThatThrownBy(() -> parse(laughs.toString())).hasMessageContaining("300000 values");
    assertRefused(() -> parse("[".repeat(5000)), "s.yaml:1: nested deeper than the limit of 32");
    assertRefused(() -> parse("[&x 1" + ", *x".repeat(1001) + "]"), "s.yaml:1: over the limit");
    assertRefused(() -> parse("&x [*x]"), "s.yaml:1: unknown anchor 'x'");
  }

  @Test
  void overridesReplaceAddAndRemove() {
    Value document = parse("a: {b: 1, c: 2}\nlist: [{r: 1}, {r: 2}]");
    assertThat(Overrides.apply(document, List.of("a.b=[1, 2]", "a.c=", "x.y=3", "list.*.r=4")))
        .hasToString("{a: {b: [1, 2]}, list: [{r: 4}, {r: 4}], x: {y: 3}}");
    assertThat(Overrides.apply(document, List.of("list[1].r=5")).get("list"))
        .hasToString("[{r: 1}, {r: 5}]");
    assertRefused(
        () -> Overrides.apply(document, List.of("list.2.r=5")),
        "--set list.2.r=5: 'list' is a list of 2");
    assertRefused(
        () -> Overrides.apply(document, List.of("lsit=5")).allowKeys("a", "list"),
        "--set lsit=5: unknown key 'lsit'; did you mean 'list'?");
  }

  @Test
  void writtenDocumentsReadBackAndKeepTheirFiles(@TempDir Path folder) throws IOException {
    Path data = Files.createFile(folder.resolve("a: \"b\" #.gz"));
    Value document =
        Yaml.parse("t: [{file: 'a: \"b\" #.gz', x: 'null', y: -1}]", folder.resolve("s.yaml"));
    assertThat(document.get("t").items().get(0).get("file").file()).isEqualTo(data);
    Value copy = parse(Yaml.write(document)).get("t").items().get(0);
    assertThat(copy.get("file").file()).isEqualTo(data);
    assertThat(copy.get("x").text()).isEqualTo("null");
    assertThat(copy.get("y").integer(-1, 0)).isEqualTo(-1);
  }
}
