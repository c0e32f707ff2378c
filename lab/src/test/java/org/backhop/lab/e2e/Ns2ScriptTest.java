package org.backhop.lab.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A user's own Tcl script: examples/ns2/manet.tcl, and edits of it. */
@Tag("simulator")
@ExtendWith(InNs2.class)
class Ns2ScriptTest {
  private static final String LOAD = "load libbackhop-ns2.so";
  private static final String NEW_SIMULATOR = "set ns [new Simulator]";
  private static final String NEW_NODE = "set node($i) [$ns node]";
  private static final String RUN = "$ns run";
  private static final String ALL = "delivered 80 of 80";

  private Path folder;
  private String script;

  @BeforeEach
  void readExample(@TempDir Path folder) throws IOException {
    this.folder = folder;
    script = Files.readString(Backhop.example("ns2/manet.tcl"));
  }

  private void replace(String old, String replacement) {
    assertThat(script).containsOnlyOnce(old);
    script = script.replace(old, replacement);
  }

  private void before(String line, String added) {
    replace(line, added + "\n" + line);
  }

  /** All that ns printed, after it exited with this status. */
  private String ns(int status, String routing, String format) throws Exception {
    Files.writeString(folder.resolve("manet.tcl"), script);
    ProcessBuilder builder =
        new ProcessBuilder("ns", "manet.tcl", routing, format)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("output").toFile());
    builder.environment().put("LD_LIBRARY_PATH", Backhop.PREFIX.resolve("lib").toString());
    Process ns = builder.start();
    try {
      assertThat(ns.waitFor(2, TimeUnit.MINUTES)).as("ns has ended").isTrue();
    } finally {
      ns.destroyForcibly();
    }
    String output = Files.readString(folder.resolve("output"));
    assertThat(ns.exitValue()).as(output).isEqualTo(status);
    return output;
  }

  private String ns(String routing) throws Exception {
    return ns(0, routing, "old");
  }

  private List<String> lines(String file) throws IOException {
    return Files.readAllLines(folder.resolve(file));
  }

  /** The kinds of line in a file, which is what an awk script relies on. */
  private Set<String> shapes(String file) throws IOException {
    return lines(file).stream()
        .map(line -> line.replaceAll("-?\\b(ffffffff|\\d[\\da-fx]*(\\.\\d+)?)|(?<=_)\\d+", "N"))
        .collect(Collectors.toSet());
  }

  @ParameterizedTest
  @ValueSource(strings = {"old", "new"})
  void theTraceAndTheAnimationHaveTheLinesThatNs2sAodvWrites(String format) throws Exception {
    assertThat(ns(0, "AODV", format)).contains(ALL);
    Set<String> trace = new HashSet<>(shapes("manet.tr"));
    // RFC 3561 makes a reply anew at each hop, so the trace has it as sent and not as forwarded.
    assertThat(trace.removeIf(line -> line.matches("f .*REPLY.*"))).isTrue();
    Set<String> animation = shapes("manet.nam");
    long dataLines = lines("manet.tr").stream().filter(line -> line.contains(" cbr ")).count();

    assertThat(ns(0, "aodv", format)).contains(ALL).doesNotContainIgnoringCase("warning");
    assertThat(shapes("manet.tr")).isEqualTo(trace).anyMatch(line -> line.contains("REQUEST"));
    assertThat(shapes("manet.nam")).isEqualTo(animation);
    assertThat(lines("manet.tr"))
        .filteredOn(line -> line.contains(" cbr "))
        .hasSize((int) dataLines);
  }

  @ParameterizedTest
  @CsvSource({"aodv-dbra, AODV", "loadng-le, LOADNG", "abp, ABP"})
  void controlPacketsAreNamedForTheirFamilyAndNeedNoArp(String protocol, String type)
      throws Exception {
    replace("-macTrace OFF", "-macTrace ON");
    assertThat(ns(protocol)).contains(ALL);
    assertThat(lines("manet.tr"))
        .anyMatch(line -> line.matches("s \\S+ _\\d_ RTR  --- 0 " + type + " .*"))
        .noneMatch(line -> line.contains(" ARP "));
  }

  @Test
  void lossesAreTracedWithNs2sReasons() throws Exception {
    before(RUN, "$ns at 10 {$node(4) setdest 999 299 500}; $ns at 6 {$cbr set interval_ 0.004}");
    ns("aodv");
    assertThat(lines("manet.tr"))
        .anyMatch(line -> line.matches("D \\S+ _0_ IFQ  --- \\d+ cbr .*"))
        .anyMatch(line -> line.matches("D \\S+ _3_ RTR  CBK \\d+ cbr .*"))
        .anyMatch(line -> line.matches("D \\S+ _0_ RTR  IFQ \\d+ cbr .*"));
  }

  @Test
  void theLibraryMayComeLateAndTheScriptMayChooseItsHeadersAndQueue() throws Exception {
    replace(LOAD, "remove-all-packet-headers; add-packet-header IP LL Mac ARP Flags RTP;");
    replace(NEW_SIMULATOR, NEW_SIMULATOR + "; " + LOAD);
    replace("Queue/DropTail/PriQueue", "CMUPriQueue");
    assertThat(ns("aodv")).contains(ALL);
  }

  @Test
  void anApplicationsDataAndBroadcastsArrive() throws Exception {
    before(
        RUN,
        """
        Agent/UDP instproc process_data {size data} { puts "[$self set agent_addr_] got $data" }
        foreach i {0 1 4} { set talker($i) [new Agent/UDP]; $node($i) attach $talker($i) 42 }
        $ns at 1 {$ns connect $talker(0) $talker(4); $talker(0) send 100 far}
        $ns at 3 {$talker(0) set dst_addr_ -1; $talker(0) send 100 near}
        """);
    assertThat(ns("abp").lines().filter(line -> line.contains(" got ")))
        .containsExactly("4 got far", "1 got near");
  }

  @Test
  void aWeakFirstSenderIsWarnedOfAndCanBeMended() throws Exception {
    // Only a weak node, far from the line, sends before the flow starts.
    before(
        RUN,
        """
        Phy/WirelessPhy set Pt_ 1e-5
        set weak [$ns node]; $weak set X_ 999; $weak set Y_ 299
        set first [new Agent/UDP]; $weak attach $first 42; $first set dst_addr_ -1
        $ns at 1 {$first send 1}
        """);
    replace("create-god 5", "create-god 6");
    assertThat(ns("aodv")).contains("backhop-use-longest-reach", "delivered 0 of");
    before(RUN, "backhop-use-longest-reach");
    assertThat(ns("aodv")).contains(ALL).doesNotContain("backhop:");
  }

  @Test
  void aSessionFollowsItsParametersAndReplays() throws Exception {
    before(
        NEW_SIMULATOR,
        "Agent/Backhop set parameters_ {expanding-ring false}; Agent/Backhop set recordFile_ rec");
    ns("aodv");
    assertThat(lines("manet.tr")).filteredOn(line -> line.matches("s .*REQUEST.*")).hasSize(4);
    Backhop.Output replay = Backhop.command("replay", folder.resolve("rec"));
    assertThat(replay.out()).as(replay.err()).containsPattern("all [1-9]\\d* actions are the same");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "$ns node-config -adhocRouting aodvx | did you mean 'aodv'",
        "$ns node-config -macType Mac/Tdma | needs -macType Mac/802_11, not Mac/Tdma",
        "$ns node 0.0.1 | needs flat addresses",
        "Agent/Backhop set parameters_ radius | takes names and values",
        "Agent/Backhop set parameters_ {ttl-start soon} | ttl-start",
        "Agent/Backhop set batchWindow_ 5us | batchWindow_ takes seconds"
      })
  void aMistakeIsNamed(String line, String cause) throws Exception {
    before(NEW_NODE, line);
    assertThat(ns(2, "aodv", "old")).contains(cause);
  }

  @Test
  void anNsWhosePacketsDifferFromItsHeadersIsRefused() throws Exception {
    before(LOAD, "PacketHeader/Common set hdrlen_ 200");
    assertThat(ns(1, "aodv", "old")).contains("differs in the packet header Common");
  }

  /**
   * The sink walks 40 m towards its neighbour in the first 10 s, and its radio draws 1 W always.
   */
  @Test
  void aPluginSensesWhatTheScriptSetUp() throws Exception {
    Path plugin = DirectProtocol.jar(Surveyor.class, folder);
    before(
        NEW_SIMULATOR,
        "Agent/Backhop set plugins_ {%s}\nAgent/Backhop set parameters_ {battery true}\nAgent/Backhop set log_ true"
            .formatted(plugin));
    replace(
        "-movementTrace OFF",
        "-movementTrace OFF -energyModel EnergyModel -initialEnergy 100 -txPower 1 -rxPower 1 -idlePower 1");
    before(RUN, "$ns at 0 \"$node(4) setdest 860 150 4\"");
    String output = ns("surveyor");

    assertThat(output).contains(ALL, "node 2: overheard_bytes 532.0");
    List<MatchResult> notes =
        Pattern.compile("(\\S+)s node 4: (\\w+) (-?\\d\\S*)\n").matcher(output).results().toList();
    assertThat(notes).hasSize(4 * 80);
    for (MatchResult note : notes) {
      double seconds = Double.parseDouble(note.group(1));
      double x = 900 - 4 * Math.min(seconds, 10);
      double expected =
          switch (note.group(2)) {
            case "x_m" -> x;
            case "speed_mps" -> seconds < 10 ? 4 : 0;
            case "signal_dbm" -> 24.5 + 40 * Math.log10(1.5 / (x - 700));
            default -> 100 - seconds;
          };
      assertThat(Double.parseDouble(note.group(3)))
          .as(note.group())
          .isCloseTo(expected, within(0.05));
    }
  }
}
