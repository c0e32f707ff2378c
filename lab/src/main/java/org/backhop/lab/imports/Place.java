package org.backhop.lab.imports;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.backhop.api.BadInputException;
import org.backhop.api.Time;
import org.backhop.api.text.Quantity;

/** A line of a user's file, and the reading of values that is blamed on it. */
public record Place(Path file, int line) {
  private static final int LONGEST_QUOTE = 70;
  private static final double MOST_SECONDS = 1e9;
  private static final double MOST_METRES = 1e7;

  public BadInputException error(String cause) {
    return new BadInputException(this + ": " + cause);
  }

  /** Does some work, and adds this place to a {@link BadInputException} from it. */
  public <T> T blame(Supplier<T> work) {
    try {
      return work.get();
    } catch (BadInputException e) {
      throw error(String.valueOf(e.getMessage()));
    }
  }

  @Override
  public String toString() {
    return file + ":" + line;
  }

  double number(String text) {
    return blame(() -> Quantity.NUMBER.parse(brief(text)));
  }

  double coordinate(String text) {
    double metres = number(text);
    if (Math.abs(metres) > MOST_METRES) {
      throw error("the coordinate " + quote(text) + " is over the limit of 10,000 km");
    }
    return metres;
  }

  int whole(String what, String text, int least) {
    int value = blame(() -> Quantity.integer(brief(text)));
    if (value < least) {
      throw error(what + " must be at least " + least + ", not " + quote(text));
    }
    return value;
  }

  long nanos(double seconds) {
    if (seconds < 0 || seconds > MOST_SECONDS) {
      throw error("a time must be from 0 to 1e9 s, not " + seconds);
    }
    return Time.seconds(seconds);
  }

  /** A user's words for a message. */
  static String quote(String text) {
    return "'" + brief(text) + "'";
  }

  private static String brief(String text) {
    return text.length() <= LONGEST_QUOTE ? text : text.substring(0, LONGEST_QUOTE) + "...";
  }
}
