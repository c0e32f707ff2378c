package org.backhop.lab.stats;

import java.util.List;
import java.util.Map;

/** Results for each combination of the values of some varied keys. */
public record Grid(List<String> keys, List<Cell> cells) {
  /**
   * One combination.
   *
   * @param settings the value of each key, as the user wrote it
   */
  public record Cell(List<String> settings, Map<String, Estimate> metrics) {
    public Estimate get(String metric) {
      return metrics.getOrDefault(metric, Estimate.NONE);
    }
  }

  /** The values that the key at this index takes, in order of first use. */
  public List<String> values(int key) {
    return cells.stream().map(cell -> cell.settings().get(key)).distinct().toList();
  }

  /** Whether any cell has a value for the metric. */
  public boolean has(String metric) {
    return cells.stream().anyMatch(cell -> cell.get(metric).isKnown());
  }
}
