package org.backhop.lab.sweep;

import java.nio.file.Path;
import org.backhop.lab.input.Value;

/** What an experiment runs. */
public sealed interface Subject permits Subject.ScenarioFile, ProgramCommand {
  /** A scenario as it is written. */
  record ScenarioFile(Path path, Value document) implements Subject {}
}
