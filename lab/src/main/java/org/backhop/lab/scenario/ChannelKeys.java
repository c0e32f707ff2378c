package org.backhop.lab.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.backhop.api.text.Quantity;
import org.backhop.lab.input.Value;
import org.backhop.lab.network.Shadowing;
import org.backhop.lab.output.Numbers;

/**
 * Reads what happens to a signal on its way: {@code radio.loss}, {@code shadowing}, {@code fading}.
 */
final class ChannelKeys {
  private static final double CLEAR_DB = 10;

  private final Value radio;
  private final double lossExponent;
  private final Shadowing shadowing;
  private final double nakagamiM;

  ChannelKeys(Value radio, RadioStandard standard, int nodes) {
    this.radio = radio;
    lossExponent = lossExponent(radio.get("loss"), standard);
    shadowing = shadowing(radio.get("shadowing"), nodes);
    nakagamiM = nakagamiM(radio.get("fading"));
  }

  /** Zero for two-ray ground. */
  double lossExponent() {
    return lossExponent;
  }

  Optional<Shadowing> shadowing() {
    return Optional.of(shadowing).filter(model -> model.sigmaDb() > 0);
  }

  /** Zero without fading. */
  double nakagamiM() {
    return nakagamiM;
  }

  void check(Simulator simulator) {
    if (nakagamiM > 0) {
      simulator.require(radio.get("fading"), "fading", Simulator.NS3, Simulator.NS2);
    }
  }

  /** What {@code range} and the ceiling mean on this channel. */
  List<String> notes(boolean nodesMove) {
    List<String> notes = new ArrayList<>();
    if (shadowing().isPresent()) {
      notes.add(
          "under shadowing, half of the nodes at radio.range have a link, and some that are"
              + " further. The ceilings count the links as they were drawn"
              + (nodesMove ? ". A pair of nodes keeps its shadowing wherever they move" : ""));
    }
    if (nakagamiM > 0) {
      GammaDistribution power = GammaDistribution.of(nakagamiM, 1 / nakagamiM);
      notes.add(
          ("under fading, radio.range and the ceilings go by mean power. %s of frames cross the"
                  + " weakest link that they count, and %s one with 10 dB to spare. Some frames"
                  + " go further, so a ceiling is no strict limit")
              .formatted(
                  Numbers.percent(power.survivalProbability(1)),
                  Numbers.percent(power.survivalProbability(Math.pow(10, -CLEAR_DB / 10)))));
    }
    return notes;
  }

  private static double lossExponent(Value loss, RadioStandard standard) {
    loss.allowKeys("model", "exponent");
    boolean usual = standard != RadioStandard.WAVELAN || loss.get("exponent").isPresent();
    Value model = loss.get("model").or(usual ? "log-distance" : "two-ray");
    if (model.choice("model", List.of("two-ray", "log-distance")).equals("two-ray")) {
      loss.allowKeys("model");
      return 0;
    }
    return loss.get("exponent").or("3").quantity(Quantity.NUMBER, 1, 8);
  }

  private static Shadowing shadowing(Value keys, int nodes) {
    if (!keys.isPresent()) {
      return new Shadowing(0, 1);
    }
    keys.allowKeys("sigma", "correlation");
    double sigmaDb = keys.get("sigma").quantity(Quantity.GAIN, 0, 30);
    if (sigmaDb > 0 && nodes > Limits.SHADOWED_NODES) {
      throw keys.error("is for at most " + Limits.SHADOWED_NODES + " nodes, not " + nodes);
    }
    return new Shadowing(
        sigmaDb, keys.get("correlation").or("1").quantity(Quantity.FRACTION, 0, 1));
  }

  private static double nakagamiM(Value fading) {
    if (!fading.isPresent()) {
      return 0;
    }
    fading.allowKeys("model", "m");
    Value model = fading.get("model").or("nakagami");
    return switch (model.choice("model", List.of("nakagami", "rayleigh", "none"))) {
      case "nakagami" -> fading.get("m").quantity(Quantity.NUMBER, 0.5, 100);
      case "rayleigh" -> {
        fading.allowKeys("model");
        yield 1;
      }
      default -> 0;
    };
  }
}
