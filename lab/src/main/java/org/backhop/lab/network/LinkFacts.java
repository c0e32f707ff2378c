package org.backhop.lab.network;

import org.backhop.contract.run.RadioPlan;
import org.backhop.contract.run.RunPlan;

/** What was true of one link at one moment, whatever a protocol believed. */
public final class LinkFacts {
  /** As a unicast from one node to another finds it. */
  public enum State {
    TWO_WAY,
    /** The frame arrives, but no answer can. */
    FORWARD_ONLY,
    /** Only at the broadcast rate, which reaches further. */
    BROADCAST_ONLY,
    BACKWARD_ONLY,
    NONE,
    SENDER_OFF,
    RECEIVER_OFF
  }

  private final RunPlan plan;
  private final Network network;

  public LinkFacts(RunPlan plan) {
    this.plan = plan;
    this.network = Network.of(plan);
  }

  public Network network() {
    return network;
  }

  /** If so, all that is said here is of a frame's mean power. */
  public boolean fades() {
    return plan.getRadio().getNakagamiM() > 0;
  }

  /** Whether {@link Network#linksAt} has the link. */
  public boolean exists(int from, int to, long time) {
    return network.hasLink(from, to, time, 0);
  }

  public State state(int from, int to, long time) {
    RadioPlan radio = plan.getRadio();
    if (isOff(from, time)) {
      return State.SENDER_OFF;
    }
    if (isOff(to, time)) {
      return State.RECEIVER_OFF;
    }
    if (network.hasLink(from, to, time, radio.getUnicastMarginDb())) {
      return network.hasLink(to, from, time, radio.getAckMarginDb())
          ? State.TWO_WAY
          : State.FORWARD_ONLY;
    }
    if (exists(from, to, time)) {
      return State.BROADCAST_ONLY;
    }
    return exists(to, from, time) ? State.BACKWARD_ONLY : State.NONE;
  }

  public double metres(int from, int to, long time) {
    return network
        .trajectories()
        .get(from)
        .at(time)
        .distanceTo(network.trajectories().get(to).at(time));
  }

  private boolean isOff(int node, long time) {
    return network.isOff(node, time, time);
  }
}
