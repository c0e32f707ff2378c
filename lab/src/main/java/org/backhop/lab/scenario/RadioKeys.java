package org.backhop.lab.scenario;

import java.util.Arrays;
import java.util.List;
import org.backhop.api.text.Quantity;
import org.backhop.contract.run.RadioPlan;
import org.backhop.lab.input.Value;
import org.backhop.lab.network.Asymmetry;
import org.backhop.lab.network.AsymmetryKeys;
import org.backhop.lab.network.Radios;
import org.backhop.lab.network.TwoRay;

/** Reads {@code radio}. The defaults are those of ns-2's WaveLAN. */
final class RadioKeys {
  private static final double FREQUENCY_HZ = 914e6;
  private static final double ANTENNA_HEIGHT_M = 1.5;
  private static final TwoRay PROPAGATION = new TwoRay(FREQUENCY_HZ, ANTENNA_HEIGHT_M);
  private static final long LONG_PREAMBLE_NS = 192_000;
  private static final long SHORT_PREAMBLE_NS = 96_000;
  private static final List<Long> DSSS_RATES =
      List.of(1_000_000L, 2_000_000L, 5_500_000L, 11_000_000L);

  private final Value radio;
  private final double[] ranges;

  RadioKeys(Value radio, int nodes) {
    this.radio =
        radio.allowKeys(
            "range",
            "one-way",
            "asymmetry",
            "carrier-sense-factor",
            "capture",
            "rate",
            "broadcast-rate",
            "control-rate",
            "unicast-margin",
            "preamble",
            "rts-cts",
            "queue");
    Value range = radio.get("range").or("250m");
    List<Value> given = range.oneOrMore();
    if (range.isList() && given.size() != nodes) {
      throw range.error("lists " + given.size() + " ranges for " + nodes + " nodes");
    }
    ranges = new double[nodes];
    Arrays.setAll(
        ranges, node -> given.get(range.isList() ? node : 0).quantity(Quantity.LENGTH, 1, 1e5));
  }

  /** Each node's power and threshold, after the asymmetry model and the listed one-way links. */
  Radios radios(NodeKeys.Field field, long seed) {
    Radios radios = new Radios(PROPAGATION, TwoRay.WAVELAN_RECEIVE_DBM, ranges);
    Value asymmetry = radio.get("asymmetry");
    Asymmetry model = AsymmetryKeys.read(asymmetry);
    asymmetry.blame(
        () -> {
          model.apply(radios, field.nodes(), field.area(), seed);
          return radios;
        });
    for (Value link : radio.get("one-way").items()) {
      List<Value> ends = link.items(2, "[from, to], in a list such as [[0, 1], [2, 3]]");
      int from = field.numbers().index(ends.get(0));
      int to = field.numbers().index(ends.get(1));
      link.require(from != to, "two different nodes");
      radios.block(to, from);
    }
    return radios;
  }

  RadioPlan plan(Radios radios) {
    Value rate = radio.get("rate").or("2Mb/s");
    return RadioPlan.newBuilder()
        .setFrequencyHz(FREQUENCY_HZ)
        .setAntennaHeightM(ANTENNA_HEIGHT_M)
        .setCarrierSenseDbm(carrierSenseDbm())
        .setCaptureDb(radio.get("capture").or("10dB").quantity(Quantity.GAIN, 0, 100))
        .setUnicastBps(bitRate(rate))
        .setBroadcastBps(bitRate(radio.get("broadcast-rate").or(rate.text())))
        .setControlBps(bitRate(radio.get("control-rate").or("1Mb/s")))
        .setUnicastMarginDb(radio.get("unicast-margin").or("0dB").quantity(Quantity.GAIN, 0, 100))
        .setPreambleNs(hasShortPreamble() ? SHORT_PREAMBLE_NS : 0)
        .setRtsCts(radio.get("rts-cts").or("true").flag())
        .setQueuePackets(radio.get("queue").or("50").integer(1, 100_000))
        .addAllBlocked(radios.blocked())
        .build();
  }

  /** Refuses what the simulator's radio cannot do. */
  void check(Simulator simulator) {
    if (hasShortPreamble() && simulator != Simulator.NS2) {
      throw radio
          .get("preamble")
          .error(simulator.id() + " has only the preamble of 192us; 96us needs simulator: ns2");
    }
  }

  /** Before March 2002, ns-2 sent the preamble and PLCP header at 2 Mb/s. */
  private boolean hasShortPreamble() {
    Value preamble = radio.get("preamble").or("192us");
    long nanos = preamble.nanos();
    preamble.require(nanos == LONG_PREAMBLE_NS || nanos == SHORT_PREAMBLE_NS, "192us or 96us");
    return nanos == SHORT_PREAMBLE_NS;
  }

  /** All nodes share the threshold, which senses the longest given range at the factor. */
  private double carrierSenseDbm() {
    double factor = radio.get("carrier-sense-factor").or("2.2").quantity(Quantity.NUMBER, 1, 100);
    double range = Arrays.stream(ranges).max().orElseThrow();
    return PROPAGATION.thresholdDbmFor(
        factor * range, PROPAGATION.transmitDbmFor(range, TwoRay.WAVELAN_RECEIVE_DBM));
  }

  private static long bitRate(Value value) {
    long rate = Math.round(value.quantity(Quantity.BIT_RATE));
    value.require(DSSS_RATES.contains(rate), "1Mb/s, 2Mb/s, 5.5Mb/s or 11Mb/s");
    return rate;
  }
}
