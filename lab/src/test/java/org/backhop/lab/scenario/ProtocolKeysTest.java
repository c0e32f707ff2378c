package org.backhop.lab.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.backhop.lab.input.Overrides;
import org.backhop.lab.input.Value;
import org.backhop.lab.input.Yaml;
import org.backhop.runtime.Catalog;
import org.junit.jupiter.api.Test;

class ProtocolKeysTest {
  private static final Value WRITTEN =
      Yaml.parse(
          """
          protocol: AODV_BRA
          parameters:
            radius: 2
            NET_DIAMETER: 20
            aodv: {net-diameter: 9}
            ns3-aodv: {EnableHello: false}
          """,
          Path.of("s.yaml"));

  private final ProtocolKeys keys = ProtocolKeys.of(Catalog.load(), List.of(WRITTEN));

  private static List<String> settings(ProtocolKeys.Choice choice) {
    return choice.settings().stream().map(each -> each.getName() + "=" + each.getValue()).toList();
  }

  private static Value as(String protocol) {
    return Overrides.apply(WRITTEN, List.of("protocol=" + protocol));
  }

  @Test
  void namesMatchInAnySpelling() {
    assertThat(keys.read(WRITTEN).name()).isEqualTo("aodv-bra");
    assertThat(settings(keys.read(WRITTEN))).containsExactly("net-diameter=20", "radius=2");
  }

  @Test
  void anotherProtocolLeavesOutWhatItLacksAndSaysSo() {
    ProtocolKeys.Choice choice = keys.read(as("aodv"));
    assertThat(settings(choice)).containsExactly("net-diameter=9");
    assertThat(choice.notes()).containsExactly("aodv has no parameter radius, so that is left out");
    assertThat(choice.document().get("parameters").entries()).doesNotContainKey("radius");
  }

  @Test
  void aBaselinesAttributesKeepTheirSpelling() {
    assertThat(settings(keys.read(as("ns3-aodv")))).containsExactly("EnableHello=false");
  }

  @Test
  void aBaselinesAttributesAreFoundInAnyCase() {
    Value lower =
        Yaml.parse(
            "protocol: ns3-olsr\nparameters: {hellointerval: 1s, as-published: true}",
            Path.of("s"));
    assertThat(settings(keys.read(lower))).containsExactly("HelloInterval=1s");
    ProtocolKeys withOlsr = ProtocolKeys.of(Catalog.load(), List.of(lower));
    assertThat(withOlsr.read(Overrides.apply(lower, List.of("protocol=aodv"))).notes()).hasSize(1);
  }

  @Test
  void aRunningAgentMayKnowProtocolsThatWeDoNot() {
    assertThat(settings(keys.allowingUnknown().read(as("mine")))).contains("radius=2");
  }
}
