package org.backhop.protocols.aodv.message;

import java.util.List;
import org.backhop.api.Address;
import org.jspecify.annotations.Nullable;

/**
 * A Hello, §6.9. On the wire it is a route reply from a node about itself.
 *
 * @param lifetime nanoseconds of silence after which the sender should be taken for gone
 * @param neighbours whom the sender hears (Marina and Das, §3.2), or null if it does not say
 */
public record Hello(Address sender, int sequence, long lifetime, @Nullable List<Address> neighbours)
    implements Message {}
