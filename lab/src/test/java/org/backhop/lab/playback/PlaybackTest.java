package org.backhop.lab.playback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.backhop.api.BadInputException;
import org.backhop.api.Time;
import org.backhop.contract.run.Journal;
import org.backhop.contract.run.PacketStep;
import org.backhop.contract.run.TableJournal;
import org.backhop.contract.v1.Drop;
import org.backhop.lab.input.Yaml;
import org.backhop.lab.network.LinkFacts;
import org.backhop.lab.network.LinkGraph;
import org.backhop.lab.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlaybackTest {
  /** Node 1 reaches node 2 but not the reverse, node 3 is far away, and node 4 goes off at 5 s. */
  private static final String NETWORK =
      """
      duration: 10s
      nodes: {positions: [[0, 0], [200, 0], [400, 0], [2000, 0], [0, 100]]}
      radio: {one-way: [[1, 2]]}
      outages: [{node: 4, start: 5s}]
      traffic: {from: 0, to: 2}
      """;

  @TempDir Path folder;

  private final Journal.Builder journal =
      Journal.newBuilder().setStoryStride(1).setControlStride(1);

  PlaybackTest() {
    journal.addFates("delivered").addFates("no_route").addPathsBuilder().addNodes(0);
    journal.addFlowsBuilder();
  }

  private static Scenario scenario(String text) {
    return Scenario.of(Yaml.parse(text, Path.of("s.yaml")));
  }

  private static PacketStep.Builder step(PacketStep.Kind kind, int node) {
    return PacketStep.newBuilder().setKind(kind).setNode(node).setTimeNs(Time.seconds(6));
  }

  private static PacketStep.Builder sent(int from, int to, int tries) {
    return step(PacketStep.Kind.HANDED, from)
        .setNextHop(to)
        .setTries(tries)
        .setLastTryNs(Time.seconds(6));
  }

  private static PacketStep.Builder dropped(int node, Drop.Reason reason) {
    return step(PacketStep.Kind.DROPPED, node).setReason(reason);
  }

  private static List<String> told(PacketStep.Builder... steps) {
    return told("no_route", steps);
  }

  private static List<String> told(String fate, PacketStep.Builder... steps) {
    Scenario scenario = scenario(NETWORK);
    return new Narrator(
            scenario, new TopologyWords(new LinkFacts(scenario.plan()), scenario.numbers()))
            .tell(
                new PacketEnding(0, 0, 0, 0, fate, List.of(0)),
                Stream.of(steps).map(PacketStep.Builder::build).toList())
            .stream()
            .skip(1)
            .map(StoryLine::text)
            .toList();
  }

  @Test
  void aFailedHopSaysWhatWasTrueOfItsLink() {
    assertThat(told(sent(0, 1, 4)).get(0))
        .contains("(4 tries), and nothing shows")
        .contains("existed both ways, over 200.0 m");
    assertThat(told(sent(1, 2, 0)).get(0))
        .contains("never gets to send")
        .endsWith("node 2 could hear, but not answer.");
    assertThat(told(sent(2, 1, 0)).get(0)).contains("existed only the other way");
    assertThat(told(sent(0, 3, 0)).get(0)).endsWith("did not exist: they were 2000.0 m apart.");
    assertThat(told(sent(0, 4, 0)).get(0)).endsWith("did not exist: node 4 was off.");
  }

  @Test
  void aHopWhoseAcknowledgementWasLostStillArrived() {
    assertThat(
            told(
                sent(1, 2, 7),
                dropped(1, Drop.Reason.RETRY_LIMIT),
                step(PacketStep.Kind.DELIVERED, 2).setPrevious(1)))
        .first()
        .isEqualTo("Node 1 sends it to node 2 (7 tries) over a one-way link.");
  }

  @Test
  void anArrivalIsNotCreditedToACopyThatMayHaveBeenLost() {
    PacketStep.Builder arrival = dropped(1, Drop.Reason.QUEUE_FULL).setPrevious(0);
    assertThat(told(sent(0, 1, 1), sent(0, 1, 1), arrival).get(0))
        .contains("one of several copies");
    assertThat(told(sent(0, 1, 0), sent(0, 1, 1), arrival).get(0)).contains("never gets to send");
    assertThat(told(sent(0, 1, 1), dropped(1, Drop.Reason.QUEUE_FULL).setPrevious(4)).get(0))
        .contains("nothing shows");
    assertThat(told(sent(0, 1, 1), step(PacketStep.Kind.HELD, 0)).get(0))
        .contains("begins to send");
  }

  @Test
  void aDropForWantOfARouteSaysWhetherThereWasAPath() {
    assertThat(told(dropped(0, Drop.Reason.NO_ROUTE)).get(0))
        .endsWith("Every path to node 2 had a one-way link, and none led back.");
    assertThat(told(dropped(3, Drop.Reason.NO_ROUTE)).get(0)).endsWith("No path led to node 2.");
  }

  @Test
  void aStoryThatStopsShortSaysSo() {
    assertThat(told("under_way")).singleElement().asString().contains("last known to have it");
    assertThat(told("under_way", step(PacketStep.Kind.HELD, 0)))
        .containsExactly("Node 0 still holds it when the run ends.");
  }

  @Test
  void theLinksAreThoseOfTheNetworkAtAnyMoment() throws IOException {
    Scenario moving =
        scenario(
            """
            duration: 200s
            nodes: {count: 12, area: [600m, 600m]}
            mobility: {model: random-waypoint, speed: 20m/s}
            radio: {shadowing: {sigma: 6dB, correlation: 0.5}}
            outages: [{node: 3, start: 20s, stop: 50s}]
            """);
    LinkFacts facts = new LinkFacts(moving.plan());
    Block block = Block.within("links", 1 << 20, new LinksBlock(facts, Time.seconds(200)));
    JsonArray spans =
        JsonParser.parseReader(Block.in(block.element(), "links").orElseThrow()).getAsJsonArray();
    for (long micros = 123_456; micros < 200_000_000; micros += 3_333_333) {
      LinkGraph truth = facts.network().linksAt(1000 * micros);
      int drawn = 0;
      for (JsonElement each : spans) {
        JsonArray span = each.getAsJsonArray();
        if (span.get(2).getAsLong() <= micros && micros < span.get(3).getAsLong()) {
          assertThat(truth.has(span.get(0).getAsInt(), span.get(1).getAsInt())).isTrue();
          drawn++;
        }
      }
      assertThat(drawn).isPositive().isEqualTo(truth.linkCount());
    }
  }

  private List<String> write(Playback.Shares shares) throws IOException {
    return new Playback(scenario(NETWORK), journal.build(), shares)
        .write("t", "summary\n", folder.resolve(Playback.FILE));
  }

  @Test
  void pastItsSizeAPageThinsOutSaysSoAndKeepsTheLosses() throws IOException {
    Random random = new Random(1);
    TableJournal.Builder table = journal.addTablesBuilder();
    for (int i = 0; i < 2000; i++) {
      journal
          .getFlowsBuilder(0)
          .addGeneratedNs(random.nextLong(Time.seconds(1)))
          .addEndedNs(Time.seconds(2))
          .addFates(i % 100 == 7 ? 1 : 0)
          .addPaths(0)
          .addStoriesBuilder();
      journal
          .addControlTimesNs(i * 1_000_000L + random.nextInt(1_000_000))
          .addControlNodes(0)
          .addControlNextHops(-1);
      table
          .addLooksNs(Time.millis(i))
          .addRoutesBuilder()
          .setFirstLook(i)
          .setLastLook(i)
          .getRouteBuilder()
          .setDetail("seq " + i + "!");
    }
    assertThat(write(Playback.Shares.DEFAULT)).isEmpty();

    List<String> omissions = write(new Playback.Shares(8000, 8000, 2000, 2000, 2000));
    assertThat(omissions).hasSize(3);
    assertThat(omissions.get(0))
        .containsPattern("one delivered packet in [248], and all of the others");
    assertThat(PlaybackReader.answer(folder, run -> run.story(0, 1907)))
        .contains("no route at node 0");
    assertThatThrownBy(() -> PlaybackReader.answer(folder, run -> run.story(0, 0)))
        .hasMessageContaining("packets.csv has its path");
    assertThat(PlaybackReader.answer(folder, run -> run.table(0, Time.millis(1023))))
        .contains("as last read at 1.023000 s")
        .containsOnlyOnce("seq")
        .contains("seq 1023!");
  }

  @Test
  void whatIsAskedInVainIsRefusedByItsCause() throws IOException {
    Path page = folder.resolve(Playback.FILE);
    assertRefused(run -> run.overview(), "no such file");
    write(Playback.Shares.DEFAULT);
    assertRefused(run -> run.story(1, 0), "there is no flow 1");
    assertRefused(run -> run.story(0, 0), "flow 0 has no packet 0");
    assertRefused(run -> run.table(9, 0), "there is no node 9");
    assertRefused(run -> run.table(0, Time.seconds(11)), "the run ends at 10");
    assertRefused(run -> run.table(0, 0), "the simulator's own");
    Files.writeString(page, Files.readString(page).replace("H4sI", "H4sJ"));
    assertRefused(run -> run.overview(), "damaged");
    Files.writeString(page, "<html>");
    assertRefused(run -> run.overview(), "not a run's playback");
  }

  private void assertRefused(PlaybackReader.Question question, String cause) {
    assertThatThrownBy(() -> PlaybackReader.answer(folder, question))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }
}
