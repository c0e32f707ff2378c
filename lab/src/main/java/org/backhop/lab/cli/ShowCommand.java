package org.backhop.lab.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.backhop.api.BadInputException;
import org.backhop.lab.playback.PlaybackReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    description = "Tell a packet's story, or print a node's routing table, from a run's folder.",
    sortOptions = false)
final class ShowCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "DIR", description = "The folder of 'run --out', or its playback.html.")
  private Path place;

  @Option(
      names = "--packet",
      paramLabel = "N",
      description = "A packet, as packets.csv numbers it.")
  private @Nullable Integer packet;

  @Option(names = "--flow", paramLabel = "N", description = "That packet's flow. Default: 0.")
  private @Nullable Integer flow;

  @Option(names = "--node", paramLabel = "N", description = "A node, whose table to print.")
  private @Nullable Integer node;

  @Option(names = "--at", paramLabel = "TIME", description = "The simulated time of that table.")
  private @Nullable String at;

  @Override
  public Integer call() throws IOException {
    if (flow != null && packet == null) {
      throw new BadInputException("--flow needs --packet");
    }
    if ((node == null) != (at == null)) {
      throw new BadInputException("--node and --at go together, as in --node 3 --at 12.5s");
    }
    spec.commandLine().getOut().print(PlaybackReader.answer(place, this::ask));
    return Main.DONE;
  }

  private String ask(PlaybackReader run) throws IOException {
    String story = packet == null ? "" : run.story(flow == null ? 0 : flow, packet);
    String table = node == null || at == null ? "" : run.table(node, AgentOptions.time("--at", at));
    return packet == null && node == null ? run.overview() : story + table;
  }
}
