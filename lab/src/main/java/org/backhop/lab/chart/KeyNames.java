package org.backhop.lab.chart;

import static java.util.Map.entry;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.backhop.api.text.Spelling;

/** The words and units that figures and tables use for varied keys. */
public final class KeyNames {
  /**
   * What a key is called.
   *
   * @param words may end in a symbol, as in "Density, m", which then serves in a legend
   * @param unit that of a bare number, or empty
   */
  private record Name(String words, String unit) {}

  /** For keys whose meaning we do not know, such as those of a user's program. */
  public static final KeyNames PLAIN = new KeyNames(Map.of());

  public static final KeyNames SCENARIO =
      new KeyNames(
          Map.ofEntries(
              name("duration", "Duration", "s"),
              name("batch-window", "Batch window", "s"),
              name("warm-up", "Warm-up", "s"),
              name("roles.share", "Share of nodes in the role", ""),
              name("energy.initial", "Battery", "J"),
              name("energy.transmit", "Power drawn to send", "W"),
              name("energy.receive", "Power drawn to receive", "W"),
              name("energy.idle", "Power drawn when idle", "W"),
              name("nodes.count", "Number of nodes", ""),
              name("nodes.area", "Area", "m"),
              name("nodes.movement", "Movement", ""),
              name("mobility.model", "Mobility", ""),
              name("mobility.speed", "Node speed", "m/s"),
              name("mobility.pause", "Pause time", "s"),
              name("mobility.alpha", "Gauss-Markov memory, α", ""),
              name("mobility.speed-sigma", "Deviation of speed", "m/s"),
              name("mobility.step", "Mobility step", "s"),
              name("mobility.radius", "Group radius", "m"),
              name("mobility.member-speed", "Speed within a group", "m/s"),
              name("mobility.group-size", "Group size", "nodes"),
              name("radio.loss.model", "Path loss", ""),
              name("radio.loss.exponent", "Path-loss exponent", ""),
              name("radio.shadowing.sigma", "Shadowing, σ", "dB"),
              name(
                  "radio.shadowing.correlation", "Shadowing correlation between directions, ρ", ""),
              name("radio.fading.model", "Fading", ""),
              name("radio.fading.m", "Nakagami shape, m", ""),
              name("radio.range", "Radio range", "m"),
              name("radio.carrier-sense-factor", "Carrier-sense range over radio range", ""),
              name("radio.capture", "Capture threshold", "dB"),
              name("radio.rate", "Data rate", "b/s"),
              name("radio.broadcast-rate", "Broadcast rate", "b/s"),
              name("radio.control-rate", "Control rate", "b/s"),
              name("radio.unicast-margin", "Unicast margin", "dB"),
              name("radio.preamble", "Preamble", "s"),
              name("radio.rts-cts", "RTS/CTS", ""),
              name("radio.queue", "Queue length", "packets"),
              name("radio.asymmetry.model", "Asymmetry", ""),
              name("radio.asymmetry.probability", "Probability of asymmetry", ""),
              name("radio.asymmetry.sources", "Noise sources", ""),
              name("radio.asymmetry.power", "Noise power over mean node power", ""),
              name("radio.asymmetry.snr", "Required signal-to-noise ratio", "dB"),
              name("radio.asymmetry.diversity", "Range diversity", "m"),
              name("radio.asymmetry.step", "Range step", "m"),
              name("radio.asymmetry.low-fraction", "Fraction of low-power nodes", ""),
              name("radio.asymmetry.short-range", "Low-power range", "m"),
              name("radio.asymmetry.min-range", "Minimum range", "m"),
              name("radio.asymmetry.scenario", "Power scenario", ""),
              name("traffic.type", "Traffic", ""),
              name("traffic.flows", "Number of flows", ""),
              name("traffic.rate", "Packet rate of a flow", "1/s"),
              name("traffic.interval", "Traffic interval", "s"),
              name("traffic.size", "Payload size", "B"),
              name("traffic.start", "Start of traffic", "s"),
              name("traffic.stop", "End of traffic", "s"),
              name("traffic.duration", "Flow duration", "s"),
              name("traffic.on-time", "Mean on time", "s"),
              name("traffic.off-time", "Mean off time", "s"),
              name("traffic.packets", "Packets in a flow", ""),
              name("traffic.window", "TCP window", "segments"),
              name("traffic.bytes", "Transfer size", "B")));

