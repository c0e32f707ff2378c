package org.backhop.lab.imports;

import java.util.List;

/**
 * One command of an ns-2 script.
 *
 * @param timeNs when it is scheduled, or {@link #AT_LOAD}
 */
record Command(Place place, long timeNs, List<String> words) {
  /** Before anything that is scheduled. */
  static final long AT_LOAD = -1;

  /** Empty beyond the last. */
  String word(int index) {
    return index < words.size() ? words.get(index) : "";
  }

  /** Whether it has this second word, and this many after that. */
  boolean is(String method, int arguments) {
    return word(1).equals(method) && words.size() == 2 + arguments;
  }

  /** Whether it is addressed to the simulator, by any of the names that people give it. */
  boolean toSimulator() {
    return switch (word(0)) {
      case "$ns_", "$ns", "${ns_}", "${ns}", "$sim", "$sim_" -> true;
      default -> false;
    };
  }

  boolean isScheduled() {
    return timeNs != AT_LOAD;
  }

  long startNs() {
    return Math.max(0, timeNs);
  }

  @Override
  public String toString() {
    return Place.quote(String.join(" ", words));
  }
}
