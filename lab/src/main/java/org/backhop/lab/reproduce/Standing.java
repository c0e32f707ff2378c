package org.backhop.lab.reproduce;

import java.util.Locale;

/** A verdict as it is counted and shown: with the fitted claims apart, and those that lack runs. */
enum Standing {
  REPRODUCED,
  FITTED,
  INCONCLUSIVE,
  UNFINISHED,
  DIFFERS;

  static Standing of(Verdict verdict, boolean fitted, RunCount runs) {
    return switch (verdict) {
      case REPRODUCED -> fitted ? FITTED : REPRODUCED;
      case INCONCLUSIVE -> runs.isWhole() ? INCONCLUSIVE : UNFINISHED;
      case DIFFERS -> DIFFERS;
    };
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Such as {@code unfinished, 12 of 50 runs}. */
  String label(RunCount runs) {
    return runs.isWhole() ? word() : word() + ", " + runs.describe();
  }
}
