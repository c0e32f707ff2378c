package org.backhop.lab.input;

import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;

/** Watches the members of one [list] or {map} for a number that YAML has split at its comma. */
final class Commas {
  private @Nullable ScalarEvent previous;
  private @Nullable String betweenDigits;
  private boolean anySpaced;

  void see(Event event) {
    ScalarEvent next = event instanceof ScalarEvent scalar && scalar.isPlain() ? scalar : null;
    if (previous != null && next != null) {
      String left = previous.getValue();
      String right = next.getValue();
      int gap =
          next.getStartMark().map(Mark::getIndex).orElse(0)
              - previous.getEndMark().map(Mark::getIndex).orElse(0);
      if (gap > 1) {
        anySpaced = true;
      } else if (left.matches("[-+]?\\d+") && right.matches("\\d.*")) {
        betweenDigits = left + "," + right;
      }
    }
    previous = next;
  }

  @Nullable String betweenDigits() {
    return betweenDigits;
  }

  boolean anySpaced() {
    return anySpaced;
  }

  String complaint() {
    return "the comma in '"
        + betweenDigits
        + "' could mark decimals, thousands or the next value; write decimals with a point,"
        + " thousands with nothing, and a blank after a comma between values";
  }
}
