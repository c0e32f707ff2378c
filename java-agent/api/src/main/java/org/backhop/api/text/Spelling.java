package org.backhop.api.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Matches names that users type against the valid ones. */
public final class Spelling {
  private static final int MOST_NAMES_LISTED = 8;
  private static final int MOST_CHARACTERS_COMPARED = 100;

  private Spelling() {}

  /** Lower case, with hyphens for underscores and no blanks around. */
  public static String canonical(String name) {
    return name.strip().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Such as {@code unknown key 'sede'; did you mean 'seed'?}. A short list is given whole. */
  public static String unknown(String kind, String name, Collection<String> valid) {
    String message = "unknown " + kind + " '" + name + "'";
    Optional<String> nearest = nearest(name, valid);
    if (nearest.isEmpty()) {
      return message;
    }
    message += "; did you mean '" + nearest.get() + "'?";
    boolean listed = valid.size() > 1 && valid.size() <= MOST_NAMES_LISTED;
    return listed ? message + " (valid: " + String.join(", ", valid) + ")" : message;
  }

  /** The valid name that the fewest edits reach; the first such, in a tie. */
  public static Optional<String> nearest(String name, Collection<String> valid) {
    String typed = canonical(name.substring(0, Math.min(name.length(), MOST_CHARACTERS_COMPARED)));
    return valid.stream().min(Comparator.comparingInt(each -> edits(typed, canonical(each))));
  }

  /** Edit distance, in which swapping two neighbouring letters is one edit. */
  private static int edits(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
