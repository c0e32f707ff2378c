package org.backhop.protocols.aodv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.backhop.api.BadInputException;
import org.backhop.api.ParameterSet;
import org.backhop.api.Parameters;
import org.backhop.testkit.TestNetwork;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AodvParametersTest {
  @ParameterizedTest
  @CsvSource({
    "net-traversal-time, 2.8s, 400ms",
    "path-discovery-time, 5.6s, 800ms",
    "my-route-timeout, 6s, 20s",
    "delete-period, 15s, 50s",
    "next-hop-wait, 50ms, 30ms",
    "max-repair-ttl, 10, 3",
    "blacklist-timeout, 16.8s, 2.4s"
  })
  void section10_derivedDefaultsFollowTheirInputs(String name, String usual, String changed) {
    assertThat(valueOf(name, Map.of())).isEqualTo(usual);
    Map<String, String> inputs =
        Map.of("NET_DIAMETER", "10", "node-traversal-time", "20ms", "active-route-timeout", "10s");
    assertThat(valueOf(name, inputs)).isEqualTo(changed);
  }

  @Test
  void section10_withHellosARouteOutlastsTheSilenceThatBreaksALink() {
    assertThat(valueOf("active-route-timeout", Map.of("hello-interval", "5s"))).isEqualTo("3s");
    assertThat(valueOf("active-route-timeout", Map.of("hellos", "true"))).isEqualTo("3s");
    assertThat(valueOf("active-route-timeout", Map.of("hellos", "true", "hello-interval", "5s")))
        .isEqualTo("15s");

    TestNetwork tooShort =
        TestNetwork.of("aodv-hello").nodes(2).set("active-route-timeout", "2s").build();
    tooShort.runSeconds(1);
    assertThat(tooShort.log()).singleElement().asString().contains("must be more than", "2s");
  }

  @Test
  void theHelloTechniqueCannotHaveItsHellosSwitchedOff() {
    assertThatThrownBy(() -> TestNetwork.of("aodv-hello").set("hellos", "false").build())
        .isInstanceOf(BadInputException.class)
        .hasMessage("parameter hellos: must be true for aodv-hello, not false");
  }

  @ParameterizedTest
  @ValueSource(strings = {"aodv-blacklist", "aodv-hello", "aodv-rps"})
  void theLongestTimesDoNotOverflow(String protocol) {
    TestNetwork network =
        TestNetwork.of(protocol)
            .nodes(3)
            .set("node-traversal-time", "1e9s")
            .set("active-route-timeout", "1e9s")
            .set("rreq-retries", "30")
            .set("expanding-ring", "false")
            .build();
    network.links().chain(0, 1, 2);
    network.runSeconds(3);
    assertThat(Wiretap.sendAndWait(network, 0, 2).isDelivered()).isTrue();
  }

  private static String valueOf(String name, Map<String, String> settings) {
    ParameterSet declared = new AodvBlacklistProvider().parameters();
    Parameters given = declared.resolve(settings);
    return declared.all().stream()
        .filter(parameter -> parameter.name().equals(name))
        .findFirst()
        .orElseThrow()
        .format(given);
  }
}
