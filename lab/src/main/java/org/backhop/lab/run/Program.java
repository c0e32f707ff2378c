package org.backhop.lab.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;

/** Runs another program to its end. It does not outlive this one's Ctrl-C. */
public final class Program {
  private Program() {}

  /**
   * The lines of its standard output.
   *
   * @throws RunFailedException with its standard error, unless it exits with 0
   */
  public static List<String> output(List<String> command) throws IOException, InterruptedException {
    List<String> lines = Collections.synchronizedList(new ArrayList<>());
    run(command, lines::add);
    return List.copyOf(lines);
  }

  /** As {@link #output}, but hands over each line as it comes, on another thread. */
  public static void run(List<String> command, Consumer<String> lines)
      throws IOException, InterruptedException {
    Transcript errors = new Transcript();
    try (Child child = Child.start(new ProcessBuilder(command), lines, errors::add)) {
      int status = child.waitFor();
      if (status != 0) {
        String cause = Child.describe(status) + "\n" + errors.text();
        throw new RunFailedException(
            Child.ending() ? "interrupted" : (command.get(0) + " failed: " + cause).strip());
      }
    }
  }
}
