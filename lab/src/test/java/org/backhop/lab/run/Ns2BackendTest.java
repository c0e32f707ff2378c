package org.backhop.lab.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.backhop.lab.scenario.Simulator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class Ns2BackendTest {
  private Path checkout;
  private Backend backend;

  @BeforeEach
  void layOutACheckout(@TempDir Path folder) throws IOException {
    checkout = folder;
    Files.createDirectories(checkout.resolve("scripts"));
    Files.createDirectories(checkout.resolve("build/libexec/backhop"));
    Files.createFile(checkout.resolve("build/java.stamp"));
    backend = new Installation(checkout.resolve("build")).backend(Simulator.NS2);
  }

  private void buildScript(String body) throws IOException {
    String text = "#!/bin/sh\ncd \"$(dirname \"$0\")/..\"\necho \"$1\" >>calls\n" + body;
    Path script = Files.writeString(checkout.resolve("scripts/build"), text);
    Files.setPosixFilePermissions(script, PosixFilePermissions.fromString("rwx------"));
  }

  @Test
  void theBridgeIsBuiltBeforeASweepNamesItsCodeAndNotForTheDoctor() throws IOException {
    buildScript("install -m 755 /dev/null build/libexec/backhop/ns2-runner");
    assertThat(backend.missing().orElseThrow()).contains("its first run builds it");
    assertThat(checkout.resolve("calls")).doesNotExist();
    assertThat(backend.code().get(0)).isExecutable();
    assertThat(checkout.resolve("calls")).hasContent("ns2");
  }

  @Test
  void aBuildThatFailsIsTriedOnceAndStopsOnlyARun() throws IOException {
    buildScript("exit 1");
    assertThat(backend.code().get(0)).doesNotExist();
    assertThatThrownBy(backend::require).hasMessageContaining("could not build the ns-2 bridge");
    assertThat(checkout.resolve("calls")).hasContent("ns2");
  }

  @Test
  void anInstalledCopyBuildsNothing() {
    assertThatThrownBy(backend::require).hasMessageContaining("built without ns-2");
  }
}
