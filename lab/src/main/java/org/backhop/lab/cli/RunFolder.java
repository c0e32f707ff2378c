package org.backhop.lab.cli;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.backhop.contract.run.RunOutcome;
import org.backhop.lab.input.Yaml;
import org.backhop.lab.output.AtomicFiles;
import org.backhop.lab.output.Json;
import org.backhop.lab.output.Scratch;
import org.backhop.lab.playback.PacketTable;
import org.backhop.lab.playback.Playback;
import org.backhop.lab.report.NetworkDrawing;
import org.backhop.lab.result.OverTimeSection;
import org.backhop.lab.scenario.Scenario;

/** The files of one run. They gather in a hidden folder, and appear only after a whole run. */
final class RunFolder implements AutoCloseable {
  private static final String RECORD = "result.json";

  private final Path folder;
  private final Scratch staging;

  RunFolder(Path folder) throws IOException {
    this.folder = AtomicFiles.writableFolder(folder);
    this.staging = Scratch.in(folder);
  }

  /** Where to write a file that {@link #publish} will put in the folder. */
  Path staged(String name) {
    return staging.file(name);
  }

  /** Returns what the playback leaves out. */
  List<String> describe(String title, Scenario scenario, RunOutcome outcome, JsonObject record)
      throws IOException {
    Files.writeString(staged("resolved-scenario.yaml"), Yaml.write(scenario.document()));
    NetworkDrawing.write(scenario.plan(), scenario.numbers(), outcome, staging.folder());
    Files.writeString(staged("over-time.csv"), OverTimeSection.table(record).toString());
    Files.writeString(staged(RECORD), Json.pretty(record));
    PacketTable.write(scenario, outcome.getJournal(), staged("packets.csv"));
    return Playback.write(title, scenario, outcome.getJournal(), record, staged(Playback.FILE));
  }

  /** The record goes last, so that a folder with a record has all the files of that run. */
  List<Path> publish() throws IOException {
    List<String> names;
    try (Stream<Path> files = Files.list(staging.folder())) {
      names = files.map(file -> file.getFileName().toString()).sorted().toList();
    }
    if (names.contains(RECORD)) {
      Files.deleteIfExists(folder.resolve(RECORD));
    }
    for (boolean last : new boolean[] {false, true}) {
      for (String name : names) {
        if (name.equals(RECORD) == last) {
          AtomicFiles.move(staged(name), folder.resolve(name));
        }
      }
    }
    return names.stream().map(folder::resolve).toList();
  }

  @Override
  public void close() throws IOException {
    staging.close();
  }
}
