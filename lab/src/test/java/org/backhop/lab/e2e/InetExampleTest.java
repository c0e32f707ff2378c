package org.backhop.lab.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.backhop.lab.e2e.OppRun.Scalars;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The examples/aodv of the installed INET, as it is and with the host type swapped. */
@Tag("simulator")
@ExtendWith(InOmnet.class)
class InetExampleTest {
  private static final String LIMIT = "--sim-time-limit=50s";

  private OppRun original;
  private OppRun swapped;

  @BeforeEach
  void copy(@TempDir Path scratch) throws IOException {
    Path example = Path.of(System.getenv("INET_ROOT"), "examples/aodv");
    assumeTrue(Files.isDirectory(example), "this INET has no examples/aodv");
    original = new OppRun(Files.createDirectory(scratch.resolve("original")), scratch);
    swapped = new OppRun(Files.createDirectory(scratch.resolve("swapped")), scratch);
    try (Stream<Path> files = Files.list(example)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String text = Files.readString(file).replace("package inet.examples.aodv;", "");
        Files.writeString(original.folder().resolve(file.getFileName()), text);
        Files.writeString(
            swapped.folder().resolve(file.getFileName()),
            text.replaceAll("(inet.node.aodv.)?AodvRouter", "backhop.BackhopRouter"));
      }
    }
  }

  private Scalars ours(String config, String protocol) throws IOException {
    return swapped.runOne(config, LIMIT, "--**.backhop.protocol=\"" + protocol + "\"");
  }

  private static double replies(Scalars run) {
    return run.values().keySet().stream()
        .filter(name -> name.endsWith(" pingRxSeq:count"))
        .mapToDouble(run::get)
        .sum();
  }

  @Test
  void everyConfigurationGetsAsManyRepliesAsWithInetsAodv() throws IOException {
    List<String> configs =
        Pattern.compile("\\[Config (\\w+)]")
            .matcher(Files.readString(original.folder().resolve("omnetpp.ini")))
            .results()
            .map(found -> found.group(1))
            .toList();
    assertThat(configs).hasSizeGreaterThanOrEqualTo(10);
    for (String config : configs) {
      double inets = replies(original.runOne(config, LIMIT));
      double ours = replies(ours(config, "aodv"));
      System.out.printf("%s: %.0f replies with INET's AODV, %.0f with ours%n", config, inets, ours);
      // A route that breaks costs a ping or two, and the two choose different routes.
      assertThat(ours).as(config).isPositive().isGreaterThanOrEqualTo(inets - 3);
    }
  }

  /** Unacknowledged unicasts, attached headers and flooded data, on AckingMac. */
  @ParameterizedTest
  @ValueSource(strings = {"aodv-dbra", "loadng-le", "abp"})
  void otherProtocolsGetRoundARelayThatIsShutDown(String protocol) throws IOException {
    assertThat(replies(ours("SimpleLifecycle", protocol))).isGreaterThan(38);
  }

  @Test
  void aMacWithoutAcksIsToldOf() throws IOException {
    Scalars run =
        swapped.runOne("SimpleRREQ", LIMIT, "--**.backhop.protocol=\"aodv\"", "--**.useAck=false");
    assertThat(replies(run)).isGreaterThan(44);
    assertThat(run.notesOn("hellos: true")).hasSize(1);
  }
}
