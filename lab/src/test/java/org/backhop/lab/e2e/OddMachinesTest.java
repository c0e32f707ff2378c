package org.backhop.lab.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.backhop.lab.run.Tool;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The environments of clusters and CI machines, each with a run that delivers every packet. */
@Tag("simulator")
class OddMachinesTest {
  @TempDir Path folder;

  private void assertDelivers(Map<String, String> environment, String transport) throws Exception {
    Object[] command = {"run", Backhop.example("one-way.yaml"), "--transport", transport};
    try (Launched run = new Launched(folder, environment, command)) {
      assertThat(run.status(Launched.PATIENCE)).as(run.errors()).isZero();
      assertThat(run.output()).contains("(100.0%)");
    }
  }

  /** A shell makes the name, since this JVM's own locale may be unable to. */
  @Test
  void theCLocaleFindsAFolderWithAnAccent() {
    String script =
        """
        cd "$1" && d=$'r\\303\\251sultats' && mkdir $d && cp "$2" $d/s.yaml &&
        LC_ALL=C "$3" run $d/s.yaml --out $d/out && test -s $d/out/result.json\
        """;
    Tool.Output run =
        Tool.run(
            List.of(
                "bash",
                "-c",
                script,
                "-",
                folder + "",
                Backhop.example("one-way.yaml") + "",
                Backhop.LAUNCHER + ""));
    assertThat(run.succeeded()).as(run.err()).isTrue();
  }

  @Test
  void theUsersCollectorTakesThePlaceOfOurs() throws Exception {
    assertDelivers(Map.of("JAVA_TOOL_OPTIONS", "-XX:+UseParallelGC"), "inprocess");
    assertDelivers(Map.of("BACKHOP_JAVA_OPTS", "-XX:+UseG1GC"), "inprocess");
  }

  @Test
  void grpcNeedsNeitherNettysLibraryNorAPlainTemporaryFolder() throws Exception {
    Path temporary = Files.createDirectory(folder.resolve("5%41?#"));
    assertDelivers(
        Map.of(
            "TMPDIR",
            temporary.toString(),
            "BACKHOP_JAVA_OPTS",
            "-Dio.grpc.netty.shaded.io.netty.transport.noNative=true"),
        "grpc");
  }
}
