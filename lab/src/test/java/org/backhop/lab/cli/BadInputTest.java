package org.backhop.lab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.backhop.lab.e2e.Backhop;
import org.backhop.lab.run.MockRunner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each mistake gives status 2 and one line, before any simulator starts or any file is made. */
class BadInputTest {
  @TempDir Path folder;

  private void assertRefused(String message, Object... args) {
    String[] before = folder.toFile().list();
    Backhop.Output output = Backhop.command(args);
    assertThat(output.err().replace(folder + "/", ""))
        .startsWith("backhop: ")
        .contains(message)
        .hasLineCount(1);
    assertThat(output.status()).isEqualTo(2);
    assertThat(output.out()).isEmpty();
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder(before);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          sede: 2                  | s.yaml:4: unknown key 'sede'; did you mean 'seed'?
          protocol: aodv-dbar      | s.yaml:4: protocol: unknown protocol 'aodv-dbar'; did you mean 'aodv-dbra'?
          radio: {range: 250 mm}   | s.yaml:4: radio.range: in '250 mm': unknown unit 'mm'; did you mean 'm'?
          parameters: {unicats: 1} | s.yaml:4: parameters.unicats: unknown parameter 'unicats'; did you mean 'unicast'?
          parameters: {radius: 2}  | s.yaml:4: parameters.radius: unknown parameter 'radius'
          parameters: {aodv-bra: {radius: x}} | parameters.aodv-bra.radius: parameter radius: 'x' is not
          parameters: {apb: {a: 1}} | unknown protocol 'apb'; did you mean 'abp'?
          duration: 3s             | s.yaml:4: the key 'duration' is already given at s.yaml:1
          """)
  void inAScenario(String line, String message) throws IOException {
    assertRefused(message, "run", write("s.yaml", MockRunner.SCENARIO + line));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          --protocl abp             | unknown option '--protocl'; did you mean '--protocol'?
          --protocol ns3-adov       | --protocol: protocol: unknown protocol 'ns3-adov'; did you mean 'ns3-aodv'?
          --seed -1                 | --seed: seed: must be from 0
          --set duration            | --set duration: expected KEY=VALUE
          --set radio.rang=1        | --set radio.rang=1: radio: unknown key 'rang'; did you mean 'range'?
          --set duration.x=1        | 'duration' is a single value
          --transport gprc          | did you mean 'grpc'?
          --simulator omnet --protocol ns3-dsr | the protocol ns3-dsr exists only in ns3
          --agent nowhere           | 'nowhere' is not HOST:PORT or unix:PATH
          --agent unix:x --transport inprocess | --agent needs gRPC
          --agent-timeout 0         | must be at least 1ms
          --plugin none.jar         | plug-in none.jar: no such file
          --log-node 2              | there is no node 2
          --log-from 5s --log-until 1s | must be later than the log's start
          --protocol ns3-olsr --log | no session to record or log
          """)
  void inTheOptionsOfRun(String options, String message) throws IOException {
    Stream<Object> run =
        Stream.of("run", write("s.yaml", MockRunner.SCENARIO), "--out", folder.resolve("out"));
    assertRefused(message, Stream.concat(run, Stream.of(options.split(" "))).toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          seed: 3                          | e.yaml:2: unknown key 'seed'; did you mean 'seeds'?
          seeds: 0                         | e.yaml:2: seeds: must be from 1
          seeds: [1, 1]                    | a list of different seeds
          seeds: 9..3                      | a rising range
          seeds: 1..x                      | a range such as 101..150
          vary: {protocol: [abp, adov]}    | e.yaml:2: protocol: unknown protocol 'adov'
          vary: {protocl: [abp]}           | unknown key 'protocl'; did you mean 'protocol'?
          vary: {radio.rnage: [1, 2]}      | e.yaml:2: radio: unknown key 'rnage'
          vary: {radio.range: [100, -1]}   | e.yaml:2: radio.range: must be from 1
          vary: {duration: []}             | vary.duration: has no values
          vary: {duration: [1s, 1s]}       | lists 1s twice
          vary: {seed: [1, 2]}             | list seeds under 'seeds'
          vary: {duration: [1], x: {a: {duration: 2}}} | 'duration' is already varied by 'duration'
          vary: {protocol: [abp, aodv], parameters.radius: [1]} | unknown parameter 'radius'
          vary: {protocol: [ns3-olsr], parameters.HeloInterval: [1s]} | did you mean 'HelloInterval'?
          vary: {protocol: [ns3-olsr], parameters.HelloInterval: [1s, soon]} | must be a time
          vary: {protocol: [ns2-dsr], parameters.x: [1]} | unknown parameter 'x'
          compare: protocol                | unknown varied key 'protocol'
          """)
  void inAnExperiment(String line, String message) throws IOException {
    write("s.yaml", MockRunner.SCENARIO);
    Path experiment = write("e.yaml", "scenario: s.yaml\n" + line);
    assertRefused(message, "sweep", experiment, "--out", folder.resolve("out"));
  }

  @Test
  void inTheOptionsOfSweepAndCheck() throws IOException {
    Path scenario = write("s.yaml", MockRunner.SCENARIO);
    Path file = write("e.yaml", "scenario: s.yaml\nvary: {duration: [1s, 2s]}\nseeds: 2");
    Path out = folder.resolve("out");
    assertRefused("an experiment is a map with the keys", "sweep", scenario, "--out", out);
    assertRefused("Missing required option: '--out=DIR'", "sweep", file);
    assertRefused("cannot make the folder s.yaml", "sweep", file, "--out", scenario);
    assertRefused("expected I/N", "sweep", file, "--out", out, "--shard", "3/2");
    assertRefused("--jobs: must be from 1", "sweep", file, "--out", out, "--jobs", 0);
    assertRefused("over the limit of 100000", "sweep", file, "--out", out, "--seeds", 50_001);
    assertRefused("varies this key", "sweep", file, "--out", out, "--set", "duration=3");
    assertRefused("no stored runs", "sweep", file, "--out", out, "--gather");
    assertRefused("no such baseline; --update writes one", "check", file, "--baseline", out);
    assertRefused("to replace it, remove it first", "check", file, "--baseline", file, "--update");
  }

  @Test
  void inTheCommandItself() throws IOException {
    assertRefused("unknown command 'swep'; did you mean 'sweep'?", "swep");
    assertRefused("Missing required parameter: 'SCENARIO'", "run");
    assertRefused("none.yaml: no such file or folder", "run", folder.resolve("none.yaml"));
    assertRefused("a scenario is a map", "run", write("empty.yaml", "# nothing\n"));
    assertRefused("did you mean 'abp'?", "protocols", "apb");
    assertRefused("did you mean 'ns3-olsr'?", "protocols", "olsr");
    assertThat(Backhop.command().status()).isEqualTo(2);
    assertThat(Backhop.command("--help").out()).contains("run", "sweep", "doctor");
    assertThat(Backhop.command("help", "sweep").out()).contains("--shard");
  }

  @Test
  void controlCharactersInANameDoNotReachTheTerminal() throws IOException {
    Path scenario = write("s.yaml", MockRunner.SCENARIO + "\"\\e[2J\\r\\x9b\": 1");
    assertRefused("unknown key '\\u001b[2J\\u000d\\u009b'", "run", scenario);
    assertRefused("unknown command '\\u0007'", "\u0007");
  }

  @Test
  void protocolsListsEveryNameThatRunTakes() {
    Stream<JsonObject> listed =
        JsonParser.parseString(Backhop.command("protocols", "--json").out())
            .getAsJsonArray()
            .asList()
            .stream()
            .map(each -> each.getAsJsonObject());
    assertThat(listed.map(each -> each.get("name").getAsString()))
        .contains("aodv", "aodv-bra", "loadng-le", "abp", "ns3-dsr", "inet-aodv");
    assertThat(Backhop.command("protocols", "aodv").out())
        .contains("Source: ", "RFC 3561")
        .containsPattern("active-route-timeout +3s ");
    assertThat(Backhop.command("protocols", "aodv-dbra").out()).contains("UDP ports: 654, 6541\n");
    assertThat(Backhop.command("protocols", "ns3-olsr").out())
        .containsPattern("HelloInterval +2s ");
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
