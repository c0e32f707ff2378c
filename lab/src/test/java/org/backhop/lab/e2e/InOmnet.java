package org.backhop.lab.e2e;

import org.backhop.lab.scenario.Simulator;

final class InOmnet extends InSimulator {
  InOmnet() {
    super(Simulator.OMNET);
  }
}
