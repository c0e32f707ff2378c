package org.backhop.lab.scenario;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.backhop.api.text.Quantity;
import org.backhop.contract.run.RadioPlan;
import org.backhop.contract.run.RateMargin;
import org.backhop.lab.input.Value;
import org.backhop.lab.network.Area;
import org.backhop.lab.network.Asymmetry;
import org.backhop.lab.network.AsymmetryKeys;
import org.backhop.lab.network.PathLoss;
import org.backhop.lab.network.Radios;
import org.backhop.lab.network.Shadowing;
import org.backhop.lab.network.Trajectory;
import org.backhop.lab.output.Numbers;
import org.backhop.lab.scenario.RadioStandard.Rate;

/** Reads {@code radio}. The defaults are those of ns-2's WaveLAN. */
final class RadioKeys {
  private static final double ANTENNA_HEIGHT_M = 1.5;
  private static final double LEAST_RANGE = 1;
  private static final double MOST_RANGE = 1e5;
  private static final long LONG_PREAMBLE_NS = 192_000;
  private static final long SHORT_PREAMBLE_NS = 96_000;

  private final Value radio;
  private final RadioStandard standard;
  private final ChannelKeys channel;
  private final PathLoss propagation;
  private final Rate unicast;
  private final Rate broadcast;
  private final double[] ranges;

