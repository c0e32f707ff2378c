package org.backhop.lab.scenario;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.backhop.api.BadInputException;
import org.backhop.lab.input.Overrides;
import org.backhop.lab.input.Yaml;

final class Plans {
  private Plans() {}

  static Scenario scenario(String text, String... assignments) {
    return Scenario.of(Overrides.apply(Yaml.parse(text, Path.of("s.yaml")), List.of(assignments)));
  }

  /** The assignments have semicolons between them. */
  static void assertRefused(String text, String assignments, String cause) {
    assertThatThrownBy(() -> scenario(text, assignments.split("; ", -1)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }
}
