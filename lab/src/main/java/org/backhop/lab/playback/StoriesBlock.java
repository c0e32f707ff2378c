package org.backhop.lab.playback;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.backhop.contract.run.Journal;
import org.backhop.contract.run.PacketStep;
import org.backhop.lab.network.LinkFacts;
import org.backhop.lab.result.PacketFate;
import org.backhop.lab.scenario.Scenario;

/** The packets with their stories. Those of delivered packets are thinned out first. */
final class StoriesBlock implements Block.Content {
  static final String ID = "stories";

  /** Lost packets stay whole until only one delivered packet in this many is left. */
  private static final int LOSSES_OUTLAST = 16;

  private final Scenario scenario;
  private final Journal journal;
  private final LinkFacts facts;
  private boolean pathsUnsaid;

  StoriesBlock(Scenario scenario, Journal journal, LinkFacts facts) {
    this.scenario = scenario;
    this.journal = journal;
    this.facts = facts;
  }

  @Override
  public void write(JsonWriter json, int stride) throws IOException {
    TopologyWords topology = new TopologyWords(facts, scenario.numbers());
    Narrator narrator = new Narrator(scenario, topology);
    Map<String, Integer> sentences = new LinkedHashMap<>();
    long delivered = 0;
    long others = 0;
    json.beginObject().name("packets").beginArray();
    for (PacketEnding packet : PacketEnding.all(journal)) {
      if (packet.index() % journal.getStoryStride() == 0
          && (packet.kind() == PacketFate.DELIVERED
              ? Block.keeps(delivered++, stride)
              : Block.keeps(others++, ofLosses(stride)))) {
        List<PacketStep> steps =
            journal
                .getFlows(packet.flow())
                .getStories(packet.index() / journal.getStoryStride())
                .getStepsList();
        write(json, packet, narrator.tell(packet, steps), sentences);
      }
    }
    json.endArray().name("sentences").beginArray();
    for (String sentence : sentences.keySet()) {
      json.value(sentence);
    }
    json.endArray().endObject();
    pathsUnsaid = topology.gaveUp();
  }

  private static void write(
      JsonWriter json, PacketEnding packet, List<StoryLine> lines, Map<String, Integer> sentences)
      throws IOException {
    long start = Block.micros(packet.generated());
    json.beginArray().value(packet.flow()).value(packet.index()).value(start);
    json.value(Block.micros(packet.ended()) - start)
        .value(packet.fate())
        .value(packet.node())
        .beginArray();
    for (StoryLine line : lines) {
      json.beginArray()
          .value(Block.micros(line.time()) - start)
          .value(line.mark().name().toLowerCase(Locale.ROOT));
      json.value(line.node()).value(line.other());
      json.value(sentences.computeIfAbsent(line.text(), unused -> sentences.size())).endArray();
    }
    json.endArray().endArray();
  }

  private static int ofLosses(int stride) {
    return Math.max(1, stride / LOSSES_OUTLAST);
  }

  /** What the block left out when it was last written, which was with this stride. */
  List<String> omissions(int stride) {
    List<String> omissions = new ArrayList<>();
    long ofDelivered = (long) stride * journal.getStoryStride();
    long ofLost = (long) ofLosses(stride) * journal.getStoryStride();
    if (ofDelivered > 1) {
      omissions.add(
          "it has one delivered packet in %d, and %s of the others; packets.csv and the chart have all"
              .formatted(ofDelivered, ofLost == 1 ? "all" : "one in " + ofLost));
    }
    if (pathsUnsaid) {
      omissions.add("only some of the drops say whether a path existed");
    }
    return omissions;
  }
}
