package org.backhop.lab.imports;

import java.nio.file.Path;
import java.util.List;

/**
 * What a traffic file says.
 *
 * @param flows in the file's order
 * @param notes what the user should know, though it is no error
 */
public record Flows(List<Flow> flows, List<Downtime> downtimes, List<String> notes) {
  /** One flow, between nodes with the file's numbers. */
  public record Flow(Place place, int from, int to, int sizeBytes, Sender sender) {}

  /** How a flow sends. */
  public sealed interface Sender {}

  /**
   * UDP at a constant rate.
   *
   * @param source flows with the same one are pieces of the same packets, and leave together
   * @param jitter whether each gap is from half to one and a half intervals
   */
  public record Cbr(
      int source, List<Span> spans, double intervalSeconds, long mostPackets, boolean jitter)
      implements Sender {}

  /**
   * A TCP transfer.
   *
   * @param mostBytes zero for no limit
   */
  public record Tcp(Span span, int window, long mostBytes) implements Sender {}

  /** When a source is on. It may reach beyond the run. */
  public record Span(long startNs, long stopNs) {}

  public static Flows read(Path file, Scope scope) {
    try (Source source = new Source(List.of(file))) {
      Source.Line first = Source.firstContent(source.head("traffic"));
      return GloMoSimTraffic.recognises(first.content())
          ? new GloMoSimTraffic(scope).read(source)
          : new Ns2Traffic(scope, first.place()).read(source);
    }
  }
}
