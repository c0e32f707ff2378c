package org.backhop.lab.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** All that differs between the simulators when they carry out a plan. */
public interface Backend {
  /** As its makers write it. */
  String title();

  /** The program that carries out plans, as run.proto describes. It may be missing. */
  Path runner();

  /** What is missing and how to get it, in a line. Empty if a run can start. */
  Optional<String> missing();

  /**
   * Gets a run ready to start.
   *
   * @throws RunFailedException with what is missing
   */
  void require();

  /** The files that shape a result: the runner, and what it loads of ours and the simulator's. */
  List<Path> code() throws IOException;

  /** Whether its frames have real bytes, which a capture could show. */
  boolean captures();
}
