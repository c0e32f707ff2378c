package org.backhop.protocols.abp;

import org.backhop.testkit.ProtocolConformance;
import org.backhop.testkit.TestNetwork;
import org.junit.jupiter.api.Nested;

class AbpConformanceTest {
  @Nested
  class AsPublished extends ProtocolConformance {
    @Override
    protected TestNetwork.Builder network() {
      return TestNetwork.of("abp").set("as-published", "true");
    }
  }

  @Nested
  class Defaults extends ProtocolConformance {
    @Override
    protected TestNetwork.Builder network() {
      return TestNetwork.of("abp");
    }
  }

  @Nested
  class Observing extends ProtocolConformance {
    @Override
    protected TestNetwork.Builder network() {
      return TestNetwork.of("abp").set("relearning", "observe");
    }
  }
}
