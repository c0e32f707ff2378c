package org.backhop.lab.stats;

import com.google.common.math.Stats;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * A mean with its 95% confidence interval. What the samples do not determine is NaN: the mean of
 * none, and the interval of one.
 *
 * @param count the samples behind it
 */
public record Estimate(double mean, double low, double high, int count) {
  public static final Estimate NONE = new Estimate(Double.NaN, Double.NaN, Double.NaN, 0);

  /** Student's t interval over independent samples. A NaN stands for no sample. */
  public static Estimate of(double... samples) {
    Stats stats = Stats.of(Arrays.stream(samples).filter(sample -> !Double.isNaN(sample)));
    int count = (int) stats.count();
    if (count < 2) {
      return count == 0 ? NONE : exactly(stats.mean());
    }
    double t = TDistribution.of(count - 1).inverseCumulativeProbability(0.975);
    double margin = t * stats.sampleStandardDeviation() / Math.sqrt(count);
    return new Estimate(stats.mean(), stats.mean() - margin, stats.mean() + margin, count);
  }

  /** A value with no interval. */
  public static Estimate exactly(double value) {
    return new Estimate(value, Double.NaN, Double.NaN, 1);
  }

  /** One mean over another, from paired samples, with its interval by the delta method. */
  public static Estimate ratio(double[] numerators, double[] denominators) {
    return of(ratioSamples(numerators, denominators));
  }

  /** A sample for each pair, whose mean is the ratio of the means and which vary as it does. */
  public static double[] ratioSamples(double[] numerators, double[] denominators) {
    int[] paired =
        IntStream.range(0, numerators.length)
            .filter(i -> !Double.isNaN(numerators[i]) && !Double.isNaN(denominators[i]))
            .toArray();
    double mean = Arrays.stream(paired).mapToDouble(i -> denominators[i]).average().orElse(0);
    double below = mean == 0 ? Double.NaN : mean;
    double ratio =
        Arrays.stream(paired).mapToDouble(i -> numerators[i]).average().orElse(0) / below;
    return IntStream.range(0, numerators.length)
        .mapToDouble(i -> ratio + (numerators[i] - ratio * denominators[i]) / below)
        .toArray();
  }

  /** A count's share of some trials, with its Clopper-Pearson interval. */
  public static Estimate share(int count, int trials) {
    if (trials == 0) {
      return NONE;
    }
    double low =
        count == 0
            ? 0
            : BetaDistribution.of(count, trials - count + 1).inverseCumulativeProbability(0.025);
    double high =
        count == trials
            ? 1
            : BetaDistribution.of(count + 1, trials - count).inverseCumulativeProbability(0.975);
    return new Estimate((double) count / trials, low, high, trials);
  }

  public boolean isKnown() {
    return !Double.isNaN(mean);
  }

  public boolean hasInterval() {
    return !Double.isNaN(low);
  }

  /** Half the interval's width. */
  public double margin() {
    return (high - low) / 2;
  }

  /** The same in another unit; the factor is positive. */
  public Estimate times(double factor) {
    return new Estimate(mean * factor, low * factor, high * factor, count);
  }
}
