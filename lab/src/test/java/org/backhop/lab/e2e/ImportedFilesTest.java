package org.backhop.lab.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("simulator")
class ImportedFilesTest {
  @Test
  void packetsArriveUntilTheFileMovesTheReceiverAway(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("moves.tcl"),
        """
        $node_(3) set X_ -200
        $node_(7) set X_ 0
        $node_(20) set X_ 200
        $ns_ at 10.25 "$node_(20) setdest 900 0 50"
        """);
    Files.writeString(folder.resolve("app.conf"), "CBR 3 20 0 512 500MS 1S 21S\n");
    Path scenario =
        Files.writeString(
            folder.resolve("s.yaml"),
            "{duration: 22s, nodes: {movement: moves.tcl}, traffic: [{file: app.conf}]}");

    Result result = Backhop.run(scenario, "--out", folder);
    assertThat(result.flow(0).count("from")).isEqualTo(3);
    assertThat(result.flow(0).count("to")).isEqualTo(20);
    assertThat(result.count("generated")).isEqualTo(40);
    assertThat(result.count("delivered")).isEqualTo(21);
    assertThat(result.number("ceiling_two_way")).isEqualTo(21.0 / 40);
    assertThat(folder.resolve("network.html")).content().contains("3 → 7 → 20");
  }
}
