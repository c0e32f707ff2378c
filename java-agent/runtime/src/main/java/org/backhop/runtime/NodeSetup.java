package org.backhop.runtime;

import java.util.EnumSet;
import java.util.Set;
import org.backhop.api.Address;
import org.backhop.api.Parameters;
import org.backhop.api.ProtocolProvider;
import org.backhop.api.Sense;

/** What a node starts with. */
public record NodeSetup(
    int index, Address address, ProtocolProvider provider, Parameters parameters, long seed) {
  /** What the node's protocol asks for, in a fixed order. */
  public Set<Sense> senses() {
    Set<Sense> senses = EnumSet.noneOf(Sense.class);
    senses.addAll(provider.senses(parameters));
    return senses;
  }
}
