package org.backhop.lab.study;

import java.util.Random;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.backhop.lab.network.Seeds;
import org.backhop.lab.stats.Estimate;

/**
 * A Monte Carlo run of the process that {@link DiscoveryModel} describes. It draws links and frames
 * one by one, and shares none of the model's formulas.
 *
 * @param requests the trials in which the request arrived
 * @param discoveries those in which the reply also came back along its path
 * @param bothWays those in which the request arrived, and so did a second, independent flood
 */
public record DiscoveryTrials(int trials, int requests, int discoveries, int bothWays) {
  /** Rarer than this, a count is taken to show a fault and not bad luck. */
  private static final double IMPLAUSIBLE = 1e-8;

  private enum Flood {
    LOST,
    ARRIVED,
    ANSWERED
  }

  public static DiscoveryTrials run(DiscoveryModel model, int trials, long seed) {
    Random random = Seeds.stream(seed, "discovery");
    int requests = 0;
    int discoveries = 0;
    int bothWays = 0;
    for (int trial = 0; trial < trials; trial++) {
      Flood flood = flood(model, random);
      if (flood != Flood.LOST) {
        requests++;
        discoveries += flood == Flood.ANSWERED ? 1 : 0;
        bothWays += flood(model, random) != Flood.LOST ? 1 : 0;
      }
    }
    return new DiscoveryTrials(trials, requests, discoveries, bothWays);
  }

  /** No link is used twice, so each is drawn when the flood comes to it. */
  private static Flood flood(DiscoveryModel model, Random random) {
    int destination = model.routers();
    int reach = model.density();
    boolean wayBack = true;
    int relay = 1;
    while (true) {
      if (Math.abs(destination - relay) <= reach) {
        Flood last = hop(model, random);
        if (last != Flood.LOST) {
          return wayBack ? last : Flood.ARRIVED;
        }
      }
      int next = Math.min(relay, destination) + reach + 1;
      Flood hop = Flood.LOST;
      while (hop == Flood.LOST && --next > relay) {
        hop = next == destination ? Flood.LOST : hop(model, random);
      }
      if (hop == Flood.LOST) {
        return Flood.LOST;
      }
      wayBack &= hop == Flood.ANSWERED;
      relay = next;
    }
  }

  /** Draws a link, a frame across it, and one back. */
  private static Flood hop(DiscoveryModel model, Random random) {
    double kind = random.nextDouble();
    boolean asymmetric = kind < model.alpha();
    boolean weakForth = kind < model.alpha() / 2;
    if (random.nextDouble() >= (weakForth ? model.weak() : model.strong())) {
      return Flood.LOST;
    }
    double back = asymmetric && !weakForth ? model.weak() : model.strong();
    return random.nextDouble() < back ? Flood.ANSWERED : Flood.ARRIVED;
  }

  /** A count's share of the trials, with its Clopper-Pearson interval. */
  public Estimate share(int count) {
    return Estimate.share(count, trials);
  }

  /** Whether chance alone can explain how far all three counts are from the model. */
  public boolean agreesWith(DiscoveryModel model) {
    return plausible(requests, model.request())
        && plausible(discoveries, model.discovery())
        && plausible(bothWays, model.bound());
  }

  private boolean plausible(int count, double chance) {
    BinomialDistribution counts = BinomialDistribution.of(trials, Math.min(1, chance));
    return counts.cumulativeProbability(count) > IMPLAUSIBLE
        && counts.survivalProbability(count - 1) > IMPLAUSIBLE;
  }
}
