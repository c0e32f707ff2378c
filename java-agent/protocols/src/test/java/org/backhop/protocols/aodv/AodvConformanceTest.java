package org.backhop.protocols.aodv;

import org.backhop.testkit.ProtocolConformance;
import org.backhop.testkit.TestNetwork;
import org.junit.jupiter.api.Nested;

class AodvConformanceTest {
  @Nested
  class Plain extends ProtocolConformance {
    @Override
    protected TestNetwork.Builder network() {
      return TestNetwork.of("aodv");
    }
  }

  @Nested
  class WithEveryOption extends ProtocolConformance {
    @Override
    protected TestNetwork.Builder network() {
      return TestNetwork.of("aodv")
          .set("hellos", "true")
          .set("local-repair", "true")
          .set("gratuitous-replies", "true");
    }
  }

  @Nested
  class Blacklist extends ProtocolConformance {
    @Override
    protected TestNetwork.Builder network() {
      return TestNetwork.of("aodv-blacklist");
    }
  }

  @Nested
  class Hello extends ProtocolConformance {
    @Override
    protected TestNetwork.Builder network() {
      return TestNetwork.of("aodv-hello");
    }
  }

  @Nested
  class ReversePaths extends ProtocolConformance {
    @Override
    protected TestNetwork.Builder network() {
      return TestNetwork.of("aodv-rps");
    }
  }
}
