package org.backhop.protocols.aodv.message;

import java.util.List;
import org.backhop.api.Address;

/**
 * A route error, §5.3.
 *
 * @param noDelete the N flag: the routes were repaired, and are now longer
 */
public record Rerr(boolean noDelete, List<Unreachable> destinations) implements Message {
  /** As many as fit a 1500-byte datagram, with room for a link layer's header. */
  public static final int MOST_DESTINATIONS_SENT = 170;

  /** A destination, and the sequence number that a new route to it must have. */
  public record Unreachable(Address destination, int sequence) {}

  public Rerr {
    if (destinations.isEmpty() || destinations.size() > 255) {
      throw new IllegalArgumentException("no RERR has " + destinations.size() + " destinations");
    }
    destinations = List.copyOf(destinations);
  }
}
