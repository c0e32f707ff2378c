package org.backhop.lab.playback;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.backhop.contract.run.FlowPlan;
import org.backhop.contract.run.Journal;
import org.backhop.lab.network.NodeNumbers;
import org.backhop.lab.result.PacketFate;
import org.backhop.lab.scenario.Scenario;

/** packets.csv. It may have millions of rows, and holds no text of the user's. */
public final class PacketTable {
  private static final String HEADER =
      "flow,packet,from,to,generated_s,ended_s,delay_s,fate,ended_at,hops,path\n";

  private PacketTable() {}

  /** A row for each packet that the record counts, and so none for those of the warm-up. */
  public static void write(Scenario scenario, Journal journal, Path file) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(HEADER);
      for (PacketEnding packet : PacketEnding.all(journal)) {
        if (packet.generated() >= scenario.plan().getWarmUpNs()) {
          out.write(row(packet, scenario.plan().getFlows(packet.flow()), scenario.numbers()));
        }
      }
    }
  }

  private static String row(PacketEnding packet, FlowPlan flow, NodeNumbers numbers) {
    return Stream.of(
            packet.flow(),
            packet.index(),
            numbers.number(flow.getFrom()),
            numbers.number(flow.getTo()),
            seconds(packet.generated()),
            packet.kind() == PacketFate.UNDER_WAY ? "" : seconds(packet.ended()),
            packet.kind() == PacketFate.DELIVERED
                ? seconds(packet.ended() - packet.generated())
                : "",
            packet.fate(),
            numbers.number(packet.node()),
            packet.path().size() - 1,
            packet.path().stream()
                .map(node -> Integer.toString(numbers.number(node)))
                .collect(joining(" ")))
        .map(String::valueOf)
        .collect(joining(",", "", "\n"));
  }

  private static String seconds(long nanos) {
    return BigDecimal.valueOf(nanos, 9).stripTrailingZeros().toPlainString();
  }
}
