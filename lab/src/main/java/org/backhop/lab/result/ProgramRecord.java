package org.backhop.lab.result;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonStreamParser;
import com.google.protobuf.InvalidProtocolBufferException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.backhop.api.Time;
import org.backhop.contract.run.DelaySpread;
import org.backhop.contract.run.Period;
import org.backhop.contract.run.RunOutcome;
import org.backhop.contract.v1.Report;
import org.backhop.lab.input.Formats;
import org.backhop.lab.output.Json;
import org.backhop.lab.run.RunFailedException;
import org.jspecify.annotations.Nullable;

/**
 * Makes the result record of a user's program, from what ns3-bridge/monitor wrote. A key that a
 * scenario's record also has means the same in both.
 */
public final class ProgramRecord {
  /** A list of what the user should know before trusting the numbers. */
  public static final String NOTES = "notes";

  /** A hash of where the nodes were, and when. */
  public static final String MOVEMENT = "movement";

  private static final int MONITOR_FORMAT = 1;

  private final JsonObject measured;

  private ProgramRecord(JsonObject measured) {
    this.measured = measured;
  }

  /** Fails unless the text is of exactly one simulation. */
  public static ProgramRecord parse(String text) {
    List<JsonElement> simulations = new ArrayList<>();
    try {
      new JsonStreamParser(text).forEachRemaining(simulations::add);
    } catch (JsonParseException e) {
      throw new RunFailedException("the program's measurement is cut short or damaged", e);
    }
    if (simulations.size() != 1) {
      throw new RunFailedException(
          "the program ran %d simulations, and a run is one; leave its loop to 'vary' and 'seeds'"
              .formatted(simulations.size()));
    }
    ProgramRecord result = new ProgramRecord(simulations.get(0).getAsJsonObject());
    Formats.requireReadable(result.executable(), (int) result.count("format"), MONITOR_FORMAT);
    return result;
  }

  /** The file that simulated, which a script may have started. */
  public Path executable() {
    return Path.of(field("executable").getAsString());
  }

  /** The value of RngRun when the simulation began. */
  public String rngRun() {
    return field("rng_run").getAsString();
  }

  public JsonObject toRecord(int seed, List<String> moreNotes) {
    long delivered = count("delivered");
    double duration = Time.toSeconds(count("duration_ns"));
    JsonObject record = new JsonObject();
    record.addProperty("format", ResultRecord.FORMAT);
    copy(record, "simulator", "protocol");
    record.addProperty("seed", seed);
    copy(record, "nodes");
    record.addProperty("duration_s", duration);
    copy(record, "fingerprint", MOVEMENT, "generated", "delivered", "delivered_bytes");
    record.addProperty("delivery_ratio", Json.ratio(delivered, count("generated")));
    record.addProperty(
        "mean_delay_s", Json.ratio(Time.toSeconds(count("delay_sum_ns")), delivered));
    DelaySection.addTo(record, delaySpread());
    record.addProperty("throughput_bps", Json.ratio(8.0 * count("delivered_bytes"), duration));
    copy(record, "refused", "duplicates", "broadcasts_sent", "broadcasts_received");
    copy(record, "control_packets", "control_bytes");
    record.addProperty("normalised_routing_load", Json.ratio(count("control_packets"), delivered));
    OverTimeSection.addTo(record, periods());
    JsonArray notes = notes();
    moreNotes.forEach(notes::add);
    record.add(NOTES, notes);
    RunOutcome agent = agent();
    DesignSection.addTo(record, agent);
    MetricsSection.addTo(record, agent);
    return record;
  }

  private @Nullable DelaySpread delaySpread() {
    if (!measured.has("median_delay_ns")) {
      return null;
    }
    DelaySpread.Builder spread =
        DelaySpread.newBuilder()
            .setMedianNs(count("median_delay_ns"))
            .setP95Ns(count("p95_delay_ns"));
    return (measured.has("jitter_ns") ? spread.setJitterNs(count("jitter_ns")) : spread).build();
  }

  /** None from a program that was linked to an earlier release. */
  private List<Period> periods() {
    if (!(measured.get(OverTimeSection.OVER_TIME) instanceof JsonArray rows)) {
      return List.of();
    }
    return rows.asList().stream()
        .map(JsonElement::getAsJsonArray)
        .map(
            row ->
                Period.newBuilder()
                    .setFromNs(row.get(0).getAsLong())
                    .setUntilNs(row.get(1).getAsLong())
                    .setGenerated(row.get(2).getAsLong())
                    .setDelivered(row.get(3).getAsLong())
                    .setArrivedBytes(row.get(4).getAsLong())
                    .build())
        .toList();
  }

  private JsonArray notes() {
    JsonArray notes = field(NOTES).getAsJsonArray().deepCopy();
    if (count("generated") == 0) {
      notes.add("no application sent unicast UDP or TCP data over IPv4, so there is no delivery");
    }
    if (count("refused") > 0) {
      notes.add(
          "sends that a socket refused for lack of a route count as generated and lost, though"
              + " FlowMonitor and applications' Tx traces omit them; see the column 'refused'");
    }
    if (count("unheard") > 0) {
      notes.add(
          "packets that reached a port with no socket count as lost, though FlowMonitor counts"
              + " them as received");
    }
    if (count("broadcasts_sent") > 0) {
      notes.add(
          "applications' broadcasts and multicasts are not part of delivery or delay; see the"
              + " columns 'broadcasts_sent' and 'broadcasts_received'");
    }
    if (field("tcp").getAsBoolean()) {
      notes.add(
          "TCP data is generated when first sent, so what waits in a socket or for a connection is"
              + " no loss; compare 'delivered_bytes'");
    }
    return notes;
  }

  private RunOutcome agent() {
    if (!measured.has("agent")) {
      return RunOutcome.getDefaultInstance();
    }
    try {
      byte[] report = HexFormat.of().parseHex(field("agent").getAsString());
      return RunOutcome.newBuilder().setAgent(Report.parseFrom(report)).build();
    } catch (InvalidProtocolBufferException | IllegalArgumentException e) {
      throw new RunFailedException("the program's measurement has a damaged report", e);
    }
  }

  private void copy(JsonObject record, String... keys) {
    for (String key : keys) {
      record.add(key, field(key));
    }
  }

  private long count(String key) {
    return field(key).getAsLong();
  }

  private JsonElement field(String key) {
    if (!measured.has(key)) {
      throw new RunFailedException("the program's measurement lacks '" + key + "'");
    }
    return measured.get(key);
  }
}
