package org.backhop.api.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Matches names that users type against the valid ones. */
public final class Spelling {
  private static final int FEW_NAMES = 8;
  private static final int MOST_SUGGESTIONS = 4;
  private static final int MOST_NAMES_LISTED = 80;
  private static final int MOST_CHARACTERS_COMPARED = 100;

  private Spelling() {}

  /** Lower case, with hyphens for underscores and no blanks around. */
  public static String canonical(String name) {
    return name.strip().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /**
   * Such as {@code unknown key 'sede'; did you mean 'seed'?}. The valid names are listed if they
   * are few, or if none is like the one given.
   */
  public static String unknown(String kind, String name, Collection<String> valid) {
    String message = "unknown " + kind + " '" + name + "'";
    List<String> alike = alike(name, valid);
    if (!alike.isEmpty()) {
      message += "; did you mean '" + String.join("' or '", alike) + "'?";
    }
    if (valid.size() == alike.size() || (!alike.isEmpty() && valid.size() > FEW_NAMES)) {
      return message;
    }
    String listed = String.join(", ", valid.stream().limit(MOST_NAMES_LISTED).toList());
    int more = valid.size() - MOST_NAMES_LISTED;
    return message + " (valid: " + listed + (more > 0 ? " and " + more + " more)" : ")");
  }

  /** The name that a slip of the fingers explains, or else the few that contain what was typed. */
  private static List<String> alike(String name, Collection<String> valid) {
    String typed = bare(name);
    Optional<String> near = nearest(name, valid).filter(each -> isSlip(typed, bare(each)));
    List<String> containing =
        valid.stream().filter(each -> typed.length() > 2 && bare(each).contains(typed)).toList();
    if (near.isPresent() && (containing.isEmpty() || edits(typed, bare(near.get())) <= 1)) {
      return List.of(near.get());
    }
    return containing.size() <= MOST_SUGGESTIONS ? containing : List.of();
  }

  private static boolean isSlip(String typed, String valid) {
    int edits = edits(typed, valid);
    int allowed = typed.length() < 6 ? 1 : typed.length() < 12 ? 2 : 3;
    return edits <= allowed && edits < Math.max(typed.length(), valid.length());
  }

  /** Without the dashes that all options share. */
  private static String bare(String name) {
    return canonical(name.substring(0, Math.min(name.length(), MOST_CHARACTERS_COMPARED)))
        .replaceFirst("^-+", "");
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