  /** A number, and the unit that may follow it. */
  static final Pattern QUANTITY =
      Pattern.compile("([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)\\s*([a-zA-Zµ/%]*)");

  private final Map<String, Name> names;

  private KeyNames(Map<String, Name> names) {
    this.names = names;
  }

  /** With other words for some keys. Their units stay. */
  public KeyNames with(Map<String, String> words) {
    Map<String, Name> all = new HashMap<>(names);
    words.forEach((key, text) -> all.put(Spelling.canonical(key), new Name(text, unit(key))));
    return new KeyNames(all);
  }

  /** For keys that are seen together. Those that would share their words get the key too. */
  public KeyNames among(List<String> keys) {
    Map<String, String> longer = new HashMap<>();
    for (String key : keys) {
      if (keys.stream().filter(other -> words(other).equals(words(key))).count() > 1) {
        longer.put(key, words(key) + " [" + key + "]");
      }
    }
    return with(longer);
  }

  /** The heading of a column of these values, with the unit if they have none. */
  public String heading(String key, List<String> values) {
    boolean bare = values.stream().allMatch(KeyNames::isBare);
    return Measure.withUnit(words(key), bare ? unit(key) : "");
  }

  /** Such as "Pause time = 2 s". A protocol's name speaks for itself. */
  String setting(String key, String value) {
    if (key.equals("protocol")) {
      return value;
    }
    String symbol = words(key).replaceFirst(".+, (\\S)$", "$1");
    String unit = isBare(value) ? unit(key).replace("1/s", "/s") : "";
    return symbol + " = " + spaced(value + unit);
  }

  /** A quantity with a blank before its unit, as in print. Any other value stays as it is. */
  public static String spaced(String value) {
    Matcher quantity = QUANTITY.matcher(value);
    boolean hasUnit = quantity.matches() && quantity.group(2).matches("[a-zA-Zµ].*");
    return hasUnit && !value.startsWith("802.11")
        ? quantity.group(1) + " " + quantity.group(2)
        : value;
  }

  /** A key's name as words: {@code hello-interval} or {@code HelloInterval} as "Hello interval". */
  public static String spelledOut(String name) {
    if (name.isEmpty()) {
      return name;
    }
    String words =
        name.contains(" ")
            ? name
            : Pattern.compile("(?<=[a-z])[A-Z](?=[a-z])")
                .matcher(name.replaceAll("[-_]", " "))
                .replaceAll(capital -> " " + capital.group().toLowerCase(Locale.ROOT));
    // A single letter is a symbol, whose case matters.
    return words.length() == 1 || words.charAt(0) > 'z'
        ? words
        : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
  }

  String words(String key) {
    return find(key).words;
  }

  String unit(String key) {
    return find(key).unit;
  }

  private Name find(String key) {
    String exact = Spelling.canonical(key);
    String anyEntry = exact.replaceAll("\\.(\\d+|\\*)(?=\\.)|\\[(\\d+|\\*)]", "");
    String last = key.contains(" ") ? key : key.replaceFirst("^.*\\.(?=[a-zA-Z])", "");
    return names.getOrDefault(exact, names.getOrDefault(anyEntry, new Name(spelledOut(last), "")));
  }

  private static boolean isBare(String value) {
    Matcher quantity = QUANTITY.matcher(value);
    return quantity.matches() && quantity.group(2).isEmpty();
  }

  private static Map.Entry<String, Name> name(String key, String words, String unit) {
    return entry(key, new Name(words, unit));
  }
}
