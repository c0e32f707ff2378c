package org.backhop.protocols.loadng.rfc5444;

/** Some octets are not what the format allows (§5.5). */
public final class MalformedException extends Exception {
  public MalformedException(String message) {
    super(message, null, false, false);
  }
}
