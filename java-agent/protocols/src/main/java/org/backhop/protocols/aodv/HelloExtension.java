package org.backhop.protocols.aodv;

import java.util.List;
import org.backhop.api.Address;
import org.backhop.protocols.aodv.message.Hello;
import org.jspecify.annotations.Nullable;

/** What a variant adds to its Hellos, and reads from those of others. */
interface HelloExtension {
  /** The Hellos of §6.9. */
  HelloExtension NONE = new HelloExtension() {};

  /** What a Hello shows of the link to its sender. */
  enum Verdict {
    USABLE,
    ONE_WAY,
    /** One-way, and it was two-way at the last Hello. */
    JUST_LOST
  }

  /** The list for this node's next Hello, or null to send none. */
  default @Nullable List<Address> neighbours() {
    return null;
  }

  /** Any packet has come from this neighbour. */
  default void heardFrom(Address neighbour) {}

  default Verdict judge(Hello hello) {
    return Verdict.USABLE;
  }
}
