package org.backhop.lab.input;

import java.nio.file.Path;
import org.backhop.api.BadInputException;

/** Stored files carry a format version. Every version of Backhop reads all the earlier ones. */
public final class Formats {
  private Formats() {}

  public static void requireReadable(Path file, int format, int newestKnown) {
    if (format > newestKnown) {
      throw new BadInputException(
          "%s: a newer Backhop wrote this, in format %d; this one reads up to format %d"
              .formatted(file, format, newestKnown));
    }
  }
}
