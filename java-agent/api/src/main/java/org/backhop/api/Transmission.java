package org.backhop.api;

import org.jspecify.annotations.Nullable;

/**
 * A request to send one frame. Start from {@link #to} or {@link #toAll}.
 *
 * @param nextHop a neighbour, or {@link Address#BROADCAST}
 * @param delay nanoseconds before the frame joins the queue, for jitter
 * @param mode null for the link's own way of unicasting
 * @param token if not zero, the sender hears what became of the frame, whatever that is
 */
public record Transmission(
    Address nextHop, Payload payload, long delay, @Nullable UnicastMode mode, int token) {

  public Transmission {
    if (delay < 0) {
      throw new IllegalArgumentException("negative delay: " + Time.format(delay));
    }
  }

  public static Transmission to(Address nextHop, Payload payload) {
    return new Transmission(nextHop, payload, 0, null, 0);
  }

  public static Transmission toAll(Payload payload) {
    return to(Address.BROADCAST, payload);
  }

  public Transmission after(long delay) {
    return new Transmission(nextHop, payload, delay, mode, token);
  }

  public Transmission using(UnicastMode mode) {
    return new Transmission(nextHop, payload, delay, mode, token);
  }

  /** Asks for {@link LinkListener#onSent} or {@link LinkListener#onSendFailed} with this token. */
  public Transmission confirmed(int token) {
    return new Transmission(nextHop, payload, delay, mode, token);
  }

  public boolean isBroadcast() {
    return nextHop.equals(Address.BROADCAST);
  }
}
