package org.backhop.lab.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.backhop.lab.e2e.Backhop;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sweeps and checks of a shell script that answers as the monitor does. */
class ProgramSweepTest {
  private static final String SCRIPT =
      """
      #!/bin/sh
      run=${NS_GLOBAL_VALUE##*RngRun=} executable=$0 protocol=p movement=m delivered=3 refused=0
      generated=4
      printf '<%s>' "$@" >>calls; echo >>calls
      measure() {
        cat >>"$BACKHOP_MEASUREMENT" <<END
      {"format": 1, "executable": "$executable", "simulator": "mock", "protocol": "$protocol",
      "rng_run": $run, "nodes": 2, "duration_ns": 2000000000, "fingerprint": "f$delivered",
      "movement": "$movement", "tcp": false, "generated": $generated, "delivered": $delivered,
      "delivered_bytes": 300, "delay_sum_ns": 30000000, "refused": $refused, "duplicates": 0,
      "unheard": 0, "broadcasts_sent": 0, "broadcasts_received": 0, "control_packets": 6,
      "control_bytes": 60, "notes": []}
      END
      }
      . ./behaviour
      measure
      """;

  @TempDir Path folder;
  private Path out;

  @BeforeEach
  void install() throws IOException {
    out = folder.resolve("out");
    Files.setPosixFilePermissions(
        write("sim", SCRIPT), PosixFilePermissions.fromString("rwx------"));
    write("behaviour", "");
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Backhop.Output sweep(String experiment, Object... options) throws IOException {
    Stream<Object> words = Stream.of("sweep", write("e.yaml", experiment), "--out", out, "-j1");
    return Backhop.command(Stream.concat(words, Stream.of(options)).toArray());
  }

  /** The arguments of each run that a successful sweep did. */
  private List<String> calls(String experiment, Object... options) throws IOException {
    write("calls", "");
    Backhop.Output output = sweep(experiment, options);
    assertThat(output.status()).as(output.err()).isZero();
    return Files.readAllLines(folder.resolve("calls"));
  }

  @Test
  void valuesAreArgumentsThatNoShellReads() throws IOException {
    assertThat(
            calls(
                """
                program: ./sim --x={nWifis} 'a b'{seed} {{seed}} --maybe={opt} {fixed}
                set: {fixed: "$(touch hit)"}
                vary:
                  nWifis: ["1; touch hit", "'{opt}' \\\\ *"]
                  case: {bare: {opt: null}}
                """))
        .containsExactly(
            "<--x=1; touch hit><a b1><{seed}><$(touch hit)>",
            "<--x='{opt}' \\ *><a b1><{seed}><$(touch hit)>");
    assertThat(folder.resolve("hit")).doesNotExist();
    assertThat(Files.readString(out.resolve("runs.csv"))).startsWith("nWifis,case,seed,");
  }

  @Test
  void writesTheTablesAndTheReport() throws IOException {
    write("behaviour", "[ $1 = b ] && delivered=$run");
    calls("program: [./sim, '{protocol}']\nvary: {protocol: [a, b]}\nseeds: 3");
    assertThat(Files.readAllLines(out.resolve("summary.csv")))
        .contains("a,delivery_ratio,3,0.75,0.75,0.75", "a,mean_delay_s,3,0.01,0.01,0.01")
        .contains("a,normalised_routing_load,3,2,2,2", "a,throughput_bps,3,1200,1200,1200")
        .anyMatch(line -> line.startsWith("b,delivered,3,2,-0.48413"));
    assertThat(out.resolve("differences.csv")).content().contains("b,a,delivered,3,-1,");
    assertThat(out.resolve("figures/delivery.svg")).exists();
  }

  @Test
  void resumesUntilTheProgramOrItsInputChanges() throws IOException {
    String experiment = "program: ./sim --trace=trace.txt\nseeds: 2";
    write("trace.txt", "one");
    assertThat(calls(experiment, "--shard", "1/2")).hasSize(1);
    assertThat(calls(experiment, "--slurm", "--slurm-task", "0/2")).hasSize(1);
    assertThat(calls(experiment)).isEmpty();
    write("trace.txt", "other");
    assertThat(calls(experiment)).hasSize(2);
    write("sim", SCRIPT + "# rebuilt");
    assertThat(calls(experiment)).hasSize(2);
    Files.delete(folder.resolve("sim"));
    assertThat(calls(experiment, "--gather")).isEmpty();
    assertThat(Files.readAllLines(out.resolve("runs.csv"))).hasSize(3);
  }

  @Test
  void theBinaryBehindAScriptCountsToo() throws IOException {
    write("behaviour", "executable=$PWD/binary");
    write("binary", "one");
    assertThat(calls("program: ./sim")).hasSize(1);
    assertThat(calls("program: ./sim")).isEmpty();
    write("binary", "other");
    assertThat(calls("program: ./sim")).hasSize(1);
  }

  @Test
  void aFileThatTheProgramWritesIsNoInput() throws IOException {
    write("behaviour", "echo $run >>log.csv; echo $run >$2/own.csv");
    String experiment = "program: ./sim --log=log.csv {out}\nseeds: 2";
    assertThat(sweep(experiment).err()).containsOnlyOnce("log.csv changed during a run");
    assertThat(calls(experiment)).isEmpty();
    try (Stream<Path> files = Files.walk(out)) {
      assertThat(files.filter(file -> file.endsWith("own.csv"))).hasSize(2);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          measure; kill -s SEGV $$ | it crashed (SIGSEGV)
          exit 3                   | it exited with status 3
          exit 0                   | BackhopMonitor::Install()
          measure                  | ran 2 simulations
          run=1                    | set RngRun to 1, which undoes seed 2
          exec sleep 60            | passed its timeout of 2 s
          """)
  void aBadRunFailsAloneAndKeepsItsOutput(String fault, String cause) throws IOException {
    write("behaviour", "if [ $run = 2 ]; then echo last words >&2; " + fault + "; fi");
    Backhop.Output output = sweep("program: ./sim\nseeds: 3\ntimeout: 2s");
    assertThat(output.status()).isEqualTo(1);
    assertThat(Files.readAllLines(out.resolve("runs.csv"))).hasSize(3);
    assertThat(out.resolve("failures.csv")).content().contains(cause, "RngRun=2 ./sim");
    assertThat(keptErrors(output.err())).hasContent("last words");
  }

  private static Path keptErrors(String message) {
    return Path.of(message.replaceFirst("(?s).*its output is in ([^\n]*).*", "$1"), "stderr.txt");
  }

  @Test
  void aHangLeavesNoProcess() throws IOException {
    write("behaviour", "flock lock sleep 60 & wait");
    assertThat(sweep("program: ./sim\ntimeout: 500ms").status()).isEqualTo(1);
    write("behaviour", "flock --wait 5 lock true || exit");
    assertThat(calls("program: ./sim")).hasSize(1);
  }

  @Test
  void saysOnceWhatLimitsTheNumbers() throws IOException {
    write(
        "behaviour",
        "protocol=$1 movement=$1; echo backhop: mind. >&2; [ $1 = b ] && refused=1 generated=5");
    String experiment = "program: ./sim {protocol}\nvary: {protocol: [a, b]}\nseeds: 2";
    calls(experiment);
    assertThat(sweep(experiment).err())
        .containsOnlyOnce("backhop: mind\n")
        .containsOnlyOnce("see the column 'refused' (at protocol=b)")
        .containsOnlyOnce("different numbers of packets at protocol=a and at protocol=b")
        .containsOnlyOnce("move differently at protocol=a and at protocol=b");
    assertThat(out.resolve("report.html")).content().contains("Note: mind.");
  }

  @Test
  void checkPassesTheSameAndFailsAChangeOrACrash() throws IOException {
    Path experiment = write("e.yaml", "program: ./sim\nseeds: 2");
    Path baseline = folder.resolve("baseline.json");
    assertThat(Backhop.command("check", experiment, "--baseline", baseline, "--update").status())
        .isZero();
    assertThat(Backhop.command("check", experiment, "--baseline", baseline).status()).isZero();
    write("behaviour", "delivered=2");
    assertThat(Backhop.command("check", experiment, "--baseline", baseline).out())
        .contains("delivery_ratio: 0.75 -> 0.5", "failed: 0 of 1");
    write("behaviour", "echo last words >&2; exit 1");
    Path kept = keptErrors(Backhop.command("check", experiment, "--baseline", baseline).out());
    assertThat(kept).hasContent("last words");
    Files.move(kept.resolve("../../../..").normalize(), folder.resolve("to be removed"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          {program: './sim {nodes}'}                         # nothing gives {nodes} a value
          {program: ./sim, vary: {nodes: [1, 2]}}            # 'program' has no {nodes}
          {program: './sim {a}', vary: {a: [[1, 2]]}}        # expected a single value
          {program: ./sim > log}                             # no shell reads this
          {program: "./sim 'a"}                              # a quote is not closed
          {program: []}                                      # must be a command
          {program: ./absent}                                # there is no file
          {program: ./behaviour}                             # is not executable
          {program: ./sim, scenario: s.yaml}                 # cannot be given together
          {program: ./sim, timeout: 0}                       # must be more than zero
          {scenario: s.yaml, timeout: 1s}                    # only a 'program' takes this
          """)
  void refusesBadInputBeforeAnyRun(String experiment, String cause) throws IOException {
    Backhop.Output output = sweep(experiment);
    assertThat(output.err()).contains("e.yaml:1: ", cause);
    assertThat(output.status()).isEqualTo(2);
    assertThat(folder.resolve("calls")).doesNotExist();
  }

  @Test
  void anotherExperimentReplacesTablesOnlyWhenAsked() throws IOException {
    calls("program: ./sim");
    assertThat(calls("program: ./sim\nseeds: 2")).as("the same file, edited").hasSize(1);
    Path moved = Files.copy(folder.resolve("e.yaml"), folder.resolve("moved.yaml"));
    assertThat(Backhop.command("sweep", moved, "--out", out).status()).isZero();

    String tables = Files.readString(out.resolve("runs.csv"));
    Path other = write("other.yaml", "program: ./sim --other");
    assertThat(Backhop.command("sweep", other, "--out", out).err())
        .contains("the tables of another experiment, " + moved, "--replace");
    Files.delete(out.resolve("tables.json"));
    assertThat(Backhop.command("sweep", other, "--out", out).status()).isEqualTo(2);
    assertThat(out.resolve("runs.csv")).hasContent(tables);
    assertThat(Backhop.command("sweep", moved, "--out", out).status()).isZero();

    assertThat(Backhop.command("sweep", other, "--out", out, "--replace").status()).isZero();
    assertThat(Files.readAllLines(out.resolve("runs.csv"))).hasSize(2);
  }
}
