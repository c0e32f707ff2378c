package org.backhop.lab.imports;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.backhop.api.BadInputException;
import org.backhop.api.Time;
import org.backhop.api.text.Quantity;

/** A line of a user's file, and the reading of values that is blamed on it. */
public record Place(Path file, int line) {
  private static final int LONGEST_QUOTE = 70;
  private static final int EXACT_DIGITS = 15;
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
    double plain = plainNumber(text, 0, text.length());
    return Double.isNaN(plain) ? blame(() -> Quantity.NUMBER.parse(brief(text))) : plain;
  }

  /**
   * Reads up to 15 digits and a point, as nearly all of a long file's numbers are, or gives NaN.
   * Both sides of the division are exact, so it rounds as any other parser does.
   */
  static double plainNumber(String text, int from, int to) {
    long digits = 0;
    int count = 0;
    long scale = 0;
    for (int i = from; i < to; i++) {
      char c = text.charAt(i);
      if (c == '.' && scale == 0) {
        scale = 1;
      } else if (c >= '0' && c <= '9' && ++count <= EXACT_DIGITS) {
        digits = 10 * digits + (c - '0');
        scale *= 10;
      } else {
        return Double.NaN;
      }
    }
    return count == 0 ? Double.NaN : (double) digits / Math.max(1, scale);
  }

  /** Seconds, or a clock's {@code 7:30:05.5}, with days before the hours if need be. */
  double clock(String text) {
    if (text.indexOf(':') < 0) {
      return number(text);
    }
    String[] parts = text.split(":", 5);
    if (parts.length != 3 && parts.length != 4) {
      throw error(quote(text) + " is neither seconds nor hours:minutes:seconds");
    }
    double seconds = parts.length == 4 ? 24 * number(parts[0]) : 0;
    for (int i = parts.length - 3; i < parts.length; i++) {
      seconds = (seconds + number(parts[i])) * (i < parts.length - 1 ? 60 : 1);
    }
    return seconds;
  }

  double coordinate(String text) {
    return coordinate(number(text), text);
  }

  double coordinate(double metres, String text) {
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
