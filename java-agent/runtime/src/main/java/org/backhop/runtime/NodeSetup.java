package org.backhop.runtime;

import org.backhop.api.Address;
import org.backhop.api.Parameters;
import org.backhop.api.ProtocolProvider;

/** What a node starts with. */
public record NodeSetup(
    int index, Address address, ProtocolProvider provider, Parameters parameters, long seed) {}
