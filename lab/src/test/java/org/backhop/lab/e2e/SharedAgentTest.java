package org.backhop.lab.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("simulator")
class SharedAgentTest {
  private static final List<String> PROTOCOLS =
      List.of("aodv", "aodv", "aodv-rps", "aodv-bra", "aodv-dbra", "loadng", "loadng-le", "abp");
  private static final Path SCENARIO = Backhop.example("chain.yaml");

  @Test
  void eightSimulationsAtOnceAreAsAloneWhileANinthFails(@TempDir Path folder) throws Exception {
    Path plugin = DirectProtocol.jar(DirectProtocol.Throwing.class, folder);
    ExecutorService threads = Executors.newCachedThreadPool();
    try (Launched agent = new Launched(folder, Map.of(), "agent", "--plugin=" + plugin)) {
      agent.goOnUntil("it listens", () -> agent.output().endsWith("\n"));
      String shared = "--agent=" + agent.output().strip().replace("listening on ", "");
      List<Callable<String>> runs = new ArrayList<>();
      List<String> alone = new ArrayList<>();
      for (int i = 0; i < PROTOCOLS.size(); i++) {
        String protocol = "--protocol=" + PROTOCOLS.get(i);
        String seed = "--seed=" + i;
        runs.add(() -> Backhop.run(SCENARIO, protocol, seed, shared).fingerprint());
        alone.add(Backhop.run(SCENARIO, protocol, seed).fingerprint());
      }
      runs.add(
          () ->
              Backhop.command("run", SCENARIO, "--protocol=direct", "--set=traffic.0.to=1", shared)
                  .err());

      List<String> together = new ArrayList<>();
      for (Future<String> run : threads.invokeAll(runs)) {
        together.add(run.get());
      }

      assertThat(together.remove(PROTOCOLS.size())).contains("deliberately broken");
      assertThat(together).doesNotHaveDuplicates().isEqualTo(alone);
    } finally {
      threads.shutdownNow();
    }
  }
}
