package org.backhop.lab.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.backhop.api.BadInputException;
import org.backhop.contract.v1.LogFilter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which of the protocols' log lines to show. Any of the filters turns the log on. */
final class LogOptions {
  @Option(
      names = "--log",
      description = "Write the protocols' log, and each drop, to standard error.")
  private boolean all;

  @Option(
      names = "--log-node",
      paramLabel = "N",
      split = ",",
      description = "Log these nodes only.")
  private List<Integer> nodes = new ArrayList<>();

  @Option(names = "--log-from", paramLabel = "TIME", description = "Log from this simulated time.")
  private @Nullable String from;

  @Option(names = "--log-until", paramLabel = "TIME", description = "Log until this time.")
  private @Nullable String until;

  /** {@code indexOf} gives the agent's index of a node that the user names, or refuses it. */
  Optional<LogFilter> filter(IntUnaryOperator indexOf) {
    if (!all && nodes.isEmpty() && from == null && until == null) {
      return Optional.empty();
    }
    LogFilter.Builder filter = LogFilter.newBuilder();
    for (int node : nodes) {
      if (node < 0) {
        throw new BadInputException("--log-node: there is no node " + node);
      }
      try {
        filter.addNodes(indexOf.applyAsInt(node));
      } catch (BadInputException e) {
        throw new BadInputException("--log-node: " + e.getMessage(), e);
      }
    }
    if (from != null) {
      filter.setFromNs(AgentOptions.time("--log-from", from));
    }
    if (until != null) {
      filter.setUntilNs(AgentOptions.time("--log-until", until));
      if (filter.getUntilNs() <= filter.getFromNs()) {
        throw new BadInputException("--log-until: must be later than the log's start");
      }
    }
    return Optional.of(filter.build());
  }
}