  RadioKeys(Value radio, int nodes) {
    this.radio =
        radio.allowKeys(
            "standard",
            "range",
            "power",
            "loss",
            "shadowing",
            "fading",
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
    standard = RadioStandard.read(radio.get("standard"));
    channel = new ChannelKeys(radio, standard, nodes);
    propagation = PathLoss.of(channelPlan());
    Value rate = radio.get("rate").or(standard.defaultRate());
    unicast = standard.rate(rate);
    broadcast = standard.rate(radio.get("broadcast-rate").or(rate.text()));
    ranges = ranges(nodes);
  }

  /** Each node's power and threshold, after the asymmetry model and the listed one-way links. */
  Radios radios(NodeKeys.Field field, long seed) {
    Radios radios = new Radios(propagation, broadcast.sensitivityDbm(), ranges);
    channel.shadowing().ifPresent(shadowing -> shadowing.apply(radios, seed));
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
    RadioPlan.Builder plan =
        channelPlan()
            .setCarrierSenseDbm(carrierSenseDbm())
            .setUnicastBps(unicast.bps())
            .setBroadcastBps(broadcast.bps())
            .setControlBps(control().bps())
            .setRtsCts(radio.get("rts-cts").or("true").flag())
            .setQueuePackets(radio.get("queue").or("50").integer(1, 100_000))
            .addAllBlocked(radios.blocked());
    return (standard == RadioStandard.WAVELAN ? asWaveLan(plan) : asStandard(plan)).build();
  }

  /** Refuses what the simulator's radio cannot do. */
  void check(Simulator simulator) {
    if (hasShortPreamble() && simulator != Simulator.NS2) {
      throw radio
          .get("preamble")
          .error(simulator.id() + " has only the preamble of 192us; 96us needs simulator: ns2");
    }
    if (standard != RadioStandard.WAVELAN) {
      simulator.require(radio.get("standard"), standard.id(), Simulator.NS3);
    }
    channel.check(simulator);
  }

  /** Where {@code range} and the ceilings do not mean what they seem to. */
  List<String> notes(NodeKeys.Field field, Simulator simulator) {
    List<String> notes =
        new ArrayList<>(channel.notes(field.nodes().stream().anyMatch(Trajectory::moves)));
    if (margin(unicast) != 0) {
      notes.add(
          "unicasts at %s reach %s m where broadcasts reach %s m. The ceilings count the links that broadcasts have"
              .formatted(
                  RadioStandard.name(unicast.bps()),
                  Numbers.brief(unicastRange(0), 3),
                  Numbers.brief(longestRange(), 3)));
    }
    double limit = standard.longestAcknowledgedMetres(simulator);
    if (longestLink(field) > limit) {
      notes.add(
          "under %s in %s an acknowledgement from beyond %s m comes too late, so acknowledged unicasts fail on longer links. The ceilings still count those"
              .formatted(standard.id(), simulator.id(), Numbers.brief(limit, 3)));
    }
    return notes;
  }

  /** No unicast link is longer, but for one in a thousand under shadowing. */
  private double longestLink(NodeKeys.Field field) {
    double luckDb = 3 * channel.shadowing().map(Shadowing::sigmaDb).orElse(0.0);
    return Math.min(Area.around(field.nodes()).diameter(), unicastRange(luckDb));
  }

  /** Of the node with the longest range, with this gain. */
  private double unicastRange(double gainDb) {
    double transmitDbm = propagation.transmitDbmFor(longestRange(), broadcast.sensitivityDbm());
    return propagation.range(transmitDbm + gainDb, unicast.sensitivityDbm());
  }

  private RadioPlan.Builder channelPlan() {
    return RadioPlan.newBuilder()
        .setFrequencyHz(standard.frequencyHz())
        .setAntennaHeightM(ANTENNA_HEIGHT_M)
        .setLossExponent(channel.lossExponent())
        .setNakagamiM(channel.nakagamiM());
  }

  private RadioPlan.Builder asWaveLan(RadioPlan.Builder plan) {
    return plan.setCaptureDb(radio.get("capture").or("10dB").quantity(Quantity.GAIN, 0, 100))
        .setUnicastMarginDb(radio.get("unicast-margin").or("0dB").quantity(Quantity.GAIN, 0, 100))
        .setPreambleNs(hasShortPreamble() ? SHORT_PREAMBLE_NS : 0);
  }

  private RadioPlan.Builder asStandard(RadioPlan.Builder plan) {
    refuseUnderAStandard("capture", "error rates decide what survives an overlap");
    refuseUnderAStandard("unicast-margin", "it follows from rate and broadcast-rate");
    refuseUnderAStandard("preamble", "it follows from the rate");
    for (Rate rate : standard.rates()) {
      plan.addRateMargins(RateMargin.newBuilder().setBps(rate.bps()).setMarginDb(margin(rate)));
    }
    return plan.setStandard(standard.inPlan())
        .setUnicastMarginDb(margin(unicast))
        .setAckMarginDb(margin(standard.rate(unicast.ackBps())));
  }

  private void refuseUnderAStandard(String key, String reason) {
    if (radio.get(key).isPresent()) {
      throw radio.get(key).error("is for standard: wavelan; under " + standard.id() + " " + reason);
    }
  }

  private double[] ranges(int nodes) {
    radio.atMostOneOf("range", "power");
    Value power = radio.get("power");
    if (!power.isPresent()) {
      return Values.perNode(
          radio.get("range").or("250m"), nodes, "ranges", Quantity.LENGTH, LEAST_RANGE, MOST_RANGE);
    }
    double[] reached =
        Arrays.stream(Values.perNode(power, nodes, "powers", Quantity.POWER, -100, 100))
            .map(dbm -> propagation.range(dbm, broadcast.sensitivityDbm()))
            .toArray();
    power.require(
        Arrays.stream(reached).allMatch(range -> range >= LEAST_RANGE && range <= MOST_RANGE),
        "a power that reaches from 1 m to 100 km");
    return reached;
  }

  /** An RTS that needed more signal than its data would close links that the plan has. */
  private Rate control() {
    Value given = radio.get("control-rate");
    Rate control = given.isPresent() ? standard.rate(given) : standard.rate(unicast.slowestBps());
    given.require(
        margin(control) <= margin(unicast),
        "a rate that reaches as far as " + RadioStandard.name(unicast.bps()));
    return control;
  }

  private double margin(Rate rate) {
    return rate.sensitivityDbm() - broadcast.sensitivityDbm();
  }

  /** Before March 2002, ns-2 sent the preamble and PLCP header at 2 Mb/s. */
  private boolean hasShortPreamble() {
    Value preamble = radio.get("preamble").or("192us");
    long nanos = preamble.nanos();
    preamble.require(nanos == LONG_PREAMBLE_NS || nanos == SHORT_PREAMBLE_NS, "192us or 96us");
    return nanos == SHORT_PREAMBLE_NS;
  }

  /**
   * All nodes share the threshold, which senses the longest given range at the factor. A standard's
   * radio senses at least what it can decode at any rate, and by default no more.
   */
  private double carrierSenseDbm() {
    boolean waveLan = standard == RadioStandard.WAVELAN;
    double factor =
        radio
            .get("carrier-sense-factor")
            .or(waveLan ? "2.2" : "1")
            .quantity(Quantity.NUMBER, 1, 100);
    double dbm =
        propagation.thresholdDbmFor(
            factor * longestRange(),
            propagation.transmitDbmFor(longestRange(), broadcast.sensitivityDbm()));
    return waveLan
        ? dbm
        : standard.rates().stream().mapToDouble(Rate::sensitivityDbm).reduce(dbm, Math::min);
  }

  private double longestRange() {
    return Arrays.stream(ranges).max().orElseThrow();
  }
}
