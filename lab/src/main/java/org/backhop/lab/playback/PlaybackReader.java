package org.backhop.lab.playback;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.zip.ZipException;
import org.backhop.api.BadInputException;
import org.backhop.api.Time;
import org.backhop.lab.input.Formats;
import org.backhop.lab.network.NodeNumbers;
import org.backhop.lab.output.Numbers;
import org.backhop.lab.output.TextTable;
import org.backhop.lab.result.PacketFate;

/** Answers a terminal's questions from the data in a playback.html, so that the two agree. */
public final class PlaybackReader {
  // The places in a packet's row, and in a story's line. See shapes.d.ts.
  private static final int FLOW = 0;
  private static final int INDEX = 1;
  private static final int GENERATED = 2;
  private static final int AGE = 3;
  private static final int FATE = 4;
  private static final int NODE = 5;
  private static final int LINES = 6;
  private static final int SENTENCE = 4;

  private static final long MOST_BYTES = 64 << 20;

  private record Stories(List<JsonArray> packets, JsonArray sentences) {}

  /** Asks a reader something. */
  public interface Question {
    String ask(PlaybackReader reader) throws IOException;
  }

  private final String page;
  private final JsonObject run;
  private final NodeNumbers numbers;

  private PlaybackReader(Path file) throws IOException {
    page = Files.size(file) > MOST_BYTES ? "" : text(Files.readAllBytes(file));
    run = block(RunBlock.ID).getAsJsonObject();
    Formats.requireReadable(file, run.get("format").getAsInt(), RunBlock.FORMAT);
    numbers =
        NodeNumbers.of(
            run.getAsJsonArray("numbers").asList().stream().map(JsonElement::getAsInt).toList());
  }

  /** {@code place} is a run's folder, or the page itself. */
  public static String answer(Path place, Question question) throws IOException {
    Path file = Files.isDirectory(place) ? place.resolve(Playback.FILE) : place;
    if (!Files.isRegularFile(file)) {
      throw new BadInputException(file + ": no such file; 'backhop run --out DIR' writes one");
    }
    try {
      return question.ask(new PlaybackReader(file));
    } catch (BadInputException e) {
      throw e;
    } catch (JsonParseException
        | IllegalArgumentException
        | IllegalStateException
        | ZipException
        | EOFException
        | MalformedJsonException e) {
      throw new BadInputException(file + ": this is not a run's playback, or it is damaged", e);
    }
  }

  /** All that is read of a page is ASCII, in whichever encoding an editor has saved it. */
  private static String text(byte[] bytes) {
    return new String(bytes, ISO_8859_1).replace("\0", "");
  }

  public String story(int flow, int index) throws IOException {
    JsonArray flows = run.getAsJsonArray("flows");
    if (flow < 0 || flow >= flows.size()) {
      throw new BadInputException(
          "--flow: there is no flow %d; the run has %s, counted from 0"
              .formatted(flow, Numbers.count(flows.size(), "flow")));
    }
    int packets = flows.get(flow).getAsJsonArray().get(2).getAsInt();
    if (index < 0 || index >= packets) {
      throw new BadInputException(
          "--packet: flow %d has no packet %d; it has %s, counted from 0"
              .formatted(flow, index, Numbers.count(packets, "packet")));
    }
    Stories stories =
        stories(row -> row.get(FLOW).getAsInt() == flow && row.get(INDEX).getAsInt() == index);
    if (stories.packets.isEmpty()) {
      throw new BadInputException(
          "this run is too large for every story to be kept, and that of packet %d is not; packets.csv has its path and fate"
              .formatted(index));
    }
    JsonArray packet = stories.packets.get(0);
    TextTable table = new TextTable("  ");
    for (JsonElement each : packet.get(LINES).getAsJsonArray()) {
      JsonArray line = each.getAsJsonArray();
      table.row(
          seconds(packet.get(GENERATED).getAsLong() + line.get(0).getAsLong()),
          stories.sentences.get(line.get(SENTENCE).getAsInt()).getAsString());
    }
    return "Packet %d of flow %d: %s\n%s".formatted(index, flow, ending(packet), table);
  }

