package org.backhop.protocols.aodv;

import java.util.List;
import java.util.Locale;
import org.backhop.protocols.aodv.Wiretap.Sent;
import org.backhop.protocols.aodv.message.Message;
import org.backhop.testkit.TestNetwork;
import org.backhop.testkit.TestPacket;

/** A network from Marina and Das's paper, with its letters for nodes and its AODV settings. */
record Figure(String letters, TestNetwork network) {
  /** S reaches A, but A does not reach S. The two-way path is S, B, C, A, D. */
  static Figure six(String protocol, String... settings) {
    Figure figure = of("SABCD", protocol, settings);
    figure.network.links().oneWay(figure.nodes("SA")).chain(figure.nodes("SBCAD"));
    return figure;
  }

  /**
   * S reaches A and B one way. The two-way path is S, H, G, F, E, D. E has both its reverse paths
   * only if the longer one's request comes first, so C's is slow.
   */
  static Figure seven(String... settings) {
    Figure figure = of("SABCDEFGH", "aodv-rps", settings);
    figure
        .network
        .links()
        .oneWay(figure.nodes("SA"))
        .oneWay(figure.nodes("SB"))
        .chain(figure.nodes("ACB"))
        .chain(figure.nodes("SHGFED"))
        .chain(figure.nodes("CE"))
        .slow(figure.node('C'), figure.node('E'), 3 * TestNetwork.FRAME_TIME / 2);
    return figure;
  }

  /** Settings are names and values in turn. */
  static Figure of(String letters, String protocol, String... settings) {
    TestNetwork.Builder builder =
        Wiretap.steady(protocol, letters.length()).set("expanding-ring", "false");
    for (int i = 0; i < settings.length; i += 2) {
      builder.set(settings[i], settings[i + 1]);
    }
    return new Figure(letters, builder.build());
  }

  int node(char letter) {
    return letters.indexOf(letter);
  }

  int[] nodes(String some) {
    return some.chars().map(letters::indexOf).toArray();
  }

  /** Has S send D a packet, and lets time pass. */
  TestPacket send(double seconds) {
    TestPacket packet = network.send(node('S'), node('D'));
    network.runSeconds(seconds);
    return packet;
  }

  String path(TestPacket packet) {
    return spell(packet.path());
  }

  String nextHops(char from, char to) {
    return spell(Wiretap.nextHops(network, node(from), node(to)));
  }

  /** Each message so far, such as "RREP D>A", or "RREQ S" for a broadcast. */
  List<String> steps() {
    return Wiretap.sent(network, Message.class).stream().map(this::step).toList();
  }

  /** The steps other than requests. */
  List<String> answers() {
    return steps().stream().filter(step -> !step.startsWith("RREQ")).toList();
  }

  private String step(Sent<Message> sent) {
    String type = sent.message().getClass().getSimpleName().toUpperCase(Locale.ROOT);
    String target = sent.to() == Wiretap.ALL ? "" : ">" + letters.charAt(sent.to());
    return type + " " + letters.charAt(sent.from()) + target;
  }

  private String spell(List<Integer> nodes) {
    StringBuilder text = new StringBuilder();
    nodes.forEach(node -> text.append(letters.charAt(node)));
    return text.toString();
  }
}
