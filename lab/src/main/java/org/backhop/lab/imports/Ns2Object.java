package org.backhop.lab.imports;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.backhop.api.Time;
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

    /** The variables that a new object takes from its class. The two older kinds reset theirs. */
    Set<String> inherited() {
      return switch (this) {
        case UDP, TCP_SINK -> Set.of("packetSize_");
        case TCP -> Set.of("packetSize_", "window_", "maxcwnd_");
        case CBR -> Set.of("packetSize_", "rate_", "random_", "maxpkts_");
        default -> Set.of();
      };
    }

    /** Those that a script can set on an object. */
    Set<String> variables() {
      return switch (this) {
        case CBR -> Sets.union(inherited(), Set.of("packet_size_", "interval_"));
        case CBR_AGENT -> Set.of("packetSize_", "interval_", "random_", "maxpkts_");
        case FTP_SOURCE -> Set.of("maxpkts_");
        default -> inherited();
      };
    }
  }

  /** Labels for traces, and variables that ns-2 lets a script set but never reads. */
  private static final Set<String> IDLE = Set.of("fid_", "class_", "type_", "flowid_", "prio_");

  /** Variables that some class has. Any object lets a script set them. */
  private static final Set<String> KNOWN =
      Set.of(
          "packetSize_",
          "packet_size_",
          "rate_",
          "interval_",
          "random_",
          "maxpkts_",
          "window_",
          "maxcwnd_");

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
  private boolean rateIsFromInterval;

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

  /** Whether it is a mere label. Refuses a variable that may matter to ns-2 and is unknown here. */
  static boolean isIdle(Command set, Kind kind) {
    String name = set.word(2);
    // On a sink that delays its acknowledgements, interval_ is that delay.
    if (!IDLE.contains(name)
        && (!KNOWN.contains(name) || (kind == Kind.TCP_SINK && name.equals("interval_")))) {
      throw set.place().error("Backhop has nothing that corresponds to " + set);
    }
    return IDLE.contains(name);
  }

  /** Takes {@code OBJECT set NAME VALUE}. */
  void set(Command command, Notes notes) {
    Ns2Values value = new Ns2Values(command, notes);
    String name = value.name();
    if (isIdle(command, kind)) {
      return;
    }
    if (!kind.variables().contains(name)) {
      value.ignored("this class has no such variable");
      return;
    }
    // These are caught by procedures that pass over a command with more words than they expect.
    if (value.isApart() && (kind == Kind.CBR_AGENT || name.matches("interval_|packet_size_"))) {
      if (name.equals("packetSize_")) {
        throw command.place().error("write the size as one number, unlike " + command);
      }
      value.ignored("write the value as one word");
      return;
    }
    switch (name) {
      case "maxpkts_" -> {
        mostPackets = value.whole(0);
        if (mostPackets == 0 && kind.isCbr()) {
          notes.add(
              command.place(), "as in ns-2, a maxpkts_ of 0 still sends a packet at each start");
        }
      }
      case "window_" -> window = value.whole(1);
      case "maxcwnd_" -> mostCongestionWindow = value.whole(0);
      case "random_" -> random = value.flag();
      case "rate_" -> setRate(value.bitsPerSecond(), false);
      case "interval_" -> setRate(8.0 * packetSize / value.seconds(), true);
      default -> resize(value.whole(1), command.place(), notes);
    }
  }

  private void setRate(double rate, boolean fromInterval) {
    bitsPerSecond = rate;
    rateIsFromInterval = fromInterval;
  }

  /** Agent/CBR keeps its interval, and Application/Traffic/CBR its rate. */
  private void resize(int size, Place at, Notes notes) {
    if (kind == Kind.CBR_AGENT) {
      bitsPerSecond = bitsPerSecond * size / packetSize;
    } else if (rateIsFromInterval && size != packetSize) {
      notes.add(
          "resized",
          at,
          "as in ns-2, a size that is set after interval_ keeps the rate, and so makes the interval %s; set the size first"
              .formatted(Time.format(Time.seconds(8.0 * size / bitsPerSecond))));
    }
    packetSize = size;
  }
}
