package org.backhop.lab.e2e;

import org.backhop.lab.scenario.Simulator;

final class InNs2 extends InSimulator {
  InNs2() {
    super(Simulator.NS2);
  }
}
