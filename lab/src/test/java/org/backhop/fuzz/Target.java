package org.backhop.fuzz;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A parser to fuzz. It may refuse an input with a clear error; anything else thrown is a fault. */
interface Target {
  /** Sound inputs, for the fuzzer to start from. */
  List<byte[]> samples() throws IOException;

  /** Returns whether the input was taken as sound. */
  boolean accepts(byte[] input) throws IOException;

  static Map<String, Target> all() {
    return new TreeMap<>(
        Map.of(
            "packets", new PacketTarget(),
            "session", new SessionTarget(),
            "recording", FileTarget.recording(),
            "scenario", FileTarget.scenario(),
            "movement", FileTarget.movement(),
            "traffic", FileTarget.traffic(),
            "baseline", FileTarget.baseline()));
  }
}
