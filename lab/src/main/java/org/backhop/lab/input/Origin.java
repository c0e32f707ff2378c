package org.backhop.lab.input;

import java.nio.file.Path;
import java.util.List;

/**
 * Where a value was written.
 *
 * @param source a file's name, or a command-line option
 * @param line from 1, or 0 where there are no lines
 * @param folders where to look for a file that the value names, in order
 */
record Origin(String source, int line, List<Path> folders) {
  Origin at(int otherLine) {
    return line == 0 ? this : new Origin(source, otherLine, folders);
  }

  @Override
  public String toString() {
    return line == 0 ? source : source + ":" + line;
  }
}
