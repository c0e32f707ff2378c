package org.backhop.lab.e2e;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Optional;
import org.backhop.lab.run.Backend;
import org.backhop.lab.run.Installation;
import org.backhop.lab.scenario.Simulator;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Makes a class's runs use a simulator, or skips each of its tests with what the build lacked. */
abstract class InSimulator implements BeforeAllCallback, BeforeEachCallback, AfterAllCallback {
  private static Simulator simulator = Simulator.NS3;

  private final Simulator wanted;

  InSimulator(Simulator wanted) {
    this.wanted = wanted;
  }

  /** The one that the present test runs in. */
  static Simulator simulator() {
    return simulator;
  }

  static void assumeCaptures() {
    assumeTrue(backend().captures(), () -> backend().title() + " has no captures");
  }

  private static Backend backend() {
    return new Installation(Backhop.PREFIX).backend(simulator);
  }

  private static void use(Simulator next) {
    simulator = next;
  }

  @Override
  public void beforeAll(ExtensionContext context) {
    use(wanted);
  }

  @Override
  public void beforeEach(ExtensionContext context) {
    Optional<String> missing = backend().missing();
    assumeTrue(missing.isEmpty(), () -> backend().title() + ": " + missing.orElseThrow());
  }

  @Override
  public void afterAll(ExtensionContext context) {
    use(Simulator.NS3);
  }
}
