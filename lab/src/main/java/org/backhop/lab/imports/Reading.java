package org.backhop.lab.imports;

import java.util.List;
import org.backhop.lab.network.Position;
import org.jspecify.annotations.Nullable;

/**
 * What a scenario says about how to read its movement files. Null, zero or empty leaves it to them.
 *
 * @param placed where nodes 0, 1, 2 and so on start if a GloMoSim trace does not say
 * @param columns those of a table
 * @param bonnMotionDimensions 2 or 3, for a file that is BonnMotion's
 * @param decimalMark a table's point or comma
 */
public record Reading(
    List<Position> placed,
    List<Column> columns,
    int bonnMotionDimensions,
    @Nullable Character decimalMark,
    @Nullable Boolean offOutsideTrips) {
  public static Reading byContent(List<Position> placed) {
    return new Reading(placed, List.of(), 0, null, null);
  }
}
