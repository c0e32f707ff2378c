package org.backhop.lab.run;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** The first and last lines that a process wrote. Any thread may add to it. */
final class Transcript {
  private static final int KEPT_AT_EACH_END = 100;

  private final List<String> first = new ArrayList<>();
  private final Deque<String> last = new ArrayDeque<>();
  private long skipped;

  synchronized void add(String line) {
    if (first.size() < KEPT_AT_EACH_END) {
      first.add(line);
      return;
    }
    last.add(line);
    if (last.size() > KEPT_AT_EACH_END) {
      last.remove();
      skipped++;
    }
  }

  synchronized List<String> lines() {
    List<String> lines = new ArrayList<>(first);
    if (skipped > 0) {
      lines.add("(" + skipped + " more lines)");
    }
    lines.addAll(last);
    return lines;
  }

  /** Without the program's name in front, which our own message has. */
  String text() {
    return String.join("\n", lines()).strip().replaceFirst("^backhop: ", "");
  }
}
