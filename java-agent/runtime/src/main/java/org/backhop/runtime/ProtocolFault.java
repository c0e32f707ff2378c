package org.backhop.runtime;

/** A protocol threw, hung or broke a rule. The message names protocol, node, time and seed. */
public final class ProtocolFault extends RuntimeException {
  ProtocolFault(String message, Throwable cause) {
    super(message, cause);
  }
}
