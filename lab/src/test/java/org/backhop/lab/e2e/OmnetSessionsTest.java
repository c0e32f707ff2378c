package org.backhop.lab.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the OMNeT++ shim once said to the protocols. It needs no simulator. */
class OmnetSessionsTest {
  static List<Path> recordings() throws IOException {
    try (Stream<Path> files =
        Files.list(Backhop.CHECKOUT.resolve("lab/src/test/resources/omnet/sessions"))) {
      return files.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("recordings")
  void aSessionRecordedInOmnetReplays(Path recording) {
    Backhop.Output output = Backhop.command("replay", recording);
    assertThat(output.out())
        .as("after a deliberate change to a protocol, run scripts/record-omnet-sessions")
        .containsPattern("all [1-9]\\d* actions are the same");
    assertThat(output.status()).isZero();
  }
}
