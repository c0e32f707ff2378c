package org.backhop.lab.study;

import static com.google.common.base.Preconditions.checkArgument;

/**
 * The Markov model of route discovery in the LOADng paper, §3. Routers stand in a line, and router
 * 1 seeks router N. The state is the furthest router that the last transmission reached, which is
 * the only one to relay it. The line ends at router N + m, as in §3.2: only then do the rows of
 * Lemma 1 add up to one.
 *
 * @param routers N
 * @param density m, how many routers to its right a router can reach
 * @param alpha the share of links that are asymmetric
 * @param strong p_b, the chance that a frame crosses a symmetric link or a strong direction
 * @param weak p_u, the chance in a weak direction
 */
public record DiscoveryModel(int routers, int density, double alpha, double strong, double weak) {
  // The paper omits both. These fit the figures in its text.
  public static final double DEFAULT_STRONG = 0.9;
  public static final double DEFAULT_WEAK = 0.05;

  public DiscoveryModel {
    checkArgument(routers >= 2 && density >= 1, "too small a network");
  }

  public DiscoveryModel(int routers, int density, double alpha) {
    this(routers, density, alpha, DEFAULT_STRONG, DEFAULT_WEAK);
  }

  /** The chance that the request arrives (Lemma 2). */
  public double request() {
    return absorption(crossing());
  }

  /** The chance that it arrives and that the reply comes back the same way (Lemma 3). */
  public double discovery() {
    return absorption(alpha * strong * weak + (1 - alpha) * strong * strong);
  }

  /** The bound for any mechanism: one flood each way (equation 6). */
  public double bound() {
    return request() * request();
  }

  /** The mean chance that a frame crosses a link (equation 7). */
  private double crossing() {
    return alpha / 2 * weak + (1 - alpha / 2) * strong;
  }

  /**
   * The chance of ending in state N, where a hop counts with the chance {@code hop}. Every other
   * transition leads to the right, so one pass from the right gives what the matrix's power does.
   */
  private double absorption(double hop) {
    double miss = 1 - crossing();
    int last = routers + density;
    double[] success = new double[last + 1];
    for (int i = last; i >= 1; i--) {
      if (i == routers) {
        continue;
      }
      boolean inRange = Math.abs(routers - i) <= density;
      double sum = inRange ? hop : 0;
      // The chance that neither the destination nor any router beyond j heard it.
      double unheard = inRange ? miss : 1;
      for (int j = Math.min(i + density, last); j > i; j--) {
        if (j != routers) {
          sum += unheard * hop * success[j];
          unheard *= miss;
        }
      }
      success[i] = sum;
    }
    return success[1];
  }
}
