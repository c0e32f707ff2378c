package org.backhop.lab.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** BRA, DBRA and SRL on the simulator's radio. */
@Tag("simulator")
class LinkLayersTest {
  static Path scenario(String name) {
    return Backhop.CHECKOUT.resolve("lab/src/test/resources/one-way/" + name + ".yaml");
  }

  /** SRL does not resend a packet that meets a hidden node's update on a one-way link. */
  @ParameterizedTest
  @CsvSource({"aodv-bra, 2, 0.95", "aodv-bra, 3, 0.95", "aodv-bra, 5, 0.95", "aodv-srl, 3, 0.85"})
  void deliversAtTheRadiusOfTheReverseRouteAndNotBelow(String protocol, int hops, double least) {
    Result enough = atRadius(protocol, hops, hops);
    assertThat(enough.number("ceiling_two_way")).isZero();
    assertThat(enough.number("delivery_ratio")).isGreaterThanOrEqualTo(least);
    assertThat(enough.number("mean_hops")).isEqualTo(2 + (hops + 1) / 2);
    assertThat(atRadius(protocol, hops, hops - 1).count("delivered")).isZero();
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5})
  void dbraFindsTheRadiusItself(int hops) {
    Result result = Backhop.run(scenario("reverse-route-" + hops), "--protocol", "aodv-dbra");
    assertThat(result.number("delivery_ratio")).isGreaterThanOrEqualTo(0.95);
    assertThat(result.number("mean_radius_hops")).isLessThan(hops + 1);
  }

  /** SRL acknowledges nothing, so it loses what it sends until the updates tell of the break. */
  @ParameterizedTest
  @CsvSource({"aodv-dbra, 2", "aodv-srl, 10"})
  void aFlowMovesToAnotherOneWayLinkWhenItsRelayFails(String protocol, int mostLost) {
    Result result = Backhop.run(scenario("relay-fails"), "--protocol", protocol);
    assertThat(result.count("route_breaks")).isPositive();
    assertThat(result.count("generated") - result.count("delivered")).isLessThanOrEqualTo(mostLost);
  }

  @Test
  void theFirstExampleDeliversWithDbraOnBothTransportsAndNotWithout() {
    Path example = Backhop.example("one-way.yaml");
    Result dbra = Backhop.run(example);
    assertThat(dbra.number("delivery_ratio")).isGreaterThanOrEqualTo(0.95);
    assertThat(Backhop.run(example, "--transport", "grpc").fingerprint())
        .isEqualTo(dbra.fingerprint());
    assertThat(Backhop.run(example, "--protocol", "aodv").count("delivered")).isZero();
  }

  /** As published, lost acknowledgements feign breaks here, and their floods fill the channel. */
  @Test
  void dbraHoldsUpInADenseBusyNetworkWithHalfTheNodesWeak() {
    Result result =
        Backhop.run(
            Backhop.example("marina-das.yaml"),
            "--protocol=aodv-dbra",
            "--seed=11",
            "--set=duration=12s",
            "--set=radio.asymmetry.low-fraction=0.5");
    assertThat(result.number("delivery_ratio")).isGreaterThanOrEqualTo(0.95);
    assertThat(result.count("false_breaks")).isLessThanOrEqualTo(5);
    assertThat(result.number("mean_radius_hops")).isLessThan(1.5);
  }

  private static Result atRadius(String protocol, int hops, int radius) {
    Path ring = scenario("reverse-route-" + hops);
    return Backhop.run(ring, "--protocol", protocol, "--set", "parameters.radius=" + radius);
  }
}
