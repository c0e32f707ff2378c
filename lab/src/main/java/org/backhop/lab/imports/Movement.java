package org.backhop.lab.imports;

import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import org.backhop.lab.network.Position;
import org.backhop.lab.network.Trajectory;

/**
 * What movement files say, up to the end of the run.
 *
 * @param nodes by the files' numbers
 * @param notes what the user should know, though it is no error
 */
public record Movement(
    SortedMap<Integer, Trajectory> nodes, List<Downtime> downtimes, List<String> notes) {

  /**
   * Reads files of one format as if they were one.
   *
   * @param placed where nodes 0, 1, 2 and so on start if a GloMoSim trace does not say; may be
   *     empty
   */
  public static Movement read(List<Path> files, Scope scope, List<Position> placed) {
    return Format.read(files, "movement", (first, place) -> format(first, place, scope, placed));
  }

  private static Format<Movement> format(
      String first, Place place, Scope scope, List<Position> placed) {
    if (first.startsWith("<")) {
      throw place.error(
          "this is XML; convert SUMO's output with traceExporter.py --ns2mobility-output");
    }
    if (first.startsWith("model=")) {
      throw place.error("these are BonnMotion's parameters; give its .movements.gz file");
    }
    if (!first.matches("(?s)[-+.\\d].*")) {
      return new Ns2Movement(scope, place);
    }
    return first.contains("(") ? new GloMoSimMovement(scope, placed) : new BonnMotion(scope);
  }

  static List<String> heightNote(Place place) {
    return List.of(place + ": heights are left out; all nodes are on flat ground");
  }
}
