package org.backhop.lab.check;

import java.util.List;

/** A way to tell whether the runs of one point have moved. */
public interface Comparison {
  /** One seed's run, as it was and as it is. */
  record Pair(Baseline.Run was, Baseline.Run now, String command) {}

  /** How the points are compared, such as "by fingerprint". */
  String describe();

  /** Lines that say what moved, by how much, and how to repeat it. None if nothing did. */
  List<String> moves(List<Pair> pairs);
}
