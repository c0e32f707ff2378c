package org.backhop.lab.network;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.backhop.contract.run.BlockedLink;
import org.backhop.contract.run.NodePlan;
import org.backhop.contract.run.Outage;
import org.backhop.contract.run.RadioPlan;
import org.backhop.contract.run.RunPlan;

/**
 * The links of a plan at any time. There is a link where a broadcast would be decoded if no other
 * frame were on the air. Under fading that is said of its mean power.
 */
public final class Network {
  private final PathLoss propagation;
  private final List<Trajectory> trajectories;
  private final List<List<Outage>> outages;
  private final double[] transmitMw;
  private final double[] receiveMw;
  private final BitSet[] blocked;

  /** As ratios, by sender and then receiver. A row is empty without shadowing. */
  private final double[][] shadowing;

  private Network(
      PathLoss propagation,
      List<Trajectory> trajectories,
      List<NodePlan> nodes,
      List<BlockedLink> blockedLinks) {
    this.propagation = propagation;
    this.trajectories = trajectories;
    outages = nodes.stream().map(NodePlan::getOutagesList).toList();
    transmitMw =
        nodes.stream().mapToDouble(node -> PathLoss.ratio(node.getTransmitDbm())).toArray();
    receiveMw = nodes.stream().mapToDouble(node -> PathLoss.ratio(node.getReceiveDbm())).toArray();
    shadowing =
        nodes.stream()
            .map(node -> node.getShadowingDbList().stream().mapToDouble(PathLoss::ratio).toArray())
            .toArray(double[][]::new);
    blocked = new BitSet[nodes.size()];
    Arrays.setAll(blocked, node -> new BitSet());
    blockedLinks.forEach(link -> blocked[link.getFrom()].set(link.getTo()));
  }

  public static Network of(RunPlan plan) {
    RadioPlan radio = plan.getRadio();
    List<NodePlan> nodes = plan.getNodesList();
    return new Network(
        PathLoss.of(radio),
        nodes.stream().map(node -> Trajectory.of(node.getWaypointsList())).toList(),
        nodes,
        radio.getBlockedList());
  }

  public static Network of(List<Trajectory> trajectories, Radios radios) {
    NodePlan[] nodes = new NodePlan[radios.count()];
    Arrays.setAll(nodes, node -> radios.plan(node).build());
    return new Network(radios.propagation(), trajectories, List.of(nodes), radios.blocked());
  }

  public int size() {
    return trajectories.size();
  }

  public List<Trajectory> trajectories() {
    return trajectories;
  }

  /** Whether a node moves or goes off, so that the links may not always be the same. */
  public boolean changes() {
    return trajectories.stream().anyMatch(Trajectory::moves)
        || outages.stream().anyMatch(each -> !each.isEmpty());
  }

  public LinkGraph linksAt(long time) {
    return LinkGraph.of(size(), possibleLinks(time, time));
  }

  /** Whether a frame arrives at this time with {@code marginDb} to spare. */
  boolean hasLink(int from, int to, long time, double marginDb) {
    Area sender = trajectories.get(from).bounds(time, time);
    double squared = sender.nearestSquared(trajectories.get(to).bounds(time, time));
    return reaches(from, to, squared, PathLoss.ratio(marginDb))
        && !isOff(from, time, time)
        && !isOff(to, time, time);
  }

  /** Holds for every link that exists at some moment between the two times, and maybe others. */
  LinkGraph.LinkTest possibleLinks(long start, long end) {
    Area[] bounds = bounds(start, end);
    BitSet off = offFromUntil(start, end);
    return (from, to) ->
        reaches(from, to, bounds[from].nearestSquared(bounds[to]))
            && !off.get(from)
            && !off.get(to);
  }

  /** Holds only for links that exist at every moment between the two times. */
  LinkGraph.LinkTest certainLinks(long start, long end) {
    Area[] bounds = bounds(start, end);
    BitSet off = offFromUntil(end, start);
    return (from, to) ->
        reaches(from, to, bounds[from].farthestSquared(bounds[to]))
            && !off.get(from)
            && !off.get(to);
  }

  private boolean reaches(int from, int to, double distanceSquared) {
    return reaches(from, to, distanceSquared, 1);
  }

  private boolean reaches(int from, int to, double distanceSquared, double margin) {
    double shadow = shadowing[from].length == 0 ? 1 : shadowing[from][to];
    return transmitMw[from] >= margin * shadow * receiveMw[to] * propagation.loss(distanceSquared)
        && !blocked[from].get(to);
  }

  private Area[] bounds(long start, long end) {
    return trajectories.stream().map(node -> node.bounds(start, end)).toArray(Area[]::new);
  }

  /** The nodes with an outage that has begun by one time and is not over at the other. */
  private BitSet offFromUntil(long begunBy, long notOverAt) {
    BitSet off = new BitSet();
    for (int node = 0; node < size(); node++) {
      off.set(node, isOff(node, begunBy, notOverAt));
    }
    return off;
  }

  boolean isOff(int node, long begunBy, long notOverAt) {
    for (Outage outage : outages.get(node)) {
      if (outage.getFromNs() <= begunBy && notOverAt < outage.getUntilNs()) {
        return true;
      }
    }
    return false;
  }
}
