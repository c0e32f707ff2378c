package org.backhop.lab.bench;

import org.backhop.contract.run.FlowOutcome;
import org.backhop.contract.run.RunOutcome;

/**
 * One run of a workload.
 *
 * @param cpuSeconds user and system time of every process that the run started, on all threads
 */
public record Sample(double cpuSeconds, double wallSeconds, RunOutcome outcome) {
  double deliveryRatio() {
    return (double) outcome.getFlowsList().stream().mapToLong(FlowOutcome::getDelivered).sum()
        / outcome.getFlowsList().stream().mapToLong(FlowOutcome::getGenerated).sum();
  }

  double bridgeShare() {
    return (double) outcome.getBridgeWallNs() / outcome.getRunWallNs();
  }

  double cpuMicrosPerFrame() {
    return 1e6 * cpuSeconds / outcome.getFrames();
  }

  double peakMegabytes() {
    return outcome.getPeakMemoryBytes() / 1e6;
  }
}
