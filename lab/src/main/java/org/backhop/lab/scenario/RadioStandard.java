package org.backhop.lab.scenario;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.Maps;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.backhop.api.text.Quantity;
import org.backhop.contract.run.RadioPlan;
import org.backhop.lab.input.Value;
import org.backhop.lab.network.TwoRay;
import org.backhop.lab.output.Numbers;

/** The values of {@code radio.standard}, each with its rates and the signal that they need. */
enum RadioStandard {
  WAVELAN("wavelan", RadioPlan.Standard.WAVELAN, 914e6, "2Mb/s", waveLan()),
  A("802.11a", RadioPlan.Standard.IEEE_802_11A, 5180e6, "6Mb/s", ofdm(20)),
  B("802.11b", RadioPlan.Standard.IEEE_802_11B, 2412e6, "11Mb/s", dsss()),
  G("802.11g", RadioPlan.Standard.IEEE_802_11G, 2412e6, "6Mb/s", both(dsss(), ofdm(20))),
  P("802.11p", RadioPlan.Standard.IEEE_802_11P, 5860e6, "6Mb/s", ofdm(10));

  /**
   * @param sensitivityDbm the weakest frame that is decoded
   * @param ackBps the fastest mandatory rate of this one's kind that is no faster than it
   * @param slowestBps of this one's kind, DSSS or OFDM
   */
  record Rate(long bps, double sensitivityDbm, long ackBps, long slowestBps) {}

  private static final double METRES_A_MICROSECOND = 299.792458;

  private final String id;
  private final RadioPlan.Standard inPlan;
  private final double frequencyHz;
  private final String defaultRate;

  @SuppressWarnings("ImmutableEnumChecker") // A Rate is a record of numbers.
  private final ImmutableMap<Long, Rate> rates;

  RadioStandard(
      String id,
      RadioPlan.Standard inPlan,
      double frequencyHz,
      String defaultRate,
      List<Rate> rates) {
    this.id = id;
    this.inPlan = inPlan;
    this.frequencyHz = frequencyHz;
    this.defaultRate = defaultRate;
    this.rates = ImmutableSortedMap.copyOf(Maps.uniqueIndex(rates, Rate::bps));
  }

  static RadioStandard read(Value value) {
    List<String> ids = Arrays.stream(values()).map(each -> each.id).toList();
    return values()[ids.indexOf(value.or(WAVELAN.id).choice("standard", ids))];
  }

  String id() {
    return id;
  }

  RadioPlan.Standard inPlan() {
    return inPlan;
  }

  /** That of the channel which ns-3 gives the standard. */
  double frequencyHz() {
    return frequencyHz;
  }

  /**
   * For the way there and back an ACK has one slot in ns-3, which gives ad hoc 802.11g the long
   * one. INET adds the time of a preamble, and ns-2 has a constant of its own.
   */
  double longestAcknowledgedMetres(Simulator simulator) {
    int slotMicroseconds =
        switch (this) {
          case A -> 9;
          case P -> 13;
          default -> 20;
        };
    int roundTripMicroseconds =
        switch (simulator) {
          case NS3 -> slotMicroseconds;
          case OMNET -> slotMicroseconds + 192;
          case NS2 -> 4;
        };
    return roundTripMicroseconds * METRES_A_MICROSECOND / 2;
  }

  String defaultRate() {
    return defaultRate;
  }

  /** From the slowest to the fastest. */
  Collection<Rate> rates() {
    return rates.values();
  }

  Rate rate(long bps) {
    return Objects.requireNonNull(rates.get(bps));
  }

  Rate rate(Value value) {
    long bps = Math.round(value.quantity(Quantity.BIT_RATE));
    List<String> names = rates.keySet().stream().map(RadioStandard::name).toList();
    value.require(
        rates.containsKey(bps),
        String.join(", ", names.subList(0, names.size() - 1))
            + " or "
            + names.get(names.size() - 1)
            + (this == WAVELAN ? "" : " under " + id));
    return rate(bps);
  }

  static String name(long bps) {
    return Numbers.brief(bps / 1e6, 3) + "Mb/s";
  }

  /** ns-2 has one threshold for all rates. */
  private static List<Rate> waveLan() {
    return dsss().stream()
        .map(rate -> new Rate(rate.bps, TwoRay.WAVELAN_RECEIVE_DBM, rate.bps, rate.slowestBps))
        .toList();
  }

  /** IEEE 802.11 sets the least sensitivity at 2 and 11 Mb/s. Half the rate needs 3 dB less. */
  private static List<Rate> dsss() {
    return Map.of(1_000_000L, -83, 2_000_000L, -80, 5_500_000L, -79, 11_000_000L, -76)
        .entrySet()
        .stream()
        .map(rate -> new Rate(rate.getKey(), rate.getValue(), rate.getKey(), 1_000_000))
        .toList();
  }

  /** IEEE 802.11's least sensitivities. Half the width has half the rates, and needs 3 dB less. */
  private static List<Rate> ofdm(int megahertz) {
    int[] megabits = {6, 9, 12, 18, 24, 36, 48, 54};
    int[] dbm = {-82, -81, -79, -77, -74, -70, -66, -65};
    int[] ackMegabits = {6, 6, 12, 12, 24, 24, 24, 24};
    long unit = 1_000_000L * megahertz / 20;
    int gainDb = megahertz == 20 ? 0 : 3;
    return IntStream.range(0, megabits.length)
        .mapToObj(
            i -> new Rate(megabits[i] * unit, dbm[i] - gainDb, ackMegabits[i] * unit, 6 * unit))
        .toList();
  }

  private static List<Rate> both(List<Rate> some, List<Rate> others) {
    return Stream.concat(some.stream(), others.stream()).toList();
  }
}
