package org.backhop.lab.e2e;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import org.backhop.lab.run.Installation;
import org.backhop.lab.scenario.Simulator;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Makes a class's runs use OMNeT++, or skips each of its tests with what the build lacked. */
final class InOmnet implements BeforeAllCallback, BeforeEachCallback, AfterAllCallback {
  private static Simulator simulator = Simulator.NS3;

  /** The one that the present test runs in. */
  static Simulator simulator() {
    return simulator;
  }

  private static void use(Simulator next) {
    simulator = next;
  }

  @Override
  public void beforeAll(ExtensionContext context) {
    use(Simulator.OMNET);
  }

  @Override
  public void beforeEach(ExtensionContext context) {
    Installation build = new Installation(Backhop.PREFIX);
    assumeTrue(
        Files.isExecutable(build.runner(Simulator.OMNET)),
        () -> "built without OMNeT++: " + build.whyNoOmnet());
  }

  @Override
  public void afterAll(ExtensionContext context) {
    use(Simulator.NS3);
  }
}
