package org.backhop.protocols.aodv;

/** A node's own sequence number, and how any two compare, §6.1. */
final class SequenceNumber {
  private int value;

  /** By signed difference, so that the order survives rollover. */
  static boolean isNewer(int number, int than) {
    return number - than > 0;
  }

  int value() {
    return value;
  }

  int increment() {
    return ++value;
  }

  void raiseTo(int requested) {
    if (isNewer(requested, value)) {
      value = requested;
    }
  }
}
