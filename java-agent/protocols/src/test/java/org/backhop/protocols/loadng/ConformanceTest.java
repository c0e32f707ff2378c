package org.backhop.protocols.loadng;

import org.backhop.testkit.ProtocolConformance;
import org.backhop.testkit.TestNetwork;
import org.junit.jupiter.api.Nested;

class ConformanceTest {
  private abstract static class Of extends ProtocolConformance {
    private final String protocol;

    Of(String protocol) {
      this.protocol = protocol;
    }

    @Override
    protected TestNetwork.Builder network() {
      return TestNetwork.of(protocol);
    }
  }

  @Nested
  class SingleTry extends Of {
    SingleTry() {
      super("loadng");
    }
  }

  @Nested
  class Acknowledged extends ProtocolConformance {
    @Override
    protected TestNetwork.Builder network() {
      return TestNetwork.of("loadng").set("unicast", "acknowledged");
    }
  }

  @Nested
  class Rbc extends Of {
    Rbc() {
      super("loadng-rbc");
    }
  }

  @Nested
  class Fbc extends Of {
    Fbc() {
      super("loadng-fbc");
    }
  }

  @Nested
  class OverDbra extends Of {
    OverDbra() {
      super("loadng-dbra");
    }
  }

  @Nested
  class LoopExploring extends Of {
    LoopExploring() {
      super("loadng-le");
    }
  }
}
