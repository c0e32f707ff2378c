package org.backhop.lab.imports;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Remarks on a file. One of each kind is kept, so that a hundred like lines give one. */
final class Notes {
  private record Note(Place first, String text, Place last, int more) {}

  private final Map<String, Note> byKind = new LinkedHashMap<>();

  void add(Place place, String text) {
    add(text, place, text);
  }

  void add(String kind, Place place, String text) {
    byKind.merge(
        kind,
        new Note(place, text, place, 0),
        (old, next) ->
            old.last.equals(place) ? old : new Note(old.first, old.text, place, old.more + 1));
  }

  List<String> list() {
    return byKind.values().stream()
        .map(
            note ->
                note.first
                    + ": "
                    + note.text
                    + (note.more > 0 ? " (and " + note.more + " more like it)" : ""))
        .toList();
  }
}
