package org.backhop.lab.run;

/** Something went wrong that is not the user's input. The message is fit to show as it is. */
public class RunFailedException extends RuntimeException {
  public RunFailedException(String message) {
    super(message);
  }

  public RunFailedException(String message, Throwable cause) {
    super(message, cause);
  }
}