  /** The run's summary, and a packet to look at for each fate. */
  public String overview() throws IOException {
    Set<String> seen = new HashSet<>();
    long warmUp = run.get("warmUp").getAsLong();
    TextTable table = new TextTable("  ");
    for (JsonArray packet :
        stories(
                row ->
                    row.get(GENERATED).getAsLong() >= warmUp
                        && seen.add(row.get(FATE).getAsString()))
            .packets) {
      table.row("--flow " + packet.get(FLOW) + " --packet " + packet.get(INDEX), ending(packet));
    }
    return run.get("summary").getAsString()
        + (seen.isEmpty() ? "" : "A packet of each fate:\n" + table);
  }

  public String table(int number, long nanos) throws IOException {
    int node = numbers.index(number);
    long time = Block.micros(nanos);
    if (time > run.get("duration").getAsLong()) {
      throw new BadInputException(
          "--at: the run ends at " + Time.format(1000 * run.get("duration").getAsLong()));
    }
    if (Block.in(page, TableBlock.id(0)).isEmpty()) {
      throw new BadInputException(
          "this run's protocol is the simulator's own, whose routing tables are not read");
    }
    JsonObject history = block(TableBlock.id(node)).getAsJsonObject();
    JsonArray looks = history.getAsJsonArray("looks");
    int look = (int) looks.asList().stream().filter(each -> each.getAsLong() <= time).count() - 1;
    if (look < 0) {
      return "Node %d's table had not been read by %s.\n".formatted(number, seconds(time));
    }
    String heading =
        "Node %d's table, as last read at %s"
            .formatted(number, seconds(looks.get(look).getAsLong()));
    TextTable table = new TextTable("  ").row("To", "Next hop", "Hops", "For data", "Detail");
    boolean empty = true;
    for (JsonElement each : history.getAsJsonArray("routes")) {
      JsonArray route = each.getAsJsonArray();
      int age = look - route.get(0).getAsInt();
      if (age >= 0 && age < route.get(1).getAsInt()) {
        empty = false;
        table.row(
            route.get(2).getAsString(),
            route.get(3).getAsString(),
            route.get(4).getAsInt() == 0 ? "-" : route.get(4).getAsString(),
            route.get(5).getAsBoolean() ? "yes" : "no",
            route.get(6).getAsString());
      }
    }
    return heading + (empty ? ", is empty.\n" : ":\n" + table);
  }

  private String ending(JsonArray packet) {
    String fate = packet.get(FATE).getAsString();
    String where =
        PacketFate.inWords(fate) + " at node " + numbers.number(packet.get(NODE).getAsInt());
    return PacketFate.of(fate) == PacketFate.UNDER_WAY
        ? where
        : where + ", after " + Numbers.brief(packet.get(AGE).getAsDouble() / 1000, 3) + " ms";
  }

  /** Row by row, since a tree of them all would take gigabytes. */
  private Stories stories(Predicate<JsonArray> wanted) throws IOException {
    List<JsonArray> packets = new ArrayList<>();
    try (JsonReader json = open(StoriesBlock.ID)) {
      json.beginObject();
      expect(json, "packets");
      json.beginArray();
      while (json.hasNext()) {
        JsonArray packet = JsonParser.parseReader(json).getAsJsonArray();
        if (wanted.test(packet)) {
          packets.add(packet);
        }
      }
      json.endArray();
      expect(json, "sentences");
      return new Stories(packets, JsonParser.parseReader(json).getAsJsonArray());
    }
  }

  private static void expect(JsonReader json, String name) throws IOException {
    if (!json.nextName().equals(name)) {
      throw new JsonParseException("no " + name);
    }
  }

  private JsonElement block(String id) throws IOException {
    try (JsonReader json = open(id)) {
      return JsonParser.parseReader(json);
    }
  }

  private JsonReader open(String id) throws IOException {
    return Block.in(page, id).orElseThrow(() -> new JsonParseException("no " + id));
  }

  private static String seconds(long micros) {
    return BigDecimal.valueOf(micros, 6).toPlainString() + " s";
  }
}
