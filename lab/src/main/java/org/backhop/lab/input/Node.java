package org.backhop.lab.input;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** The parsed form of YAML. An alias shares its anchor's node. */
sealed interface Node {
  Origin origin();

  record Absent(Origin origin) implements Node {}

  /** {@code file} is set once the text has been read as a file's name. */
  record Scalar(Origin origin, String text, AtomicReference<@Nullable Path> file) implements Node {
    Scalar(Origin origin, String text) {
      this(origin, text, new AtomicReference<>());
    }
  }

  record Sequence(Origin origin, List<Node> items) implements Node {}

  /** The entries are by canonical key, in the file's order. */
  record Mapping(Origin origin, Map<String, Entry> entries) implements Node {}

  /** {@code written} and {@code origin} are those of the key. */
  record Entry(String written, Origin origin, Node value) {}
}
