package org.backhop.lab.reproduce;

import java.util.Locale;

/** From best to worst: a claim gets the worst verdict of its checks. */
public enum Verdict {
  REPRODUCED,
  INCONCLUSIVE,
  DIFFERS;

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
