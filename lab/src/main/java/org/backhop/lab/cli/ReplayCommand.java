package org.backhop.lab.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.backhop.runtime.Catalog;
import org.backhop.server.replay.Replay;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    description = "Feed a recorded session to the protocols, and report the first difference.",
    sortOptions = false)
final class ReplayCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = "A recording, from 'run --record'.")
  private Path file;

  @Option(names = "--plugin", paramLabel = "JAR", description = "A jar with your own protocols.")
  private List<Path> plugins = new ArrayList<>();

  @Mixin private LogOptions log;

  @Override
  public Integer call() {
    Replay replay =
        new Replay(
            Catalog.load(plugins),
            log.filter(node -> node).orElse(null),
            spec.commandLine().getErr()::println);
    Replay.Result result = replay.of(file);
    spec.commandLine().getOut().println(result.text());
    return switch (result.ending()) {
      case SAME, SAME_BUT_UNFINISHED -> Main.DONE;
      case DIFFERENT, FAILED -> Main.FAILED;
    };
  }
}
