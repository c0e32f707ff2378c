package org.backhop.lab.sweep;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.backhop.api.BadInputException;

/** One of {@code count} parts of a sweep, with an index from 0. */
public record Shard(int index, int count) {
  public static final Shard ALL = new Shard(0, 1);

  private static final Pattern FORM = Pattern.compile("\\s*(\\d{1,9})\\s*/\\s*(\\d{1,9})\\s*");

  /**
   * Reads {@code I/N}. Kubernetes counts from 0 and GitLab from 1, so N/N is another name for 0/N,
   * and either way of counting covers every run once.
   */
  public static Shard parse(String text) {
    Matcher parts = FORM.matcher(text);
    if (parts.matches()) {
      int index = Integer.parseInt(parts.group(1));
      int count = Integer.parseInt(parts.group(2));
      if (count > 0 && index <= count) {
        return new Shard(index % count, count);
      }
    }
    throw new BadInputException(
        "--shard: expected I/N, with I from 1 to N or from 0 to N-1, not '" + text + "'");
  }

  boolean holds(int position) {
    return position % count == index;
  }
}
