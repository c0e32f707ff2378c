package org.backhop.lab.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A few of the cheapest runs behind docs/validation.md, drawn anew each time. */
@Tag("simulator")
@ExtendWith(InNs2.class)
class RepeatedRunsTest {
  @ParameterizedTest
  @CsvSource({"L8, 2"})
  void comeOutAsRecorded(String claim, int runs, @TempDir Path out) {
    Backhop.Output output =
        Backhop.command("reproduce", "--claim", claim, "--repeat", runs, "--out", out);

    assertThat(output.status()).as(output.out() + output.err()).isZero();
    assertThat(output.out()).startsWith(runs + " of " + runs);
  }
}
