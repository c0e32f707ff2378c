package org.backhop.lab.e2e;

import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.ExtendWith;

/** The tests that ns-3 passes, in ns-2. */
@Tag("simulator")
@ExtendWith(InNs2.class)
class SameInNs2Test {
  @Nested
  class Contract extends ShimContractTest {}

  @Nested
  class Senses extends SensesContractTest {}

  @Nested
  class Roles extends RolesTest {}

  @Nested
  class Radio extends RadioProfileTest {}

  @Nested
  class RadioLinks extends RadioLinksTest {}

  @Nested
  class Fading extends FadingTest {}

  @Nested
  class Measurement extends RunnerTest {}

  @Nested
  class Aodv extends AodvTest {}

  @Nested
  class OneWayShortcut extends OneWayShortcutTest {}

  @Nested
  class LinkLayers extends LinkLayersTest {}

  @Nested
  class Loadng extends LoadngTest {}

  @Nested
  class Abp extends AbpTest {}
}
