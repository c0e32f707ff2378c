package org.backhop.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.backhop.lab.e2e.Backhop;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FuzzTest {
  private static final Map<String, Target> TARGETS = Target.all();

  /** Inputs that once broke a parser, each in a folder named after its target. */
  private static final Path FINDINGS = Backhop.CHECKOUT.resolve("lab/src/test/resources/fuzz");

  static Set<String> targets() {
    return TARGETS.keySet();
  }

  static List<Path> findings() throws IOException {
    if (Files.notExists(FINDINGS)) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(FINDINGS)) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }

  /** A fuzzer that starts from refused inputs never gets past the first check. */
  @ParameterizedTest
  @MethodSource("targets")
  void theFuzzerStartsFromSoundInputs(String name) throws IOException {
    Target target = TARGETS.get(name);

    assertThat(target.samples())
        .isNotEmpty()
        .allSatisfy(sample -> assertThat(target.accepts(sample)).isTrue());
  }

  @ParameterizedTest(allowZeroInvocations = true)
  @MethodSource("findings")
  void whatTheFuzzerFoundStaysMended(Path finding) {
    Target target = TARGETS.get(finding.getParent().getFileName().toString());

    assertThatCode(() -> target.accepts(Files.readAllBytes(finding))).doesNotThrowAnyException();
  }
}
