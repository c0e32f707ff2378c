package org.backhop.lab.playback;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.stream.IntStream;
import org.backhop.contract.run.FlowJournal;
import org.backhop.contract.run.Journal;
import org.backhop.lab.result.PacketFate;

/**
 * What became of one packet, with times in nanoseconds.
 *
 * @param fate its key in a record
 * @param path from the source to the node where it ended, by their places in the plan
 */
public record PacketEnding(
    int flow, int index, long generated, long ended, String fate, List<Integer> path) {
  static PacketEnding of(Journal journal, int flow, int index) {
    FlowJournal packets = journal.getFlows(flow);
    return new PacketEnding(
        flow,
        index,
        packets.getGeneratedNs(index),
        packets.getEndedNs(index),
        journal.getFates(packets.getFates(index)),
        journal.getPaths(packets.getPaths(index)).getNodesList());
  }

  /** Flow by flow, and made only as they are asked for. */
  public static Iterable<PacketEnding> all(Journal journal) {
    return Iterables.concat(
        IntStream.range(0, journal.getFlowsCount())
            .mapToObj(flow -> ofFlow(journal, flow))
            .toList());
  }

  private static Iterable<PacketEnding> ofFlow(Journal journal, int flow) {
    return () ->
        IntStream.range(0, journal.getFlows(flow).getGeneratedNsCount())
            .mapToObj(index -> of(journal, flow, index))
            .iterator();
  }

  public int node() {
    return path.get(path.size() - 1);
  }

  public PacketFate kind() {
    return PacketFate.of(fate);
  }
}
