package org.backhop.lab.run;

/** Options for a JVM that runs protocols outside the simulator's process. */
final class AgentJvm {
  /** Protocols make short-lived garbage on one thread, as bridge-core/transport/jvm.cc knows. */
  private static final String COMMON = "-Xms24m -Xmn12m -XX:TieredStopAtLevel=1";

  private static final String NETTY = " -Dio.grpc.netty.shaded.io.netty.";

  private AgentJvm() {}

  /** It stands in for the JVM inside a simulator, so its heap has the same limit. */
  static ProcessBuilder forWarmAgent(ProcessBuilder launcher) {
    return with(" -Xmx1g", launcher);
  }

  /** It compiles early, in time that it would spend waiting, and Netty skips its self-checks. */
  static ProcessBuilder forOwnAgent(ProcessBuilder launcher) {
    return with(
        " -XX:CompileThresholdScaling=0.1"
            + (NETTY + "leakDetection.level=disabled")
            + (NETTY + "buffer.checkAccessible=false")
            + (NETTY + "recycler.maxCapacityPerThread=0"),
        launcher);
  }

  /** The user's own options come last, and so win. */
  private static ProcessBuilder with(String options, ProcessBuilder launcher) {
    launcher
        .environment()
        .merge("BACKHOP_JAVA_OPTS", COMMON + options, (users, ours) -> ours + " " + users);
    return launcher;
  }
}
