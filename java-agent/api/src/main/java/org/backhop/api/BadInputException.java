package org.backhop.api;

/** A user's mistake. The message names the cause and is fit to show as it is. */
public class BadInputException extends RuntimeException {
  public BadInputException(String message) {
    super(message);
  }

  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
