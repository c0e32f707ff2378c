package org.backhop.lab.imports;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import org.backhop.lab.network.Trajectory;

/**
 * What movement files say, up to the end of the run.
 *
 * @param nodes by the files' numbers
 * @param notes what the user should know, though it is no error
 */
public record Movement(
    SortedMap<Integer, Trajectory> nodes, List<Downtime> downtimes, List<String> notes) {

  /** Reads files of one format as if they were one. */
  public static Movement read(List<Path> files, Scope scope, Reading reading) {
    try (Source source = new Source(files)) {
      List<Source.Line> head = source.head("movement");
      Source.Line first = Source.firstContent(head);
      if (first.content().startsWith("<")) {
        refuseColumns(first, reading, "XML");
        if (files.size() > 1) {
          throw first.place().error("SUMO's XML cannot be read together with another file");
        }
        return new SumoFcd(scope, reading).read(source, first.place());
      }
      Format<Movement> format = format(head, scope, reading);
      source.refuseTooMany(format::glance, scope);
      return format.read(source);
    }
  }

  private static Format<Movement> format(List<Source.Line> head, Scope scope, Reading reading) {
    Source.Line first = Source.firstContent(head);
    String text = first.content();
    if (text.startsWith("model=")) {
      throw first.place().error("these are BonnMotion's parameters; give its .movements.gz file");
    }
    if (head.stream().anyMatch(line -> line.content().startsWith("$"))) {
      refuseColumns(first, reading, "an ns-2 script");
      return new Ns2Movement(scope, reading, first.place());
    }
    Optional<TableLayout> table =
        reading.bonnMotionDimensions() > 0
            ? Optional.empty()
            : TableLayout.find(head, reading.columns());
    if (table.isPresent()) {
      return new PositionTable(scope, reading, table.get());
    }
    if (!text.matches("(?s)\"?[-+.\\d].*")) {
      if (head.stream().anyMatch(line -> line.content().matches("[-+.\\d][-+.,;\\d\\s]*+"))) {
        throw first.place().error(TableLayout.noHeader(text));
      }
      return new Ns2Movement(scope, reading, first.place());
    }
    if (Boolean.TRUE.equals(reading.offOutsideTrips())) {
      throw first
          .place()
          .error("nodes.off-outside-trips is for SUMO's files and tables; this file has no trips");
    }
    return text.contains("(")
        ? new GloMoSimMovement(scope, reading.placed())
        : new BonnMotion(scope, reading.bonnMotionDimensions(), head);
  }

  private static void refuseColumns(Source.Line first, Reading reading, String kind) {
    if (!reading.columns().isEmpty() || reading.bonnMotionDimensions() > 0) {
      throw first.place().error("this is " + kind + ", so leave nodes.columns out");
    }
  }

  static List<String> heightNote(Place place) {
    return List.of(place + ": heights are left out; all nodes are on flat ground");
  }
}
