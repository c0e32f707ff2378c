package org.backhop.lab.scenario;

import java.util.Random;
import java.util.function.DoubleSupplier;
import org.backhop.contract.run.UdpPlan;
import org.backhop.lab.input.Value;
import org.jspecify.annotations.Nullable;

/** Makes the packets' times of all UDP flows of one scenario, within {@link Limits#PACKETS}. */
public final class PacketTimes {
  private final long durationNs;
  private int packets;
  private int bursts;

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
      requireWithinLimit(++packets, "packets", blamed);
      plan.addTimesNs(startNs + offset);
      intervals += jitter == null ? 1 : 0.5 + jitter.nextDouble();
    }
    return plan.build();
  }

  /** A packet at each of some rising numbers of seconds after the flow's start, until its stop. */
  UdpPlan at(Value blamed, Connection flow, DoubleSupplier seconds, long mostPackets) {
    UdpPlan.Builder plan = UdpPlan.newBuilder();
    while (plan.getTimesNsCount() < mostPackets) {
      long offset = Math.round(seconds.getAsDouble() * 1e9);
      if (offset >= flow.stopNs() - flow.startNs()) {
        break;
      }
      requireWithinLimit(++packets, "packets", blamed);
      plan.addTimesNs(flow.startNs() + offset);
    }
    return plan.build();
  }

  /** Bursts too short for a packet also take time to draw. */
  void countBurst(Value blamed) {
    requireWithinLimit(++bursts, "bursts", blamed);
  }

  private static void requireWithinLimit(int count, String what, Value blamed) {
    if (count > Limits.PACKETS) {
      throw blamed.error("the traffic passes the limit of " + Limits.PACKETS + " " + what);
    }
  }
}
