package org.backhop.lab.imports;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.backhop.lab.imports.Ns2Object.Kind;

/**
 * The variables that a script sets on classes. In OTcl a new object takes each from the nearest of
 * its classes that has it, and is not affected by a later change.
 */
final class Ns2Classes {
  /** The classes above ours. ns-2's defaults are set further down, and hide what is set here. */
  private static final Set<String> ABSTRACT = Set.of("Agent", "Application", "Application/Traffic");

  private final Notes notes;

  /** By class and variable. */
  private final Map<List<String>, Command> settings = new LinkedHashMap<>();

  private final Set<List<String>> taken = new HashSet<>();
  private final Set<String> inUse = new HashSet<>();

  Ns2Classes(Notes notes) {
    this.notes = notes;
  }

  /** Takes {@code CLASS set NAME VALUE}. */
  void set(Command command) {
    String className = command.word(0);
    Kind kind =
        ABSTRACT.contains(className) ? Kind.SINK : Ns2Object.kindOf(className, command.place());
    if (Ns2Object.isIdle(command, kind)) {
      return;
    }
    Ns2Values value = new Ns2Values(command, notes);
    if (value.isApart()) {
      throw command.place().error("ns-2 refuses " + command + "; write the value as one word");
    }
    if (kind.inherited().contains(value.name())) {
      // A bad value is refused even if no object takes it.
      new Ns2Object(kind, command.place()).set(command, new Notes());
      settings.put(List.of(className, value.name()), command);
      taken.remove(List.of(className, value.name()));
    } else {
      value.ignored("no object takes it from this class, so set it on each");
    }
  }

  Ns2Object create(String className, Place place) {
    Ns2Object object = new Ns2Object(Ns2Object.kindOf(className, place), place);
    List<String> heritage = heritage(className, object.kind);
    inUse.addAll(heritage);
    for (String name : object.kind.inherited().stream().sorted().toList()) {
      for (String each : heritage) {
        Command setting = settings.get(List.of(each, name));
        if (setting != null) {
          object.set(setting, notes);
          taken.add(List.of(each, name));
          break;
        }
      }
    }
    return object;
  }

  /** Notes the settings that reached none of the objects that they seem to be meant for. */
  void finish() {
    settings.forEach(
        (key, setting) -> {
          if (!taken.contains(key) && inUse.contains(key.get(0))) {
            new Ns2Values(setting, notes).ignored("no object that is made after it takes it");
          }
        });
  }

  private static List<String> heritage(String className, Kind kind) {
    List<String> classes = new ArrayList<>(List.of(className));
    switch (kind) {
      case TCP -> classes.add("Agent/TCP");
      case TCP_SINK -> classes.add("Agent/TCPSink");
      case CBR_AGENT -> classes.addAll(List.of("Agent/UDP", "Application/Traffic/CBR"));
      default -> {}
    }
    return classes;
  }
}
