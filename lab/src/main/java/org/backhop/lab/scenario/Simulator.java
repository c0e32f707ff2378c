package org.backhop.lab.scenario;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.backhop.lab.input.Value;

/** The simulators that can carry out a plan. */
public enum Simulator {
  NS3(List.of("ns3-aodv", "ns3-dsr", "ns3-olsr", "ns3-dsdv")),
  OMNET(List.of("inet-aodv")),
  NS2(List.of("ns2-aodv", "ns2-dsr", "ns2-dsdv"));

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> baselines;

  Simulator(List<String> baselines) {
    this.baselines = baselines;
  }

  /** As users write it. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The simulator's own protocols, which run with no agent. */
  public List<String> baselines() {
    return baselines;
  }

  /** Refuses a key that asks this simulator for what only others can do. */
  void require(Value key, String feature, Simulator... able) {
    if (!List.of(able).contains(this)) {
      String others = Arrays.stream(able).map(Simulator::id).collect(Collectors.joining(" or "));
      throw key.error(
          "scenarios cannot have " + feature + " in " + id() + "; use simulator: " + others);
    }
  }

  /** The simulator whose own protocol this is, if any. */
  public static Optional<Simulator> owning(String protocol) {
    return Arrays.stream(values()).filter(each -> each.baselines.contains(protocol)).findFirst();
  }
}
