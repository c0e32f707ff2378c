package org.backhop.lab.result;

import com.google.gson.JsonObject;
import org.backhop.contract.run.RunOutcome;
import org.backhop.lab.output.TextTable;
import org.backhop.lab.scenario.Scenario;

/** Some keys of the result record. {@link ResultRecord} lists the sections. */
public interface ResultSection {
  /**
   * Single values at the top level become columns of a sweep's tables. Null means undefined. Use
   * only the scenario's plan and flow types: a sweep takes runs that agree in those for the same.
   */
  void addTo(JsonObject record, Scenario scenario, RunOutcome outcome);

  /** Adds rows of a label and a text to the summary. */
  default void summarise(JsonObject record, TextTable summary) {}
}
