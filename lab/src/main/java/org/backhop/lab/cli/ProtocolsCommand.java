package org.backhop.lab.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.backhop.api.BadInputException;
import org.backhop.api.Parameter;
import org.backhop.api.ProtocolProvider;
import org.backhop.api.text.Spelling;
import org.backhop.lab.output.Json;
import org.backhop.lab.output.TextTable;
import org.backhop.lab.scenario.BaselineParameter;
import org.backhop.lab.scenario.Simulator;
import org.backhop.runtime.Catalog;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(description = "List the protocols with their parameters, defaults, units and source.")
final class ProtocolsCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "NAME", description = "Show only these.")
  private List<String> names = new ArrayList<>();

  @Option(names = "--plugin", paramLabel = "JAR", description = "A jar with your own protocols.")
  private List<Path> plugins = new ArrayList<>();

  @Option(names = "--json", description = "Print a list of objects.")
  private boolean json;

  @Override
  public Integer call() {
    Catalog catalog = Catalog.load(plugins);
    List<String> baselines =
        Stream.of(Simulator.values()).flatMap(each -> each.baselines().stream()).toList();
    List<String> shown = new ArrayList<>(names);
    if (names.isEmpty()) {
      catalog.protocols().forEach(protocol -> shown.add(protocol.name()));
      shown.addAll(baselines);
    }
    List<String> known = Stream.concat(catalog.names().stream(), baselines.stream()).toList();
    JsonArray list = new JsonArray();
    for (String name : shown) {
      if (!known.contains(Spelling.canonical(name))) {
        throw new BadInputException(Spelling.unknown("protocol", name, known));
      }
      list.add(
          Simulator.owning(Spelling.canonical(name))
              .map(simulator -> baseline(Spelling.canonical(name), simulator))
              .orElseGet(() -> describe(catalog.find(name))));
    }
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      out.print(Json.pretty(list));
      return Main.DONE;
    }
    list.forEach(protocol -> out.println(text(protocol.getAsJsonObject())));
    if (names.isEmpty() && !catalog.linkLayers().isEmpty()) {
      List<String> forms = catalog.linkLayers().stream().map(each -> "X-" + each.name()).toList();
      out.println(
          "Any protocol X also runs over a link layer, as " + String.join(", ", forms) + ".");
    }
    return Main.DONE;
  }

  private static JsonObject heading(String name, String description, String source) {
    JsonObject protocol = new JsonObject();
    protocol.addProperty("name", name);
    protocol.addProperty("description", description);
    protocol.addProperty("source", source);
    protocol.addProperty("baseline", false);
    protocol.add("parameters", new JsonArray());
    return protocol;
  }

  private static JsonObject baseline(String name, Simulator simulator) {
    JsonObject protocol =
        heading(
            name, "The simulator's own, as a baseline (--simulator " + simulator.id() + ")", "");
    protocol.addProperty("baseline", true);
    for (BaselineParameter each : BaselineParameter.of(name)) {
      protocol
          .getAsJsonArray("parameters")
          .add(parameter(each.name(), each.byDefault(), each.unit(), each.description()));
    }
    return protocol;
  }

  private static JsonObject describe(ProtocolProvider provider) {
    JsonObject protocol = heading(provider.name(), provider.description(), provider.source());
    JsonArray ports = new JsonArray();
    provider.ports().stream().sorted().forEach(ports::add);
    protocol.add("ports", ports);
    for (Parameter<?> parameter : provider.parameters().all()) {
      String byDefault = parameter.format(provider.parameters().defaults());
      JsonObject entry =
          parameter(parameter.name(), byDefault, parameter.unit(), parameter.description());
      entry.addProperty("formula", parameter.formula());
      entry.addProperty("published", parameter.published());
      protocol.getAsJsonArray("parameters").add(entry);
    }
    return protocol;
  }

  private static JsonObject parameter(
      String name, String byDefault, String unit, String description) {
    JsonObject entry = new JsonObject();
    entry.addProperty("name", name);
    entry.addProperty("default", byDefault);
    entry.addProperty("unit", unit);
    entry.addProperty("formula", "");
    entry.addProperty("published", "");
    entry.addProperty("description", description);
    return entry;
  }

  private static String text(JsonObject protocol) {
    TextTable table = new TextTable("    ");
    for (JsonElement each : protocol.getAsJsonArray("parameters")) {
      JsonObject parameter = each.getAsJsonObject();
      String value = string(parameter, "default");
      String unit = string(parameter, "unit");
      String formula = string(parameter, "formula");
      String published = string(parameter, "published");
      table.row(
          string(parameter, "name"),
          value.endsWith(unit) ? value : value + " " + unit,
          string(parameter, "description")
              + (formula.isEmpty() ? "" : " (= " + formula + ")")
              + (published.isEmpty() ? "" : " (as published: " + published + ")"));
    }
    String source = string(protocol, "source");
    return string(protocol, "name")
        + ": "
        + string(protocol, "description")
        + (source.isEmpty() ? "\n" : "\n  Source: " + source + "\n")
        + (protocol.has("ports") ? "  UDP ports: " + ports(protocol) + "\n" : "")
        + table;
  }

  private static String ports(JsonObject protocol) {
    List<JsonElement> ports = protocol.getAsJsonArray("ports").asList();
    return String.join(", ", ports.stream().map(JsonElement::getAsString).toList());
  }

  private static String string(JsonObject object, String key) {
    return object.get(key).getAsString();
  }
}
