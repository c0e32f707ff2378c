package org.backhop.lab.scenario;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.backhop.api.ParameterSet;
import org.backhop.api.Parameters;
import org.backhop.api.text.Spelling;
import org.backhop.contract.run.RolePlan;
import org.backhop.contract.v1.Setting;
import org.backhop.lab.input.Overrides;
import org.backhop.lab.input.Value;
import org.backhop.runtime.Catalog;
import org.jspecify.annotations.Nullable;

/**
 * Reads {@code protocol} and {@code parameters}, those of the {@code roles} too, and checks them
 * before any simulator starts.
 *
 * <p>One scenario is often run with several protocols. A parameter that only another of those has
 * is left out with a note; one that none of them has is an error.
 */
public final class ProtocolKeys {
  private static final String LEFT_OUT = ", so that is left out";
  private static final String DEFAULT = "aodv";

  private final @Nullable Catalog catalog;
  private final List<String> rivals;
  private final boolean allowsUnknown;

  /** {@code roles} has one for each entry of that key. */
  record Choice(
      String name,
      List<Setting> settings,
      List<RolePlan> roles,
      Value document,
      List<String> notes) {}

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
            .flatMap(ProtocolKeys::protocolsIn)
            .map(protocol -> Spelling.canonical(protocol.text()))
            .distinct()
            .filter(name -> catalog.names().contains(name) || Simulator.owning(name).isPresent())
            .toList();
    return new ProtocolKeys(catalog, rivals, false);
  }

  private static Stream<Value> protocolsIn(Value document) {
    Stream<Value> ofRoles =
        document.get("roles").items().stream().map(role -> role.get("protocol"));
    return Stream.concat(
        Stream.of(document.get("protocol").or(DEFAULT)), ofRoles.filter(Value::isPresent));
  }

  /** Whether a scenario's notes tell of a parameter that only another protocol has. */
  public static boolean leftAParameterOut(List<String> notes) {
    return notes.stream().anyMatch(note -> note.endsWith(LEFT_OUT));
  }

  /** For an agent that is already running, which may have plug-ins that we do not. */
  public ProtocolKeys allowingUnknown() {
    return new ProtocolKeys(catalog, rivals, true);
  }

  Choice read(Value document) {
    return new Chooser(document).choose();
  }

  /** Reads one document, and takes out of it the parameters that it leaves out. */
  private final class Chooser {
    private final Value document;
    private final Value parameters;
    private final List<Value> roles;
    private final String usual;
    private final List<String> notes = new ArrayList<>();
    private Value resolved;

    Chooser(Value document) {
      this.document = document;
      parameters = document.get("parameters");
      roles = document.get("roles").items();
      roles.forEach(role -> role.allowKeys(RoleKeys.KEYS));
      Value protocol = document.get("protocol").or(DEFAULT);
      usual = nameIn(protocol);
      resolved = Overrides.set(document, "protocol", protocol);
    }

    Choice choose() {
      Map<String, Setting> settings = new TreeMap<>();
      parameters
          .entriesAsWritten()
          .forEach(
              (key, value) -> {
                if (value.isMap()) {
                  checkSection(key, value);
                } else if (!isOnlyForARole(key)) {
                  putOrLeaveOut(settings, usual, key, value);
                }
              });
      complete(settings, usual);
      List<RolePlan> plans = roles.stream().map(role -> planOf(role, settings)).toList();
      return new Choice(usual, List.copyOf(settings.values()), plans, resolved, notes);
    }

    /** A role starts from those of the scenario's parameters that its protocol has. */
    private RolePlan planOf(Value role, Map<String, Setting> usualSettings) {
      String name = protocolOf(role);
      for (String protocol : List.of(usual, name)) {
        if (Simulator.owning(protocol).isPresent()) {
          throw role.error(
              "with roles, all nodes must run Backhop's protocols, and "
                  + protocol
                  + " is a simulator's own");
        }
      }
      Map<String, Setting> settings = new TreeMap<>();
      if (name.equals(usual)) {
        settings.putAll(usualSettings);
      } else {
        parameters
            .entriesAsWritten()
            .forEach(
                (key, value) -> {
                  if (!value.isMap() && has(name, key)) {
                    put(settings, name, key, value);
                  }
                });
        complete(settings, name);
        noteStrangers(name);
      }
      role.get("parameters")
          .entriesAsWritten()
          .forEach((key, value) -> putOrLeaveOut(settings, name, key, value));
      return RolePlan.newBuilder().setProtocol(name).addAllParameters(settings.values()).build();
    }

    private String protocolOf(Value role) {
      return role.get("protocol").isPresent() ? nameIn(role.get("protocol")) : usual;
    }

    private boolean isOnlyForARole(String key) {
      return isKnown(usual)
          && !has(usual, key)
          && roles.stream().anyMatch(role -> has(protocolOf(role), key));
    }

    private void putOrLeaveOut(
        Map<String, Setting> settings, String protocol, String key, Value value) {
      if (belongsToARival(protocol, key)) {
        notes.add(protocol + " has no parameter " + key + LEFT_OUT);
        resolved = Overrides.set(resolved, value.key(), "", "");
      } else {
        put(settings, protocol, key, value);
      }
    }

    /** Adds the section that is for this protocol alone, and what the traffic calls for. */
    private void complete(Map<String, Setting> settings, String protocol) {
      if (parameters.get(protocol).isMap()) {
        parameters
            .get(protocol)
            .entriesAsWritten()
            .forEach((key, value) -> put(settings, protocol, key, value));
      }
      Setting noWait = DiscoveryTraffic.NO_REBOOT_WAIT;
      if (DiscoveryTraffic.isIn(document) && has(protocol, noWait.getName())) {
        settings.putIfAbsent(noWait.getName(), noWait);
      }
    }

    private void noteStrangers(String protocol) {
      if (catalog != null
          && isKnown(usual)
          && isKnown(protocol)
          && !catalog.find(protocol).ports().equals(catalog.find(usual).ports())) {
        notes.add(
            protocol
                + " and "
                + usual
                + " use different control ports, so their nodes may not understand each other; a role needs the others' link layer too, as in aodv-blackhole-bra");
      }
    }
  }

  private String nameIn(Value protocol) {
    return allowsUnknown
        ? Spelling.canonical(protocol.text())
        : protocol.choice("protocol", names());
  }

  private boolean isKnown(String protocol) {
    return declaredBy(protocol) != null || Simulator.owning(protocol).isPresent();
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
    return isKnown(protocol)
        && !has(protocol, key)
        && rivals.stream().anyMatch(rival -> has(rival, key));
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
