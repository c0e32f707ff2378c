package org.backhop.lab.check;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.backhop.api.BadInputException;
import org.backhop.lab.input.Formats;
import org.backhop.lab.input.UserText;
import org.backhop.lab.output.Json;
import org.backhop.lab.sweep.Results;

/** What an experiment's runs gave when they were last accepted. It serves both kinds of check. */
public record Baseline(List<Run> runs) {
  static final int FORMAT = 1;

  private static final int MOST_CHARACTERS = 64 << 20;

  /**
   * One run.
   *
   * @param plan the hash of its plan, which tells a changed scenario from a changed protocol
   * @param values the record's single values and fates
   */
  public record Run(Map<String, String> settings, int seed, String plan, JsonObject values) {
    static Run of(Results.Row row) {
      return new Run(
          row.trial().point().settings(), row.trial().seed(), row.trial().id(), row.values());
    }

    /** NaN where it is undefined. A fate or counter that is left out never happened. */
    double number(String key) {
      Double value = Json.number(values, key);
      if (value != null) {
        return value;
      }
      return values.has(key) || key.startsWith("mean_") ? Double.NaN : 0;
    }

    String text(String key) {
      return values.get(key) instanceof JsonPrimitive value ? value.getAsString() : "none";
    }
  }

  public static Baseline of(Results results) {
    return new Baseline(results.rows().stream().map(Run::of).toList());
  }

  public static Baseline read(Path file) {
    if (!Files.exists(file)) {
      throw new BadInputException(file + ": there is no such baseline; --update writes one");
    }
    try {
      JsonObject root =
          JsonParser.parseString(UserText.read(file, MOST_CHARACTERS)).getAsJsonObject();
      Formats.requireReadable(file, member(root, "format").getAsInt(), FORMAT);
      List<Run> runs = new ArrayList<>();
      member(root, "runs").getAsJsonArray().forEach(run -> runs.add(run(run.getAsJsonObject())));
      return new Baseline(runs);
    } catch (JsonParseException
        | IllegalStateException
        | UnsupportedOperationException
        | NumberFormatException e) {
      throw new BadInputException(
          file + ": this is not a baseline, or it is damaged" + where(e), e);
    }
  }

  public String toJson() {
    JsonArray list = new JsonArray();
    for (Run run : runs) {
      JsonObject settings = new JsonObject();
      run.settings().forEach(settings::addProperty);
      JsonObject entry = new JsonObject();
      entry.add("settings", settings);
      entry.addProperty("seed", run.seed());
      entry.addProperty("plan", run.plan());
      entry.add("values", run.values());
      list.add(entry);
    }
    JsonObject root = new JsonObject();
    root.addProperty("format", FORMAT);
    root.add("runs", list);
    return Json.pretty(root);
  }

  private static Run run(JsonObject entry) {
    Map<String, String> settings = new LinkedHashMap<>();
    member(entry, "settings")
        .getAsJsonObject()
        .asMap()
        .forEach((key, value) -> settings.put(key, value.getAsString()));
    return new Run(
        settings,
        member(entry, "seed").getAsInt(),
        member(entry, "plan").getAsString(),
        member(entry, "values").getAsJsonObject());
  }

  private static JsonElement member(JsonObject object, String key) {
    if (!object.has(key)) {
      throw new JsonParseException("no " + key);
    }
    return object.get(key);
  }

  private static String where(RuntimeException e) {
    String message = String.valueOf(e.getMessage());
    String line = message.replaceFirst("(?s).* at line (\\d+) column.*", "$1");
    return line.equals(message) ? "" : " (line " + line + ")";
  }
}
