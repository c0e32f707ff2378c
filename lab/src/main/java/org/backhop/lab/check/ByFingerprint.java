package org.backhop.lab.check;

import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.backhop.lab.output.Json;
import org.backhop.lab.sweep.Results;

/**
 * Every run must be the very same. The fingerprint covers only the air, and a protocol can also go
 * wrong between the last hop and the application, so the numbers are compared too.
 */
public final class ByFingerprint implements Comparison {
  private static final int MOST_METRICS_SHOWN = 8;
  private static final List<String> SHOWN_FIRST =
      List.of("delivery_ratio", "mean_delay_s", "mean_hops", "control_packets", "frames");

  /** Allows for a number that has been through another JSON writer. */
  private static final double ROUNDING = 1e-12;

  @Override
  public String describe() {
    return "by fingerprint";
  }

  @Override
  public List<String> moves(List<Pair> pairs) {
    List<String> lines = new ArrayList<>();
    for (Pair pair : pairs) {
      List<String> changes = changedNumbers(pair);
      String was = pair.was().text("fingerprint");
      String now = pair.now().text("fingerprint");
      if (was.equals(now) && changes.isEmpty()) {
        continue;
      }
      lines.add(
          "seed %d: fingerprint %s"
              .formatted(pair.now().seed(), was.equals(now) ? "unchanged" : was + " -> " + now));
      changes.stream().limit(MOST_METRICS_SHOWN).forEach(change -> lines.add("  " + change));
      if (changes.size() > MOST_METRICS_SHOWN) {
        lines.add("  and " + (changes.size() - MOST_METRICS_SHOWN) + " more");
      }
      lines.add("  repeat with: " + pair.command());
    }
    return lines;
  }

  /** Keys that a later Backhop adds to the record are no change. */
  private static List<String> changedNumbers(Pair pair) {
    Set<String> keys = new LinkedHashSet<>(SHOWN_FIRST);
    keys.retainAll(pair.was().values().keySet());
    pair.now().values().keySet().stream()
        .filter(key -> key.startsWith(Results.FATES))
        .forEach(keys::add);
    keys.addAll(pair.was().values().keySet());
    keys.remove("format");
    List<String> changes = new ArrayList<>();
    for (String key : keys) {
      // A number that an edit turned into text must not escape the comparison.
      boolean text =
          pair.was().values().get(key) instanceof JsonPrimitive p
              && !p.isNumber()
              && Json.number(pair.now().values(), key) == null;
      double was = pair.was().number(key);
      double now = pair.now().number(key);
      boolean same =
          Double.compare(was, now) == 0 || Math.abs(now - was) <= ROUNDING * Math.abs(was);
      if (!text && !same) {
        changes.add(Changes.of(key, was, now));
      }
    }
    return changes;
  }
}
