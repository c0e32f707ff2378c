package org.backhop.lab.cli;

import org.backhop.api.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How many simulations run at once. */
final class JobsOption {
  private static final int MOST = 4096;

  @Option(
      names = {"-j", "--jobs"},
      paramLabel = "N",
      description = "Runs at once. Default: one for each core.")
  private @Nullable Integer jobs;

  int onThisMachine() {
    return or(Runtime.getRuntime().availableProcessors());
  }

  int or(int otherwise) {
    if (jobs != null && (jobs < 1 || jobs > MOST)) {
      throw new BadInputException("--jobs: must be from 1 to " + MOST + ", not " + jobs);
    }
    return jobs != null ? jobs : otherwise;
  }
}
