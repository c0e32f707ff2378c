package org.backhop.lab.run;

/** Hears from a run while it is under way, on any thread. */
public interface RunListener {
  RunListener NONE =
      new RunListener() {
        @Override
        public void reached(double simulatedSeconds) {}

        @Override
        public void said(String line) {}
      };

  void reached(double simulatedSeconds);

  /** A log line, a warning, or whatever a protocol printed. */
  void said(String line);
}
