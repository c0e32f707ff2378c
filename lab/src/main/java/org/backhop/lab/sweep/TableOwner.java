package org.backhop.lab.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import com.google.common.xml.XmlEscapers;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.backhop.api.BadInputException;
import org.backhop.lab.output.AtomicFiles;
import org.backhop.lab.output.Csv;
import org.backhop.lab.output.Json;

/**
 * The experiment that a result folder's tables belong to. It stays the same one while its file is
 * edited, or while it is moved and not edited.
 */
public final class TableOwner {
  private static final String RECORD = "tables.json";
  private static final String FILE = "experiment";
  private static final String RUNS = "runs";

  private final Experiment experiment;
  private final Path folder;
  private final String file;
  private final String runs;

  public TableOwner(Path experimentFile, Experiment experiment, Sweep sweep) throws IOException {
    this.experiment = experiment;
    folder = sweep.folder();
    // Relative, so that a project can be moved as a whole. A pipe has no real path.
    Path real =
        Files.isRegularFile(experimentFile)
            ? experimentFile.toRealPath()
            : experimentFile.toAbsolutePath();
    file = folder.toRealPath().relativize(real).toString();
    Hasher hasher = Hashing.sha256().newHasher();
    sweep.runs(Shard.ALL).forEach(trial -> hasher.putString(trial.name() + trial.id(), UTF_8));
    runs = Trial.idOf(hasher);
  }

  /** Refuses a folder that has the tables of another experiment. */
  public void requireOwnTables() throws IOException {
    if (!Files.exists(folder.resolve("runs.csv"))) {
      return;
    }
    Optional<JsonObject> owner = RunStore.parse(folder.resolve(RECORD));
    if (owner.isPresent() ? has(owner.get(), FILE, file) : tablesLookOurs()) {
      return;
    }
    if (owner.isPresent() && has(owner.get(), RUNS, runs)) {
      // At once, for Slurm's tasks, each of which knows only its own runs.
      record();
      return;
    }
    String other =
        owner.isPresent() && owner.get().get(FILE) instanceof JsonPrimitive name
            ? ", " + folder.resolve(name.getAsString()).normalize()
            : "";
    throw new BadInputException(
        "%s has the tables of another experiment%s; give another --out, or --replace to replace them (stored runs are kept)"
            .formatted(folder, other));
  }

  /** Call it when the tables are written. */
  public void record() throws IOException {
    JsonObject owner = new JsonObject();
    owner.addProperty("format", RunStore.FORMAT);
    owner.addProperty(FILE, file);
    owner.addProperty(RUNS, runs);
    AtomicFiles.write(folder.resolve(RECORD), Json.pretty(owner));
  }

  private static boolean has(JsonObject owner, String key, String value) {
    return new JsonPrimitive(value).equals(owner.get(key));
  }

  /** For tables with no record: the report has the experiment's name, and runs.csv its keys. */
  private boolean tablesLookOurs() throws IOException {
    List<String> columns = new ArrayList<>(experiment.keys());
    columns.add("seed");
    String title = "<title>" + XmlEscapers.xmlContentEscaper().escape(experiment.name()) + "<";
    return text("runs.csv").startsWith(new Csv(columns).toString().strip())
        && (!Files.exists(folder.resolve("report.html")) || text("report.html").contains(title));
  }

  private String text(String name) throws IOException {
    return new String(Files.readAllBytes(folder.resolve(name)), UTF_8);
  }
}
