package org.backhop.api.text;

import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.backhop.api.BadInputException;
import org.backhop.api.Time;

/**
 * A kind of quantity, and the units in which users may write it. A bare number is in the first
 * unit. Case and blanks do not matter, except where case tells bits from bytes.
 */
public final class Quantity {
  public static final Quantity NUMBER = new Quantity("a number");

  public static final Quantity TIME =
      new Quantity("a time")
          .unit(1, "s", "sec", "secs", "second", "seconds")
          .unit(1e-3, "ms", "msec")
          .unit(1e-6, "us", "μs", "usec")
          .unit(1e-9, "ns")
          .unit(60, "min", "minute", "minutes")
          .unit(3600, "h", "hour", "hours");

  public static final Quantity LENGTH =
      new Quantity("a length")
          .unit(1, "m", "metre", "metres", "meter", "meters")
          .unit(1e3, "km")
          .unit(1e-2, "cm");

  public static final Quantity SPEED =
      new Quantity("a speed").unit(1, "m/s", "mps").unit(1 / 3.6, "km/h", "kmh", "kph");

  public static final Quantity SIZE =
      new Quantity("a size")
          .unit(1, "B", "byte", "bytes")
          .unit(1e3, "kB")
          .unit(1024, "KiB")
          .unit(1e6, "MB")
          .unit(1024 * 1024, "MiB");

  /** Events a second, such as packets. */
  public static final Quantity RATE =
      new Quantity("a rate")
          .unit(1, "/s", "pps", "packets/s", "pkt/s", "Hz")
          .unit(1 / 60.0, "/min");

  public static final Quantity BIT_RATE =
      new Quantity("a bit rate")
          .unit(1, "b/s", "bps", "bit/s")
          .unit(1e3, "kb/s", "kbps", "kbit/s")
          .unit(1e6, "Mb/s", "Mbps", "Mbit/s");

  public static final Quantity FREQUENCY =
      new Quantity("a frequency").unit(1, "Hz").unit(1e3, "kHz").unit(1e6, "MHz").unit(1e9, "GHz");

  public static final Quantity POWER = new Quantity("a power").unit(1, "dBm");

  /** What a device draws, where {@link #POWER} is that of a signal. */
  public static final Quantity WATTAGE = new Quantity("a power").unit(1, "W").unit(1e-3, "mW");

  public static final Quantity ENERGY =
      new Quantity("an energy")
          .unit(1, "J", "joule", "joules")
          .unit(1e-3, "mJ")
          .unit(1e3, "kJ")
          .unit(3600, "Wh")
          .unit(3.6, "mWh");

  public static final Quantity ANGLE =
      new Quantity("an angle").unit(1, "deg", "°", "degrees").unit(180 / Math.PI, "rad");

  public static final Quantity GAIN = new Quantity("a ratio in decibels").unit(1, "dB");

  /** A share, written as {@code 0.25} or {@code 25%}. */
  public static final Quantity FRACTION = new Quantity("a fraction").unit(0.01, "%");

  private static final Pattern NUMBER_AND_UNIT =
      Pattern.compile("([-+]?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?+)\\s*+(.*)");
  private static final Pattern BYTES_A_SECOND = Pattern.compile("[kKM]?B(/s|ps)");
  private static final Pattern BITS = Pattern.compile("[KM]i?b");
  private static final double MOST_SECONDS = 1e9;

  private final String kind;
  private final Map<String, Double> factors = new LinkedHashMap<>();
  private final Map<String, Double> factorsByAnySpelling = new LinkedHashMap<>();

  private Quantity(String kind) {
    this.kind = kind;
  }

  private Quantity unit(double factor, String... spellings) {
    factors.put(spellings[0], factor);
    for (String spelling : spellings) {
      factorsByAnySpelling.put(spelling.toLowerCase(Locale.ROOT), factor);
    }
    return this;
  }

  /**
   * Reads a number with an optional unit.
   *
   * @throws BadInputException if the text is not this kind of quantity, or is ambiguous
   */
  public double parse(String text) {
    // NFKC turns no-break spaces and the micro sign into their plain forms.
    String plain = Normalizer.normalize(text, Normalizer.Form.NFKC).replace('\u2212', '-').strip();
    Matcher matcher = NUMBER_AND_UNIT.matcher(plain);
    if (!matcher.matches()) {
      throw new BadInputException("'" + text + "' is not " + kind);
    }
    String unit = matcher.group(2).replaceAll("\\s", "");
    if (unit.startsWith(",")) {
      throw new BadInputException(
          "'"
              + text
              + "' has a comma, which could mark decimals or thousands; write decimals with a"
              + " point and thousands with nothing");
    }
    double value = Double.parseDouble(matcher.group(1)) * factor(unit, text);
    if (!Double.isFinite(value)) {
      throw new BadInputException("'" + text + "' is too large");
    }
    return value;
  }

  private double factor(String unit, String text) {
    if (unit.isEmpty()) {
      return 1;
    }
    if (factors.isEmpty() || Character.isDigit(unit.charAt(0)) || unit.startsWith(".")) {
      throw new BadInputException("'" + text + "' is not " + kind);
    }
    Double factor = factorsByAnySpelling.get(unit.toLowerCase(Locale.ROOT));
    if (factor == null) {
      throw new BadInputException(
          "in '" + text + "': " + Spelling.unknown("unit", unit, factors.keySet()));
    }
    if (BYTES_A_SECOND.matcher(unit).matches() || BITS.matcher(unit).matches()) {
      throw new BadInputException(
          "'" + text + "' could mean bits or bytes; use " + String.join(", ", factors.keySet()));
    }
    return factor;
  }

  /** Reads a {@link #TIME} as nanoseconds. */
  public static long nanoseconds(String text) {
    double seconds = TIME.parse(text);
    if (Math.abs(seconds) > MOST_SECONDS) {
      throw new BadInputException("'" + text + "' is too long a time; the limit is 1e9 s");
    }
    return Time.seconds(seconds);
  }

  /** Reads a whole number. */
  public static int integer(String text) {
    double value = NUMBER.parse(text);
    if (value != Math.rint(value)) {
      throw new BadInputException("'" + text + "' is not a whole number");
    }
    if (Math.abs(value) > Integer.MAX_VALUE) {
      throw new BadInputException("'" + text + "' is too large");
    }
    return (int) value;
  }

  /** Reads true or false, also written as yes, no, on, off, 1 or 0. */
  public static boolean flag(String text) {
    return switch (Spelling.canonical(text)) {
      case "true", "yes", "on", "1" -> true;
      case "false", "no", "off", "0" -> false;
      default -> throw new BadInputException("'" + text + "' is neither true nor false");
    };
  }
}
