package org.backhop.protocols.bra;

import org.backhop.testkit.ProtocolConformance;
import org.backhop.testkit.TestNetwork;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** ABP is here because it attaches a header of its own, floods data and uses tokens. */
@ParameterizedClass
@ValueSource(strings = {"aodv-bra", "aodv-dbra", "aodv-srl", "loadng-dbra", "abp-bra", "abp-srl"})
class LayerConformanceTest extends ProtocolConformance {
  @Parameter String protocol;

  @Override
  protected TestNetwork.Builder network() {
    return TestNetwork.of(protocol);
  }
}
