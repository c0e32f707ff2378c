package org.backhop.protocols.loadng.rfc5444;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** Reads unsigned fields, and never beyond the element that holds them. */
final class Cursor {
  private final ByteBuffer rest;

  Cursor(ByteBuffer octets) {
    rest = octets;
  }

  boolean hasMore() {
    return rest.hasRemaining();
  }

  /** The next {@code octets} octets, at most four, as one number. */
  int number(int octets) throws MalformedException {
    need(octets);
    int value = 0;
    for (int i = 0; i < octets; i++) {
      value = (value << 8) | Byte.toUnsignedInt(rest.get());
    }
    return value;
  }

  List<Integer> octets(int count) throws MalformedException {
    need(count);
    List<Integer> octets = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      octets.add(Byte.toUnsignedInt(rest.get()));
    }
    return octets;
  }

  /** Steps over an element and returns a cursor on it alone. */
  Cursor element(int octets) throws MalformedException {
    need(octets);
    Cursor element = new Cursor(rest.slice(rest.position(), octets));
    rest.position(rest.position() + octets);
    return element;
  }

  private void need(int octets) throws MalformedException {
    if (octets < 0 || octets > rest.remaining()) {
      throw new MalformedException("a length does not fit its element");
    }
  }
}
