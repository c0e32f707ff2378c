package org.backhop.lab.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.backhop.lab.input.Formats;
import org.backhop.lab.output.AtomicFiles;
import org.backhop.lab.output.Json;
import org.backhop.lab.run.Installation;

/**
 * The runs that one build has stored in a result folder, each under the hash of its plan:
 *
 * <pre>
 * runs/BUILD/ID.yaml    the resolved scenario or command
 * runs/BUILD/ID.json    written last: the result, the versions and the command
 * runs/BUILD/ID.failed  why the last attempt gave no result
 * runs/BUILD/ID/        what a user's program printed and wrote
 * </pre>
 *
 * Names never clash and files are replaced whole, so many processes can share a folder, and folders
 * merge by copying.
 */
final class RunStore {
  static final int FORMAT = 1;

  private static final String MARKER = "backhop-sweep.json";

  private final String build;
  private final Path runs;

  /**
   * What a run gave.
   *
   * @param resolved YAML that says what was run
   * @param inputs see {@link InputFiles}
   */
  record Finished(String resolved, JsonObject result, Map<String, String> inputs) {}

  /** A finished run as it is read back. */
  record Stored(JsonObject result, double wallSeconds, Map<String, String> inputs) {}

  RunStore(Path folder, String build) {
    this.build = build;
    this.runs = folder.resolve("runs").resolve(build);
  }

  /** Makes a result folder, or checks that this version can use the one that is there. */
  static void prepare(Path folder) throws IOException {
    Path marker = AtomicFiles.writableFolder(folder).resolve(MARKER);
    if (parse(marker).isEmpty()) {
      JsonObject content = new JsonObject();
      content.addProperty("format", FORMAT);
      AtomicFiles.write(marker, Json.pretty(content));
    }
  }

  /** One for each build that has used the folder. */
  static List<RunStore> all(Path folder) throws IOException {
    if (!Files.isDirectory(folder.resolve("runs"))) {
      return List.of();
    }
    try (Stream<Path> builds = Files.list(folder.resolve("runs"))) {
      return builds
          .filter(Files::isDirectory)
          .sorted()
          .map(each -> new RunStore(folder, String.valueOf(each.getFileName())))
          .toList();
    }
  }

  String build() {
    return build;
  }

  Path file(String id) {
    return runs.resolve(id + ".json");
  }

  Path outputFolder(String id) {
    return runs.resolve(id);
  }

  /** A damaged file, as from a copy that was cut short, counts as a run still to do. */
  Optional<Stored> read(String id) throws IOException {
    return parse(file(id))
        .filter(run -> run.get("result") instanceof JsonObject && run.has("wall_s"))
        .map(
            run ->
                new Stored(
                    run.getAsJsonObject("result"), run.get("wall_s").getAsDouble(), inputs(run)));
  }

  private static Map<String, String> inputs(JsonObject run) {
    Map<String, String> hashes = new TreeMap<>();
    if (run.get("inputs") instanceof JsonObject inputs) {
      inputs.asMap().forEach((name, hash) -> hashes.put(name, hash.getAsString()));
    }
    return hashes;
  }

  void write(String id, String command, Finished run, double wallSeconds) throws IOException {
    JsonObject versions = new JsonObject();
    versions.addProperty("backhop", Installation.version());
    versions.addProperty("build", build);
    versions.add("simulator", run.result().get("simulator"));
    versions.addProperty("java", Runtime.version().toString());
    JsonObject stored = new JsonObject();
    stored.addProperty("format", FORMAT);
    stored.addProperty("command", command);
    stored.addProperty("working_folder", Path.of("").toAbsolutePath().toString());
    stored.add("versions", versions);
    stored.addProperty("wall_s", wallSeconds);
    if (!run.inputs().isEmpty()) {
      JsonObject inputs = new JsonObject();
      run.inputs().forEach(inputs::addProperty);
      stored.add("inputs", inputs);
    }
    stored.add("result", run.result());
    Files.createDirectories(runs);
    AtomicFiles.write(runs.resolve(id + ".yaml"), run.resolved());
    AtomicFiles.write(file(id), Json.pretty(stored));
    forgetFailure(id);
  }

  Optional<String> failure(String id) throws IOException {
    String output =
        Files.isDirectory(outputFolder(id)) ? "\nits output is in " + outputFolder(id) : "";
    return text(failureFile(id)).map(cause -> cause.strip() + output);
  }

  void writeFailure(String id, String cause) throws IOException {
    Files.createDirectories(runs);
    AtomicFiles.write(failureFile(id), cause + "\n");
  }

  void forgetFailure(String id) throws IOException {
    Files.deleteIfExists(failureFile(id));
  }

  boolean wasTried(String id) {
    return Files.exists(file(id)) || Files.exists(failureFile(id));
  }

  private Path failureFile(String id) {
    return runs.resolve(id + ".failed");
  }

  /** Empty if the file is absent or damaged. */
  static Optional<JsonObject> parse(Path file) throws IOException {
    try {
      if (JsonParser.parseString(text(file).orElse("")) instanceof JsonObject object
          && Json.number(object, "format") != null) {
        Formats.requireReadable(file, object.get("format").getAsInt(), FORMAT);
        return Optional.of(object);
      }
      return Optional.empty();
    } catch (JsonParseException e) {
      return Optional.empty();
    }
  }

  private static Optional<String> text(Path file) throws IOException {
    try {
      return Optional.of(new String(Files.readAllBytes(file), UTF_8));
    } catch (NoSuchFileException e) {
      return Optional.empty();
    }
  }
}
