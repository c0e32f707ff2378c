package org.backhop.lab.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.backhop.lab.run.Tool;

/** Runs an omnetpp.ini as docs/omnet.md says to, and reads the scalars of its runs. */
record OppRun(Path folder, Path results) {
  /**
   * By module and name, without the network's: "host[4].app[0] packetReceived:count". With what
   * Backhop told the user.
   */
  record Scalars(Map<String, Double> values, List<String> notes) {
    double get(String name) {
      assertThat(values.keySet().contains(name)).as("a scalar named %s", name).isTrue();
      return Objects.requireNonNull(values.get(name));
    }

    List<String> notesOn(String subject) {
      return notes.stream().filter(note -> note.contains(subject)).toList();
    }
  }

  List<String> command(String config, String... options) {
    String inet = System.getenv("INET_ROOT") + "/src";
    List<String> command = new ArrayList<>(List.of("opp_run", "-u", "Cmdenv", "-c", config));
    command.addAll(List.of("-l", inet + "/INET", "-l", Backhop.PREFIX + "/lib/omnet-backhop"));
    command.addAll(
        List.of("-n", folder + ":" + inet + ":" + Backhop.PREFIX + "/share/backhop/ned"));
    command.addAll(List.of("-f", folder + "/omnetpp.ini", "--result-dir=" + results));
    command.addAll(List.of("-s", "--cmdenv-performance-display=false"));
    command.addAll(List.of(options));
    return command;
  }

  /** One for each of the configuration's runs, which must succeed. */
  List<Scalars> run(List<String> command) throws IOException {
    Tool.Output output = Tool.run(command);
    assertThat(output.succeeded()).as("%s%s", output.out(), output.err()).isTrue();
    List<String> notes =
        output.err().lines().filter(line -> line.startsWith("backhop: note")).toList();
    List<Scalars> runs = new ArrayList<>();
    try (Stream<Path> files = Files.list(results)) {
      for (Path file : files.filter(each -> each.toString().endsWith(".sca")).sorted().toList()) {
        runs.add(new Scalars(read(file), notes));
        Files.delete(file);
      }
    }
    return runs;
  }

  Scalars runOne(String config, String... options) throws IOException {
    List<Scalars> runs = run(command(config, options));
    assertThat(runs).hasSize(1);
    return runs.get(0);
  }

  private static Map<String, Double> read(Path file) throws IOException {
    Map<String, Double> values = new TreeMap<>();
    String name = "";
    for (String line : Files.readAllLines(file)) {
      String[] words = line.split(" ", -1);
      boolean mean = line.startsWith("field mean ");
      boolean scalar = words.length == 4 && words[0].equals("scalar");
      if (scalar || words[0].equals("statistic")) {
        name = words[1].substring(words[1].indexOf('.') + 1) + " " + words[2];
      }
      String value = words[words.length - 1];
      if ((scalar || mean) && value.matches("-?\\d.*")) {
        values.put(mean ? name + ":mean" : name, Double.valueOf(value));
      }
    }
    return values;
  }
}
