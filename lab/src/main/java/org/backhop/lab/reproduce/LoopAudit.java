package org.backhop.lab.reproduce;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.protobuf.ByteString;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.backhop.api.Time;
import org.backhop.contract.run.RunPlan;
import org.backhop.contract.v1.Action;
import org.backhop.contract.v1.Actions;
import org.backhop.contract.v1.Batch;
import org.backhop.contract.v1.Data;
import org.backhop.contract.v1.Drop;
import org.backhop.contract.v1.Event;
import org.backhop.contract.v1.Request;
import org.backhop.contract.v1.Response;
import org.backhop.contract.v1.TableQuery;
import org.backhop.lab.output.AtomicFiles;
import org.backhop.lab.output.Json;
import org.backhop.lab.output.Scratch;
import org.backhop.lab.result.ResultRecord;
import org.backhop.lab.run.Installation;
import org.backhop.lab.run.RunFailedException;
import org.backhop.lab.run.RunListener;
import org.backhop.lab.run.RunOptions;
import org.backhop.lab.run.Simulation;
import org.backhop.lab.scenario.Scenario;
import org.backhop.lab.sweep.Results;
import org.backhop.runtime.Catalog;
import org.backhop.server.Session;
import org.backhop.server.replay.Recording;

/**
 * Looks for the loops of the ABP paper's §VIII in a run. No node can see one, so the run is
 * repeated with a recording, and every routing table is read as the recording is replayed.
 */
final class LoopAudit {
  static final Set<String> METRICS = Set.of("loops", "longest_loop_s", "relayed_twice");

  private final Session session;
  private final Loops loops = new Loops();
  private final Map<Integer, Integer> addresses = new HashMap<>();
  private final Set<Visit> relayed = new HashSet<>();
  private int relayedTwice;

  /** A packet at a node. ABP's header numbers a source's packets. */
  private record Visit(int node, int source, ByteString header) {}

  private LoopAudit(Catalog catalog) {
    session = new Session(catalog);
  }

  /** Gives a run the {@link #METRICS}, and keeps them beside its record. */
  static void addTo(Results.Row row, RunOptions options, Consumer<String> progress)
      throws IOException {
    Path file = row.file().resolveSibling(row.trial().id() + ".loops");
    JsonObject found = stored(file);
    if (found.isEmpty()) {
      progress.accept("repeating a run to look for loops in it: " + row.trial().name());
      found = measure(row, options);
      AtomicFiles.write(file, Json.pretty(found));
    }
    found.asMap().forEach(row.values()::add);
  }

  /** Empty if there is no such file, or a damaged one. */
  private static JsonObject stored(Path file) throws IOException {
    try {
      return Files.exists(file)
              && JsonParser.parseString(Files.readString(file)) instanceof JsonObject found
          ? found
          : new JsonObject();
    } catch (JsonParseException e) {
      return new JsonObject();
    }
  }

  private static JsonObject measure(Results.Row row, RunOptions options) throws IOException {
    try (Scratch scratch = Scratch.temporary()) {
      Path recording = scratch.file("recording");
      RunPlan.Builder extras = options.extras().toBuilder();
      extras.getAgentBuilder().setRecordFile(recording.toString());
      Scenario scenario = row.trial().resolve();
      RunOptions recorded = new RunOptions(options.plugins(), options.ownAgent(), extras.build());
      JsonObject again =
          ResultRecord.of(
              scenario,
              Simulation.run(Installation.current(), scenario, recorded, RunListener.NONE));
      if (!again.get("fingerprint").equals(row.values().get("fingerprint"))) {
        throw new RunFailedException(
            "this build does not repeat the stored run (%s), so it cannot look for loops in it"
                .formatted(row.trial().name()));
      }
      try (InputStream in = Files.newInputStream(recording)) {
        return new LoopAudit(Catalog.load(options.plugins())).replay(new Recording(in));
      }
    }
  }

  private JsonObject replay(Recording recording) throws IOException {
    for (Request request; (request = recording.nextRequest()) != null; ) {
      Response response = session.answer(request);
      Response original = Objects.requireNonNullElse(recording.nextResponse(), response);
      if (response.hasFailure() || !response.getActions().equals(original.getActions())) {
        throw new RunFailedException("a recorded run did not replay as it ran");
      }
      if (request.hasBatch()) {
        watch(request.getBatch(), response.getActions());
      } else if (request.hasClose()) {
        loops.finish(request.getClose().getNowNs());
      }
    }
    JsonObject found = new JsonObject();
    found.addProperty("loops", loops.count());
    found.addProperty("longest_loop_s", Time.toSeconds(loops.longest()));
    found.addProperty("relayed_twice", relayedTwice);
    return found;
  }

  private void watch(Batch batch, Actions actions) {
    Set<Long> forwarded = new HashSet<>();
    Set<Long> duplicates = new HashSet<>();
    for (Action action : actions.getActionsList()) {
      forwarded.add(action.getTransmit().getData().getHandle());
      if (action.getDrop().getReason() == Drop.Reason.DUPLICATE) {
        duplicates.add(action.getDrop().getHandle());
      }
    }
    Set<Integer> changed = new TreeSet<>();
    for (Event event : batch.getEventsList()) {
      Data data = event.getReceived().getData();
      if (event.hasNodeUp()) {
        addresses.put(event.getNode(), event.getNodeUp().getAddress());
      } else if (event.getReceived().hasData() && forwarded.contains(data.getHandle())) {
        boolean first = relayed.add(new Visit(event.getNode(), data.getSource(), data.getHeader()));
        relayedTwice += first ? 0 : 1;
      }
      // Most events are duplicates, which change no next hop.
      if (!duplicates.contains(data.getHandle())) {
        changed.add(event.getNode());
      }
    }
    for (int node : changed) {
      Request query =
          Request.newBuilder().setTableQuery(TableQuery.newBuilder().setNode(node)).build();
      loops.update(
          Objects.requireNonNull(addresses.get(node)),
          session.answer(query).getTable().getRoutesList(),
          batch.getNowNs());
    }
  }
}
