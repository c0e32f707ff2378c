package org.backhop.lab.imports;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.backhop.api.text.Quantity;

/**
 * The value in {@code OBJECT set NAME VALUE}, as ns-2 reads it: from the left, as far as it can.
 * Where that is not what was written, a note says so.
 */
record Ns2Values(Command command, Notes notes) {
  private static final Pattern BANDWIDTH =
      Pattern.compile("(.*?[\\d.])(\\s*+)(?:([kKmMgG])(B)?+)?+([bB](?:it)?+)?+(?i:ps|/s)?+");
  private static final Pattern INTEGER =
      Pattern.compile("\\+?(0[xX]\\p{XDigit}{1,7}|0[0-7]{0,9}|[1-9]\\d{0,9})(.*)");

  String name() {
    return command.word(2);
  }

  /** Whether the value is several words, as when a unit stands apart from its number. */
  boolean isApart() {
    return command.words().size() > 4;
  }

  int whole(int least) {
    Matcher matcher = INTEGER.matcher(text());
    if (!matcher.matches()
        || text().contains(",")
        || Long.decode(matcher.group(1)) > Integer.MAX_VALUE) {
      return command.place().whole(name(), text(), least);
    }
    int value = command.place().whole(name(), Integer.decode(matcher.group(1)).toString(), least);
    if (text().matches("0+[1-9].*") || !matcher.group(2).matches("(\\.0*)?( ?(B|[bB]ytes?))?")) {
      misread(Integer.toString(value), "write a plain whole number");
    }
    return value;
  }

  /** Any number but zero is true, and any word false. */
  boolean flag() {
    if (!text().matches("[A-Za-z]+")) {
      return command.place().number(text()) != 0;
    }
    if (command.place().blame(() -> Quantity.flag(text()))) {
      misread("0", "write 1");
    }
    return false;
  }

  double seconds() {
    return positive(command.place().blame(() -> Quantity.TIME.parse(text())));
  }

  /** It takes k, m and g in either case, and after one of those a capital B for bytes. */
  double bitsPerSecond() {
    Matcher matcher = BANDWIDTH.matcher(text());
    if (!matcher.matches()) {
      throw command.place().error(Place.quote(text()) + " is not a rate, such as 64kb");
    }
    double number = positive(command.place().number(matcher.group(1)));
    String prefix = matcher.group(3);
    if (prefix == null ? "B".equals(matcher.group(5)) : !matcher.group(2).isEmpty()) {
      misread(matcher.group(1) + " bits a second", "write a rate as 64kb or 8kB, with no blank");
      return number;
    }
    int thousands = prefix == null ? 0 : 1 + "kmg".indexOf(prefix.toLowerCase(Locale.ROOT));
    return number * Math.pow(1000, thousands) * (matcher.group(4) != null ? 8 : 1);
  }

  /** Says that the command does nothing. */
  void ignored(String why) {
    notes.add(name() + why, command.place(), "as in ns-2, " + command + " has no effect: " + why);
  }

  private void misread(String value, String fix) {
    notes.add(
        name() + fix, command.place(), "as in ns-2, " + command + " gives " + value + "; " + fix);
  }

  private double positive(double value) {
    if (value <= 0) {
      throw command.place().error(name() + " must be more than zero");
    }
    return value;
  }

  private String text() {
    return String.join(" ", command.words().subList(3, command.words().size()));
  }
}
