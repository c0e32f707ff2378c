package org.backhop.server;

/** The shim sent something that the contract forbids. */
final class ContractViolation extends RuntimeException {
  ContractViolation(String message) {
    super(message);
  }

  static void check(boolean holds, String otherwise) {
    if (!holds) {
      throw new ContractViolation(otherwise);
    }
  }
}
