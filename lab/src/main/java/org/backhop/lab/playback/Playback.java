package org.backhop.lab.playback;

import com.google.gson.JsonObject;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.backhop.api.Address;
import org.backhop.api.Time;
import org.backhop.contract.run.Journal;
import org.backhop.contract.run.JournalPlan;
import org.backhop.contract.run.NodePlan;
import org.backhop.contract.run.Outage;
import org.backhop.contract.run.RunPlan;
import org.backhop.contract.run.Waypoint;
import org.backhop.lab.network.LinkFacts;
import org.backhop.lab.result.ResultRecord;
import org.backhop.lab.scenario.Scenario;
import org.backhop.server.replay.NodeNames;

/** Writes playback.html. Each kind of data has its share of 20 MB, and past that is thinned out. */
public final class Playback {
  public static final String FILE = "playback.html";

  /** The bytes that each kind of data may take. */
  record Shares(int stories, int tables, int control, int links, int movement) {
    static final Shares DEFAULT = new Shares(6_000_000, 7_000_000, 2_000_000, 2_000_000, 1_000_000);
  }

  private static final int RUN_BYTES = 1_000_000;
  private static final long SHORTEST_TABLE_INTERVAL = Time.millis(100);
  private static final int MOST_LOOKS = 500;
  private static final int MOST_TABLES = 50_000;

  private final Scenario scenario;
  private final Journal journal;
  private final List<Block> blocks = new ArrayList<>();
  private final List<String> omissions = new ArrayList<>();

  Playback(Scenario scenario, Journal journal, Shares shares) throws IOException {
    this.scenario = scenario;
    this.journal = journal;
    LinkFacts facts = new LinkFacts(scenario.plan());
    StoriesBlock stories = new StoriesBlock(scenario, journal, facts);
    omissions.addAll(stories.omissions(add(StoriesBlock.ID, shares.stories, stories)));
    omit(
        (long) add("control", shares.control, this::writeControl) * journal.getControlStride(),
        "it draws one routing packet in ");
    omit(
        add("links", shares.links, new LinksBlock(facts, scenario.plan().getDurationNs())),
        "it draws one link in ");
    omit(
        add("movement", shares.movement, this::writeMovement),
        "of the nodes' waypoints and outages it follows one in ");
    NodeNames names = names(scenario);
    int thinnest = 1;
    for (int node = 0; node < journal.getTablesCount(); node++) {
      TableBlock table = new TableBlock(journal.getTables(node), names);
      thinnest =
          Math.max(
              thinnest, add(TableBlock.id(node), shares.tables / journal.getTablesCount(), table));
    }
    omit(thinnest, "of the readings of a routing table it keeps as few as one in ");
  }

  /** What a plan must ask of its runner. */
  public static JournalPlan request(RunPlan plan) {
    long looks = Math.min(MOST_LOOKS, MOST_TABLES / plan.getNodesCount());
    return JournalPlan.newBuilder()
        .setTableIntervalNs(
            roundUp(Math.max(SHORTEST_TABLE_INTERVAL, plan.getDurationNs() / looks)))
        .build();
  }

  /**
   * Writes the page.
   *
   * @param title any text, such as the scenario file's name
   * @return what the page leaves out, which it says too
   */
  public static List<String> write(
      String title, Scenario scenario, Journal journal, JsonObject record, Path file)
      throws IOException {
    return new Playback(scenario, journal, Shares.DEFAULT)
        .write(title, ResultRecord.summary(record), file);
  }

  List<String> write(String title, String summary, Path file) throws IOException {
    Block run =
        Block.within(
            RunBlock.ID, RUN_BYTES, new RunBlock(title, scenario, journal, summary, omissions));
    PlaybackPage.write(Stream.concat(Stream.of(run), blocks.stream()).toList(), file);
    return List.copyOf(omissions);
  }

  /** The names of a scenario's nodes, in the page and in the log. */
  public static NodeNames names(Scenario scenario) {
    NodeNames names = new NodeNames();
    for (int node = 0; node < scenario.numbers().count(); node++) {
      names.add(node, Address.ofNode(node), scenario.numbers().number(node));
    }
    return names;
  }

  /** To 1, 2 or 5 times a power of ten, from a millisecond on. */
  static long roundUp(long nanos) {
    for (long decade = Time.millis(1); ; decade *= 10) {
      for (long round : new long[] {decade, 2 * decade, 5 * decade}) {
        if (round >= nanos) {
          return round;
        }
      }
    }
  }

  /** Returns the stride at which it fits. */
  private int add(String id, int bytes, Block.Content content) throws IOException {
    Block block = Block.within(id, bytes, content);
    blocks.add(block);
    return block.stride();
  }

  private void omit(long stride, String what) {
    if (stride > 1) {
      omissions.add(what + stride);
    }
  }

  private void writeControl(JsonWriter json, int stride) throws IOException {
    json.beginArray();
    long last = 0;
    for (int i = stride - 1; i < journal.getControlTimesNsCount(); i += stride) {
      long time = Block.micros(journal.getControlTimesNs(i));
      json.beginArray()
          .value(time - last)
          .value(journal.getControlNodes(i))
          .value(journal.getControlNextHops(i))
          .endArray();
      last = time;
    }
    json.endArray();
  }

  private void writeMovement(JsonWriter json, int stride) throws IOException {
    json.beginArray();
    for (NodePlan node : scenario.plan().getNodesList()) {
      json.beginObject().name("waypoints").beginArray();
      for (int i = 0; i < node.getWaypointsCount(); i++) {
        if (i == 0 || i == node.getWaypointsCount() - 1 || Block.keeps(i, stride)) {
          Waypoint point = node.getWaypoints(i);
          json.beginArray()
              .value(Block.micros(point.getTimeNs()))
              .value(tenths(point.getXM()))
              .value(tenths(point.getYM()))
              .endArray();
        }
      }
      json.endArray().name("outages").beginArray();
      for (int i = stride - 1; i < node.getOutagesCount(); i += stride) {
        Outage outage = node.getOutages(i);
        long until = Math.min(outage.getUntilNs(), 2 * scenario.plan().getDurationNs());
        json.beginArray()
            .value(Block.micros(outage.getFromNs()))
            .value(Block.micros(until))
            .endArray();
      }
      json.endArray().endObject();
    }
    json.endArray();
  }

  private static double tenths(double metres) {
    return Math.rint(10 * metres) / 10;
  }
}
