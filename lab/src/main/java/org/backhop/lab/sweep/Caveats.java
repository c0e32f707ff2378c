package org.backhop.lab.sweep;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.backhop.lab.output.Numbers;
import org.backhop.lab.result.ProgramRecord;

/** What limits the numbers of a user's program, each said once for all the runs. */
public final class Caveats {
  private static final int MOST_NOTES = 30;

  private Caveats() {}

  public static List<String> of(Results results) {
    if (!(results.experiment().subject() instanceof ProgramCommand)) {
      return List.of();
    }
    Map<String, Set<String>> pointsByNote = new LinkedHashMap<>();
    for (Results.Row row : results.rows()) {
      for (String note : row.notes()) {
        pointsByNote
            .computeIfAbsent(note, unused -> new LinkedHashSet<>())
            .add(row.trial().point().name());
      }
    }
    List<String> caveats = new ArrayList<>();
    unlike(results, ProgramRecord.MOVEMENT)
        .ifPresent(
            where ->
                caveats.add(
                    "the nodes are placed or move differently "
                        + where
                        + ", so the protocols are not compared on the same networks; AssignStreams on the mobility"
                        + " and its position allocator mends that"));
    unlike(results, "generated")
        .ifPresent(
            where ->
                caveats.add(
                    "the applications generate different numbers of packets "
                        + where
                        + "; unless they answer what arrives, as TCP does, their random variables need fixed streams"));
    int all = results.experiment().points().size();
    pointsByNote.entrySet().stream()
        .limit(MOST_NOTES)
        .forEach(note -> caveats.add(note.getKey() + where(note.getValue(), all)));
    if (pointsByNote.size() > MOST_NOTES) {
      caveats.add("the runs' records have more notes");
    }
    return caveats;
  }

  private static String where(Set<String> points, int all) {
    String more = points.size() > 1 ? " and " + Numbers.count(points.size() - 1, "more point") : "";
    return points.size() == all ? "" : " (at " + points.iterator().next() + more + ")";
  }

  /**
   * Two paired runs of different protocols that should agree in a key, and do not. ns-3 numbers
   * random streams as they are made, and each protocol makes its own.
   */
  private static Optional<String> unlike(Results results, String key) {
    Optional<Tables.Reference> reference = Tables.Reference.of(results.experiment());
    if (reference.isEmpty()) {
      return Optional.empty();
    }
    for (Results.Row row : results.rows()) {
      Map<String, String> settings = new HashMap<>(row.trial().point().settings());
      settings.put(reference.get().key(), reference.get().value());
      Results.Row other = results.row(settings, row.trial().seed()).orElse(row);
      if (differ(row, other, "protocol") && differ(row, other, key)) {
        return Optional.of(
            "at %s and at %s with one seed"
                .formatted(other.trial().point().name(), row.trial().point().name()));
      }
    }
    return Optional.empty();
  }

  private static boolean differ(Results.Row one, Results.Row other, String key) {
    return !Objects.equals(one.values().get(key), other.values().get(key));
  }
}
