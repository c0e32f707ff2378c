package org.backhop.lab.reproduce;

import java.util.Map;
import org.backhop.api.BadInputException;
import org.backhop.api.text.Spelling;
import org.backhop.lab.input.Value;
import org.backhop.lab.stats.Estimate;
import org.backhop.lab.study.DiscoveryModel;
import org.backhop.lab.study.ModelStudies;

/** A study of the LOADng paper's Markov model. Its figures are exact. */
final class ModelSource extends StudySource<ModelStudies.Checked> {
  /** Enough for the Monte Carlo curves in the figures. No verdict rests on them. */
  private static final int TRIALS = 2000;

  ModelSource(String name, Value source, Value quick) {
    super(
        name,
        new ModelStudies(DiscoveryModel.DEFAULT_STRONG, DiscoveryModel.DEFAULT_WEAK, TRIALS, 1)
            .paper(),
        source.allowKeys("model", "plan", "figures", "quick").get("model"),
        source,
        quick);
  }

  @Override
  Map<String, Estimate> metrics(ModelStudies.Checked result) {
    return result.metrics();
  }

  @Override
  public double[] samples(Map<String, String> point, String metric) {
    Map<String, Estimate> metrics = at(point).metrics();
    Estimate value = metrics.get(metric);
    if (value == null) {
      throw new BadInputException(
          name() + ": " + Spelling.unknown("metric", metric, metrics.keySet()));
    }
    return new double[] {value.mean()};
  }

  @Override
  public Estimate estimate(double[] samples) {
    return new Estimate(samples[0], samples[0], samples[0], 1);
  }

  @Override
  public String scale() {
    return points().describe() + "; exact";
  }
}
