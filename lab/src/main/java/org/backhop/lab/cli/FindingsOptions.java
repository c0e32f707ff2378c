package org.backhop.lab.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.backhop.api.BadInputException;
import org.backhop.lab.output.AtomicFiles;
import org.backhop.lab.study.Findings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** Where a study's results go. */
final class FindingsOptions {
  @Option(names = "--json", description = "Print JSON instead of tables.")
  private boolean json;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "Also write a page with plots, each plot as PDF, SVG and CSV, and the JSON here.")
  private @Nullable Path out;

  /** Refuses a bad folder before any work is done. */
  void prepare() {
    if (out != null) {
      AtomicFiles.writableFolder(out);
    }
  }

  void deliver(Findings findings, CommandLine command) throws IOException {
    command.getOut().print(json ? findings.json() : findings.text());
    command.getOut().flush();
    if (out != null) {
      command.getErr().println("wrote " + findings.write(out, command.getCommandName()));
    }
  }

  static int within(String option, int value, int min, int max) {
    if (value < min || value > max) {
      throw new BadInputException(
          option + ": must be from " + min + " to " + max + ", not " + value);
    }
    return value;
  }
}
