package org.backhop.lab.imports;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.backhop.api.text.Quantity;
import org.jspecify.annotations.Nullable;

/** An agent or application of an ns-2 traffic file, with ns-2.35's defaults. */
final class Ns2Object {
  enum Kind {
    UDP,
    TCP,
    SINK,
    TCP_SINK,
    CBR,
    /** The older Agent/CBR, which is a UDP agent and its source in one. */
    CBR_AGENT,
    FTP,
    /** The older Source/FTP, which alone of the two heeds maxpkts_. */
    FTP_SOURCE;

    boolean isSource() {
      return compareTo(CBR) >= 0;
    }

    boolean isCbr() {
      return this == CBR || this == CBR_AGENT;
    }
  }

  /** Labels for traces, and variables that ns-2 lets a script set but never reads. */
  private static final Set<String> IDLE = Set.of("fid_", "class_", "type_", "flowid_", "prio_");

  private static final Set<String> IDLE_ON_FTP =
      Set.of("packetSize_", "rate_", "interval_", "random_", "maxpkts_");
  private static final Pattern BANDWIDTH =
      Pattern.compile("(.*?[\\d.])\\s*+(?:([kKmMgG])(B)?+)?+(?:[bB](?:it)?+)?+(?i:ps|/s)?+");
  private static final int NO_LIMIT = 1 << 28;

  final Kind kind;
  final Place place;

  /** A source's starts and stops. */
  final List<Command> controls = new ArrayList<>();

  /** Where an agent is attached. */
  @Nullable Integer node;

  /** An agent's other end. */
  @Nullable Ns2Object peer;

  /** The agent that a source sends through. */
  @Nullable Ns2Object agent;

  int packetSize;
  int window = 20;
  int mostCongestionWindow;
  int mostPackets = NO_LIMIT;
  boolean random;
  double bitsPerSecond = 448_000;

  Ns2Object(Kind kind, Place place) {
    this.kind = kind;
    this.place = place;
    packetSize = kind.isCbr() ? 210 : 1000;
  }

  static Kind kindOf(String className, Place place) {
    return switch (className) {
      case "Agent/UDP" -> Kind.UDP;
      case "Agent/Null", "Agent/LossMonitor" -> Kind.SINK;
      case "Agent/TCP", "Agent/TCP/Reno", "Agent/TCP/Newreno", "Agent/TCP/Sack1" -> Kind.TCP;
      case "Agent/TCPSink", "Agent/TCPSink/DelAck", "Agent/TCPSink/Sack1" -> Kind.TCP_SINK;
      case "Application/Traffic/CBR" -> Kind.CBR;
      case "Agent/CBR" -> Kind.CBR_AGENT;
      case "Application/FTP" -> Kind.FTP;
      case "Source/FTP" -> Kind.FTP_SOURCE;
      default ->
          throw place.error(
              Place.quote(className)
                  + " is not supported; traffic is CBR over UDP, or FTP over TCP");
    };
  }

  boolean hasPacketLimit() {
    return mostPackets != NO_LIMIT;
  }

  /** Takes {@code OBJECT set NAME VALUE}. A unit may stand apart from its number. */
  void set(Command command) {
    Place at = command.place();
    String name = command.word(2);
    String value = String.join(" ", command.words().subList(3, command.words().size()));
    if (name.equals("maxpkts_") && (kind.isCbr() || kind == Kind.FTP_SOURCE)) {
      mostPackets = at.whole(name, value, 0);
    } else if (IDLE.contains(name)
        || (kind.isSource() && !kind.isCbr() && IDLE_ON_FTP.contains(name))) {
      return;
    } else if (name.equals("packetSize_")) {
      packetSize = at.whole(name, value, 1);
    } else if (name.equals("window_") && kind == Kind.TCP) {
      window = at.whole(name, value, 1);
    } else if (name.equals("maxcwnd_") && kind == Kind.TCP) {
      mostCongestionWindow = at.whole(name, value, 0);
    } else if (name.equals("random_") && kind.isCbr()) {
      random = at.blame(() -> Quantity.flag(value));
    } else if (name.equals("rate_") && kind == Kind.CBR) {
      bitsPerSecond = positive(name, bandwidth(value, at), at);
    } else if (name.equals("interval_") && kind.isCbr()) {
      // ns-2 keeps only the rate, so a later packetSize_ changes the interval.
      double interval = positive(name, at.blame(() -> Quantity.TIME.parse(value)), at);
      bitsPerSecond = 8.0 * packetSize / interval;
    } else {
      throw at.error("Backhop has nothing that corresponds to " + command);
    }
  }

  private static double positive(String name, double value, Place place) {
    if (value <= 0) {
      throw place.error(name + " must be more than zero");
    }
    return value;
  }

  /** As ns-2 reads it: k, m and g in either case, and after one of those a capital B for bytes. */
  private static double bandwidth(String text, Place place) {
    Matcher matcher = BANDWIDTH.matcher(text);
    if (!matcher.matches()) {
      throw place.error(Place.quote(text) + " is not a rate, such as 64kb");
    }
    String prefix = matcher.group(2);
    int thousands = prefix == null ? 0 : 1 + "kmg".indexOf(prefix.toLowerCase(Locale.ROOT));
    return place.number(matcher.group(1))
        * Math.pow(1000, thousands)
        * (matcher.group(3) != null ? 8 : 1);
  }
}
