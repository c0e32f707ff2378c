package org.backhop.lab.network;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * The N model of the BRA paper, §III-B: noise sources, placed uniformly, deafen the nodes near
 * them. A node keeps the noise of the place where it starts.
 *
 * @param power of one source, as a share of the nodes' mean power
 * @param snrDb how far a frame must stand above the sum of the noise
 */
public record Noise(int sources, double power, double snrDb) implements Asymmetry {
  public static final double PAPER_POWER = 1.0 / 50;

  /** The paper gives no ratio; this is the one that WaveLAN needs over any other signal. */
  public static final double CAPTURE_DB = 10;

  public Noise(int sources) {
    this(sources, PAPER_POWER, CAPTURE_DB);
  }

  @Override
  public void draw(Radios radios, List<Trajectory> nodes, Area area, Random random) {
    double sourceMw =
        power
            * IntStream.range(0, radios.count())
                .mapToDouble(node -> PathLoss.ratio(radios.transmitDbm(node)))
                .average()
                .orElse(0);
    double[] noiseMw = new double[radios.count()];
    for (int i = 0; i < sources; i++) {
      Position source = area.randomPosition(random);
      for (int node = 0; node < noiseMw.length; node++) {
        double distance = source.distanceTo(nodes.get(node).at(0));
        noiseMw[node] += sourceMw / radios.propagation().loss(distance * distance);
      }
    }
    for (int node = 0; node < noiseMw.length; node++) {
      radios.raiseThreshold(node, PathLoss.decibels(noiseMw[node]) + snrDb);
    }
  }
}
