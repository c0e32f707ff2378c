package org.backhop.lab.scenario;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.backhop.api.ParameterSet;
import org.backhop.api.Parameters;
import org.backhop.api.text.Spelling;
import org.backhop.contract.v1.Setting;
import org.backhop.lab.input.Overrides;
import org.backhop.lab.input.Value;
import org.backhop.runtime.Catalog;
import org.jspecify.annotations.Nullable;

/**
 * Reads {@code protocol} and {@code parameters}, and checks them before any simulator starts.
 *
 * <p>One scenario is often run with several protocols. A parameter that only another of those has
 * is left out with a note; one that none of them has is an error.
 */
public final class ProtocolKeys {
  private static final String DEFAULT = "aodv";

  private final @Nullable Catalog catalog;
  private final List<String> rivals;
  private final boolean allowsUnknown;

  record Choice(String name, List<Setting> settings, Value document, List<String> notes) {}

  private ProtocolKeys(@Nullable Catalog catalog, List<String> rivals, boolean allowsUnknown) {
    this.catalog = catalog;
    this.rivals = rivals;
    this.allowsUnknown = allowsUnknown;
  }

  /** Takes any name and parameters. */
  static ProtocolKeys unchecked() {
    return new ProtocolKeys(null, List.of(), true);
  }

  /**
   * Takes the catalog's protocols and the baselines.
   *
   * @param variants the same scenario as it is run, or was written, with other protocols
   */
  public static ProtocolKeys of(Catalog catalog, Collection<Value> variants) {
    List<String> rivals =
        variants.stream()
            .filter(Value::isMap)
            .map(variant -> Spelling.canonical(variant.get("protocol").or(DEFAULT).text()))
            .distinct()
            .filter(name -> catalog.names().contains(name) || Simulator.owning(name).isPresent())
            .toList();
    return new ProtocolKeys(catalog, rivals, false);
  }

  /** For an agent that is already running, which may have plug-ins that we do not. */
  public ProtocolKeys allowingUnknown() {
    return new ProtocolKeys(catalog, rivals, true);
  }

  Choice read(Value document) {
    Value protocol = document.get("protocol").or(DEFAULT);
    String name =
        allowsUnknown ? Spelling.canonical(protocol.text()) : protocol.choice("protocol", names());
    Value parameters = document.get("parameters");
    Value resolved = Overrides.set(document, "protocol", protocol);
    List<String> notes = new ArrayList<>();
    Map<String, Setting> settings = new TreeMap<>();
    for (Map.Entry<String, Value> entry : parameters.entriesAsWritten().entrySet()) {
      String key = entry.getKey();
      Value value = entry.getValue();
      if (value.isMap()) {
        checkSection(key, value);
      } else if (belongsToARival(name, key)) {
        notes.add(name + " has no parameter " + key + ", so that is left out");
        resolved = Overrides.set(resolved, "parameters." + key, "", "");
      } else {
        put(settings, name, key, value);
      }
    }
    if (parameters.get(name).isMap()) {
      parameters
          .get(name)
          .entriesAsWritten()
          .forEach((key, value) -> put(settings, name, key, value));
    }
    if (DiscoveryTraffic.isIn(document) && has(name, DiscoveryTraffic.NO_REBOOT_WAIT.getName())) {
      settings.putIfAbsent(
          DiscoveryTraffic.NO_REBOOT_WAIT.getName(), DiscoveryTraffic.NO_REBOOT_WAIT);
    }
    return new Choice(name, List.copyOf(settings.values()), resolved, notes);
  }

  /** Parameters for one protocol are checked even while another runs. */
  private void checkSection(String protocol, Value section) {
    String name = Spelling.canonical(protocol);
    if (!allowsUnknown && !names().contains(name)) {
      throw section.error(Spelling.unknown("protocol", protocol, names()));
    }
    if (declaredBy(name) != null) {
      section.entriesAsWritten().forEach((key, value) -> put(new TreeMap<>(), name, key, value));
    }
  }

  private void put(Map<String, Setting> settings, String protocol, String key, Value value) {
    // A simulator's own protocol has none of our departures to turn off.
    boolean idle =
        Simulator.owning(protocol).isPresent()
            && Spelling.canonical(key).equals(Parameters.AS_PUBLISHED.name());
    if (value.isPresent() && !idle) {
      settings.put(Spelling.canonical(key), setting(protocol, key, value));
    }
  }

  private Setting setting(String protocol, String key, Value value) {
    if (catalog != null && Simulator.owning(protocol).isPresent()) {
      return BaselineParameter.setting(protocol, key, value);
    }
    ParameterSet declared = declaredBy(protocol);
    if (declared == null) {
      return Setting.newBuilder().setName(key).setValue(value.text()).build();
    }
    value.as(text -> declared.resolve(Map.of(key, text)));
    return Setting.newBuilder().setName(Spelling.canonical(key)).setValue(value.text()).build();
  }

  private boolean belongsToARival(String protocol, String key) {
    boolean known = declaredBy(protocol) != null || Simulator.owning(protocol).isPresent();
    return known && !has(protocol, key) && rivals.stream().anyMatch(rival -> has(rival, key));
  }

  private boolean has(String protocol, String key) {
    ParameterSet declared = declaredBy(protocol);
    return declared != null
        ? declared.all().stream().anyMatch(each -> each.name().equals(Spelling.canonical(key)))
        : BaselineParameter.find(protocol, key).isPresent();
  }

  /** Null if only the simulator or another agent knows. */
  private @Nullable ParameterSet declaredBy(String protocol) {
    return catalog != null && catalog.names().contains(protocol)
        ? catalog.find(protocol).parameters()
        : null;
  }

  private List<String> names() {
    List<String> names = new ArrayList<>(catalog != null ? catalog.names() : List.of());
    for (Simulator simulator : Simulator.values()) {
      names.addAll(simulator.baselines());
    }
    return names;
  }
}
