package org.backhop.lab.network;

import com.google.common.primitives.Floats;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.backhop.api.BadInputException;
import org.backhop.contract.run.BlockedLink;
import org.backhop.contract.run.NodePlan;
import org.jspecify.annotations.Nullable;

/**
 * Every node's power and receive threshold, the shadowing and the blocked directions, while a
 * scenario and its asymmetry model set them. A range is the distance at which a node free of noise
 * and shadowing still decodes.
 */
public final class Radios {
  private final PathLoss propagation;
  private final double quietReceiveDbm;
  private final double[] ranges;
  private final double[] receiveDbm;
  private final BitSet[] blocked;

  /** By sender, then receiver. Empty without shadowing. */
  private float[][] shadowingDb = {};

  /** Radios that share one receive threshold, each with the power that gives its range. */
  public Radios(PathLoss propagation, double receiveDbm, double[] ranges) {
    this.propagation = propagation;
    this.quietReceiveDbm = receiveDbm;
    this.ranges = ranges.clone();
    this.receiveDbm = new double[ranges.length];
    this.blocked = new BitSet[ranges.length];
    Arrays.fill(this.receiveDbm, receiveDbm);
    Arrays.setAll(blocked, node -> new BitSet());
  }

  /** Equal WaveLAN radios. */
  public static Radios waveLan(int count, double range) {
    double[] ranges = new double[count];
    Arrays.fill(ranges, range);
    return new Radios(TwoRay.WAVELAN, TwoRay.WAVELAN_RECEIVE_DBM, ranges);
  }

  public int count() {
    return ranges.length;
  }

  public double range(int node) {
    return ranges[node];
  }

  public double transmitDbm(int node) {
    return propagation.transmitDbmFor(ranges[node], quietReceiveDbm);
  }

  public double receiveDbm(int node) {
    return receiveDbm[node];
  }

  /** The part of a node's plan that is its radio's. */
  public NodePlan.Builder plan(int node) {
    return NodePlan.newBuilder()
        .setTransmitDbm(transmitDbm(node))
        .setReceiveDbm(receiveDbm(node))
        .addAllShadowingDb(shadowingDb.length == 0 ? List.of() : Floats.asList(shadowingDb[node]));
  }

  /** Lets no signal pass in this direction. */
  public void block(int from, int to) {
    blocked[from].set(to);
  }

  /** In order of sender, then receiver. */
  public List<BlockedLink> blocked() {
    List<BlockedLink> links = new ArrayList<>();
    for (int node = 0; node < count(); node++) {
      int from = node;
      blocked[from].stream()
          .forEach(to -> links.add(BlockedLink.newBuilder().setFrom(from).setTo(to).build()));
    }
    return links;
  }

  PathLoss propagation() {
    return propagation;
  }

  void shadow(float[][] lossDb) {
    shadowingDb = lossDb;
  }

  /** The range that one node needs to reach another at this distance. */
  double rangeNeeded(int from, int to, double distance) {
    return shadowingDb.length == 0
        ? distance
        : propagation.distanceWithin(
            propagation.loss(distance * distance) * PathLoss.ratio(shadowingDb[from][to]));
  }

  void setRange(int node, double range) {
    ranges[node] = range;
  }

  List<Integer> shuffledNodes(Random random) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, count()).boxed().toList());
    Collections.shuffle(order, random);
    return order;
  }

  /** A model's shorter range for a node: the one given under {@code key}, or else half. */
  double reducedRange(int node, String key, @Nullable Double given) {
    if (given == null) {
      return ranges[node] / 2;
    }
    if (given > ranges[node]) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "%s is %.1f m, which is more than the radio's range of %.1f m",
              key,
              given,
              ranges[node]));
    }
    return given;
  }

  void raiseThreshold(int node, double dbm) {
    receiveDbm[node] = Math.max(receiveDbm[node], dbm);
  }
}
