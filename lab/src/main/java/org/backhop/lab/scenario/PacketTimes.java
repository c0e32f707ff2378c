package org.backhop.lab.scenario;

import java.util.Random;
import org.backhop.contract.run.UdpPlan;
import org.backhop.lab.input.Value;
import org.jspecify.annotations.Nullable;

/** Makes the packets' times of all UDP flows of one scenario, within {@link Limits#PACKETS}. */
public final class PacketTimes {
  private final long durationNs;
  private int packets;

  PacketTimes(long durationNs) {
    this.durationNs = durationNs;
  }

  /**
   * A packet at the start, and then one at each interval before the stop and the end of the run.
   *
   * @param blamed the place that an error names
   * @param jitter if given, each gap is from half to one and a half intervals, as with ns-2's
   *     {@code random_ 1}
   */
  public UdpPlan periodic(
      Value blamed,
      long startNs,
      long stopNs,
      double intervalSeconds,
      long mostPackets,
      @Nullable Random jitter) {
    UdpPlan.Builder plan = UdpPlan.newBuilder();
    long span = Math.min(stopNs, durationNs) - startNs;
    // Counting intervals, and not adding rounded times, keeps 3 packets a second from drifting.
    double intervals = 0;
    while (plan.getTimesNsCount() < mostPackets) {
      long offset = Math.round(intervals * intervalSeconds * 1e9);
      if (offset >= span) {
        break;
      }
      if (++packets > Limits.PACKETS) {
        throw blamed.error("the traffic passes the limit of " + Limits.PACKETS + " packets");
      }
      plan.addTimesNs(startNs + offset);
      intervals += jitter == null ? 1 : 0.5 + jitter.nextDouble();
    }
    return plan.build();
  }
}
