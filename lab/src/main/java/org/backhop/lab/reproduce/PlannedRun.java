package org.backhop.lab.reproduce;

import org.backhop.lab.sweep.Point;

/** One seed of one of a source's points. */
record PlannedRun(RunSource source, Point point, int seed) {
  RunTable.Key key() {
    return source.key(point.settings(), seed);
  }

  /** Whether its figures are at hand: recorded, or from this command's sweep. */
  boolean isDone() {
    return source.row(point.settings(), seed).isPresent();
  }
}
