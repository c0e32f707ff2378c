package org.backhop.lab.network;

import static org.backhop.api.text.Quantity.FRACTION;
import static org.backhop.api.text.Quantity.GAIN;
import static org.backhop.api.text.Quantity.LENGTH;

import java.util.List;
import org.backhop.lab.input.Value;
import org.jspecify.annotations.Nullable;

/** Reads {@code radio.asymmetry}. */
public final class AsymmetryKeys {
  private static final List<String> MODELS =
      List.of(
          "probabilistic",
          "noise",
          "diversity",
          "two-power",
          "random-power",
          "rodoplu-meng",
          "srl",
          "none");
  private static final int MOST_SOURCES = 10_000;
  private static final double LEAST_RANGE = 1;
  private static final double MOST_RANGE = 100_000;

  private AsymmetryKeys() {}

  /** {@link Asymmetry#NONE} if the value is absent. */
  public static Asymmetry read(Value keys) {
    if (!keys.isPresent()) {
      return Asymmetry.NONE;
    }
    if (!keys.get("model").isPresent()) {
      throw keys.error("needs a model, one of " + String.join(", ", MODELS));
    }
    return switch (keys.get("model").choice("model", MODELS)) {
      case "probabilistic" -> probabilistic(keys.allowKeys("model", "probability", "per"));
      case "noise" -> noise(keys.allowKeys("model", "sources", "power", "snr"));
      case "diversity" -> diversity(keys.allowKeys("model", "diversity", "step"));
      case "two-power" -> twoPower(keys.allowKeys("model", "low-fraction", "short-range"));
      case "random-power" ->
          new RandomPower(range(keys.allowKeys("model", "min-range").get("min-range"), 0));
      case "srl" ->
          new SrlScenario(
              keys.allowKeys("model", "scenario").get("scenario").integer(1, SrlScenario.COUNT));
      case "rodoplu-meng" -> keyless(keys, new RodopluMeng());
      default -> keyless(keys, Asymmetry.NONE);
    };
  }

  private static Asymmetry keyless(Value keys, Asymmetry model) {
    keys.allowKeys("model");
    return model;
  }

  private static Asymmetry probabilistic(Value keys) {
    String per = keys.get("per").or("direction").choice("reading", List.of("direction", "link"));
    return new Probabilistic(
        keys.get("probability").quantity(FRACTION, 0, 1),
        per.equals("link") ? Probabilistic.Per.LINK : Probabilistic.Per.DIRECTION);
  }

  private static Asymmetry noise(Value keys) {
    Value power = keys.get("power");
    Value snr = keys.get("snr");
    return new Noise(
        keys.get("sources").integer(0, MOST_SOURCES),
        power.isPresent() ? power.quantity(FRACTION, 0, 1000) : Noise.PAPER_POWER,
        snr.isPresent() ? snr.quantity(GAIN, -100, 100) : Noise.CAPTURE_DB);
  }

  private static Asymmetry diversity(Value keys) {
    Value step = keys.get("step");
    return new Diversity(
        keys.get("diversity").quantity(LENGTH, 0, MOST_RANGE),
        step.isPresent() ? step.quantity(LENGTH, 0, MOST_RANGE) : Diversity.PAPER_STEP);
  }

  private static Asymmetry twoPower(Value keys) {
    return new TwoPower(
        keys.get("low-fraction").or("0.5").quantity(FRACTION, 0, 1),
        range(keys.get("short-range"), LEAST_RANGE));
  }

  private static @Nullable Double range(Value range, double least) {
    return range.isPresent() ? range.quantity(LENGTH, least, MOST_RANGE) : null;
  }
}
