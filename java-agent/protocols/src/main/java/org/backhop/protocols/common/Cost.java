package org.backhop.protocols.common;

import java.util.ArrayList;
import java.util.List;

/**
 * A route's cost as a message carries it: an unsigned number, its highest byte first.
 *
 * @param bytes zero where the metric is the hop count, and nothing is carried
 */
public record Cost(int value, int bytes) {
  public static final Cost NONE = new Cost(0, 0);

  /** {@link #NONE} for bytes that hold no cost. */
  public static Cost of(List<Integer> octets) {
    int value = 0;
    for (int octet : octets) {
      value = (value << Byte.SIZE) | octet;
    }
    return octets.size() > Integer.BYTES || value < 0 ? NONE : new Cost(value, octets.size());
  }

  public boolean isCarried() {
    return bytes > 0;
  }

  public List<Integer> octets() {
    List<Integer> octets = new ArrayList<>();
    for (int place = bytes - 1; place >= 0; place--) {
      octets.add((value >>> (Byte.SIZE * place)) & 0xff);
    }
    return octets;
  }

  /** The value, or the hop count where that is the metric. */
  public int orElse(int hops) {
    return isCarried() ? value : hops;
  }

  @Override
  public String toString() {
    return isCarried() ? String.valueOf(value) : "hops";
  }
}
