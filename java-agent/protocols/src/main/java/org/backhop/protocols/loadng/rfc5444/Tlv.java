package org.backhop.protocols.loadng.rfc5444;

import java.util.List;

/**
 * An attribute of a message or of one address (§5.4).
 *
 * @param value its octets, each from 0 to 255
 */
public record Tlv(int type, int extension, List<Integer> value) {
  public Tlv {
    value = List.copyOf(value);
  }

  public static Tlv of(int type, int extension, Integer... octets) {
    return new Tlv(type, extension, List.of(octets));
  }

  public boolean is(int otherType, int otherExtension) {
    return type == otherType && extension == otherExtension;
  }
}
