package org.backhop.lab.imports;

import java.util.Random;

/** Random ns-2 scripts of CBR traffic among five nodes, with the slips that people make. */
final class TrafficScripts {
  private static final int SOURCES = 16;

  private final Random random;
  private final StringBuilder text = new StringBuilder();

  TrafficScripts(long seed) {
    random = new Random(seed);
  }

  String script() {
    for (int i = 0; i < SOURCES; i++) {
      while (random.nextInt(3) == 0) {
        String type =
            any(
                "Application/Traffic/CBR",
                "Application/Traffic/CBR",
                "Application/Traffic",
                "Agent/UDP",
                "Agent/CBR",
                "Agent");
        line(type + " set " + setting());
      }
      source("c" + i, "u" + i, random.nextInt(4));
    }
    return text.toString();
  }

  private void source(String name, String agent, int node) {
    boolean old = random.nextInt(3) == 0;
    String connect = "set %s [$ns_ create-connection %s $node_(%d) Null $node_(4) 0]";
    line(connect.formatted(old ? name : agent, old ? "CBR" : "UDP", node));
    if (!old) {
      line(
          any(
              "set " + name + " [$" + agent + " attach-app Traffic/CBR]",
              "set "
                  + name
                  + " [new Application/Traffic/CBR]; $"
                  + name
                  + " attach-agent $"
                  + agent));
    }
    for (int i = random.nextInt(6); i > 0; i--) {
      boolean slip = !old && random.nextInt(8) == 0;
      line(
          "$"
              + name
              + " set "
              + (slip ? any("rate_ 9 kb", "interval_ 70 ms", "packet_size_ 90 B") : setting()));
      if (!old && random.nextInt(5) == 0) {
        line("$" + agent + " set " + setting());
      }
    }
    // ns-2 adds up its intervals, so its rounding would decide a packet that is due at a stop.
    double time = random.nextInt(90) + random.nextDouble();
    for (int i = 1 + random.nextInt(3); i > 0; i--) {
      line("$ns_ at " + (time + 0.01) + " \"$" + name + " start\"");
      time += random.nextInt(10) == 0 ? 0 : 2 * random.nextDouble();
      if (i == 1 || random.nextBoolean()) {
        line("$ns_ at " + (time + 0.01) + " \"$" + name + " stop\"");
        time += random.nextDouble();
      }
    }
  }

  private String setting() {
    int size = 200 + random.nextInt(1400);
    return any(
        "packetSize_ " + size + any("", "", ".0", "B"),
        "packet_size_ " + size,
        "interval_ " + any("0.25", ".07", "130ms", "0.3s", "90000us", "5e-2"),
        "rate_ " + any("64kb", "0.1Mb", "0.05mb", "4kB", "30000", "9000B", "48Kbps"),
        "maxpkts_ " + any("0", "1", "7", "40", "012", "5e2"),
        "random_ " + any("0", "false", "true"));
  }

  private String any(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private void line(String line) {
    text.append(line).append('\n');
  }
}
