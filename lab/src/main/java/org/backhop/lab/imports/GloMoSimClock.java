package org.backhop.lab.imports;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** GloMoSim's times, in which M is minutes and a bare number is seconds. */
final class GloMoSimClock {
  private static final Pattern TIME = Pattern.compile("(.*[\\d.])\\s*+([A-Za-z]++)");
  private static final Map<String, Double> SECONDS =
      Map.of("NS", 1e-9, "US", 1e-6, "MS", 1e-3, "S", 1.0, "M", 60.0, "H", 3600.0, "D", 86400.0);

  private GloMoSimClock() {}

  static boolean isUnit(String word) {
    return SECONDS.containsKey(word.toUpperCase(Locale.ROOT));
  }

  static double seconds(String text, Place place) {
    Matcher matcher = TIME.matcher(text);
    if (!matcher.matches()) {
      return place.number(text);
    }
    Double factor = SECONDS.get(matcher.group(2).toUpperCase(Locale.ROOT));
    if (factor == null) {
      throw place.error(Place.quote(text) + " has none of the units NS, US, MS, S, M, H and D");
    }
    return place.number(matcher.group(1)) * factor;
  }

  static long nanos(String text, Place place) {
    return place.nanos(seconds(text, place));
  }
}
