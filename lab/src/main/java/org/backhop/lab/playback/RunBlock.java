package org.backhop.lab.playback;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.backhop.contract.run.FlowJournal;
import org.backhop.contract.run.Journal;
import org.backhop.contract.run.RunPlan;
import org.backhop.lab.result.PacketFate;
import org.backhop.lab.scenario.Scenario;

/** What a page knows of the run as a whole. It is small, and is never thinned out. */
record RunBlock(
    String title, Scenario scenario, Journal journal, String summary, List<String> omissions)
    implements Block.Content {
  static final String ID = "run";

  /** Raised when the terminal of an earlier release could no longer read a page's data. */
  static final int FORMAT = 1;

  private static final int MOST_BARS = 125;
  private static final int FEWEST_BARS = 10;
  private static final int PACKETS_FOR_A_BAR = 2;

  @Override
  public void write(JsonWriter json, int stride) throws IOException {
    RunPlan plan = scenario.plan();
    json.beginObject()
        .name("format")
        .value(FORMAT)
        .name("title")
        .value(title)
        .name("summary")
        .value(summary);
    json.name("duration")
        .value(Block.micros(plan.getDurationNs()))
        .name("warmUp")
        .value(Block.micros(plan.getWarmUpNs()));
    json.name("fades").value(plan.getRadio().getNakagamiM() > 0);
    json.name("omissions").beginArray();
    for (String omission : omissions) {
      json.value(omission);
    }
    json.endArray().name("numbers").beginArray();
    for (int node = 0; node < plan.getNodesCount(); node++) {
      json.value(scenario.numbers().number(node));
    }
    json.endArray().name("flows").beginArray();
    for (int flow = 0; flow < journal.getFlowsCount(); flow++) {
      json.beginArray().value(plan.getFlows(flow).getFrom()).value(plan.getFlows(flow).getTo());
      json.value(journal.getFlows(flow).getGeneratedNsCount()).endArray();
    }
    json.endArray();
    writeChart(json);
    json.endObject();
  }

  /** For each fate, how many of the packets that were generated during each bar met it. */
  private void writeChart(JsonWriter json) throws IOException {
    long bar = barLength();
    int bars = (int) ((scenario.plan().getDurationNs() - 1) / bar + 1);
    Map<String, long[]> byFate =
        new TreeMap<>(
            Comparator.comparing(PacketFate::of).thenComparing(Comparator.naturalOrder()));
    for (PacketEnding packet : PacketEnding.all(journal)) {
      byFate
          .computeIfAbsent(packet.fate(), unused -> new long[bars])[
          (int) (packet.generated() / bar)]++;
    }
    json.name("bar").value(Block.micros(bar)).name("fates").beginArray();
    for (Map.Entry<String, long[]> each : byFate.entrySet()) {
      PacketFate fate = PacketFate.of(each.getKey());
      json.beginObject()
          .name("key")
          .value(each.getKey())
          .name("words")
          .value(PacketFate.inWords(each.getKey()));
      json.name("colour")
          .value(fate.colour())
          .name("loss")
          .value(fate.isLoss())
          .name("bars")
          .beginArray();
      for (long packets : each.getValue()) {
        json.value(packets);
      }
      json.endArray().endObject();
    }
    json.endArray();
  }

  private long barLength() {
    long packets =
        journal.getFlowsList().stream().mapToLong(FlowJournal::getGeneratedNsCount).sum();
    long bars = Math.max(FEWEST_BARS, Math.min(MOST_BARS, packets / PACKETS_FOR_A_BAR));
    return Playback.roundUp(scenario.plan().getDurationNs() / bars);
  }
}
