package org.backhop.lab.bench;

import static org.backhop.lab.bench.BenchLine.TIMES;
import static org.backhop.lab.bench.Workload.Network.HUNDRED;
import static org.backhop.lab.bench.Workload.Network.MARINA_DAS;
import static org.backhop.lab.bench.Workload.Network.MOBILE;
import static org.backhop.lab.bench.Workload.Network.SPARSE;
import static org.backhop.lab.bench.Workload.Network.THOUSAND;
import static org.backhop.lab.bench.Workload.Network.THREE;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.backhop.lab.bench.Workload.Network;
import org.backhop.lab.bench.Workload.Way;
import org.backhop.lab.output.Numbers;

/** The bench's measures, each with its target. */
public enum Row {
  AODV,
  BRIDGE,
  GRPC,
  ENGINE,
  TUNED,
  SWEEP,
  SCALE,
  LARGE,
  DURATION,
  MEMORY,
  START,
  NS2,
  NS2_OTHERS;

  private static final List<Network> COMPARED = List.of(MARINA_DAS, MOBILE);

  /** Two workloads under one measure. */
  private record Pair(double first, double second, String unit) {
    static Pair of(Medians m, Workload a, Workload b, ToDoubleFunction<Sample> by, String unit) {
      return new Pair(m.of(a, by), m.of(b, by), unit);
    }

    static Pair cpu(Medians medians, Workload a, Workload b) {
      return of(medians, a, b, Sample::cpuSeconds, " s");
    }

    static Pair delivery(Medians medians, Workload a, Workload b) {
      return of(medians, a, b, sample -> 100 * sample.deliveryRatio(), "%");
    }

    double ratio() {
      return first / second;
    }

    String text() {
      return Numbers.brief(first, 4) + unit + " against " + Numbers.brief(second, 4) + unit;
    }

    BenchLine atMost(String measure, double most) {
      return BenchLine.atMost(measure, ratio(), most, TIMES, text());
    }
  }

  /** Its name on the command line. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public boolean needsNs2() {
    return this == NS2 || this == NS2_OTHERS;
  }

  /**
   * The row's lines. It asks for the same workloads whatever their medians are.
   *
   * @param seconds the simulated duration that the rows' own are fractions or multiples of
   */
  List<BenchLine> figures(Medians medians, int seconds) {
    return switch (this) {
      case AODV -> againstNs3(medians, seconds);
      case BRIDGE -> bridge(medians, seconds);
      case GRPC -> grpc(medians, seconds);
      case ENGINE -> engine(medians, seconds / 2);
      case TUNED -> tuned(medians, seconds);
      case SWEEP -> sweep(medians);
      case LARGE -> large(medians, seconds / 4);
      case SCALE -> scale(medians, seconds / 4);
      case DURATION -> duration(medians, seconds / 3);
      case MEMORY -> memory(medians, seconds);
      case START -> start(medians);
      case NS2 -> aodvInNs2(medians, seconds);
      case NS2_OTHERS -> othersInNs2(medians, seconds);
    };
  }

  private static List<BenchLine> againstNs3(Medians medians, int seconds) {
    List<BenchLine> figures = new ArrayList<>();
    for (Network network : COMPARED) {
      Workload ours = Workload.of(network, "aodv", seconds);
      Workload theirs = Workload.of(network, "ns3-aodv", seconds);
      figures.add(Pair.cpu(medians, ours, theirs).atMost("CPU against ns3-aodv: " + ours, 0.8));
      Pair delivery = Pair.delivery(medians, ours, theirs);
      figures.add(
          BenchLine.atLeast(
              "Delivery against ns3-aodv: " + ours,
              delivery.first() - delivery.second(),
              0,
              " points",
              delivery.text()));
    }
    return figures;
  }

  private static List<BenchLine> bridge(Medians medians, int seconds) {
    List<BenchLine> figures = new ArrayList<>();
    for (Network network : COMPARED) {
      for (String protocol : List.of("aodv", "abp", "aodv-dbra")) {
        Workload run = Workload.of(network, protocol, seconds);
        double wall = medians.of(run, sample -> sample.outcome().getRunWallNs() / 1e9);
        figures.add(
            BenchLine.atMost(
                "Time in the bridge and Java: " + run,
                100 * medians.of(run, Sample::bridgeShare),
                10,
                "%",
                "of " + Numbers.brief(wall, 3) + " s"));
      }
    }
    return figures;
  }

  private static List<BenchLine> grpc(Medians medians, int seconds) {
    Workload run = Workload.of(MOBILE, "aodv", seconds);
    return List.of(
        Pair.of(medians, run.by(Way.GRPC), run, Sample::wallSeconds, " s")
            .atMost("Wall time, gRPC against in-process: " + run, 1.25));
  }

  private static List<BenchLine> engine(Medians medians, int seconds) {
    Workload run = Workload.of(SPARSE, "aodv", seconds);
    Pair cpu = Pair.cpu(medians, run.by(Way.STOCK_ENGINE), run);
    return List.of(
        BenchLine.atLeast(
            "CPU, the stock engine against ours: " + run, cpu.ratio(), 1.6, TIMES, cpu.text()));
  }

  private static List<BenchLine> tuned(Medians medians, int seconds) {
    List<BenchLine> figures = new ArrayList<>();
    for (Network network : COMPARED) {
      Workload run = Workload.of(network, "aodv", seconds);
      Pair cpu = Pair.cpu(medians, run, run.by(Way.TUNED));
      figures.add(
          BenchLine.atLeast(
              "CPU, packaged ns-3 against tuned: " + run, cpu.ratio(), 1.5, TIMES, cpu.text()));
    }
    return figures;
  }

  private static List<BenchLine> sweep(Medians medians) {
    Workload run = Workload.of(Network.SMALL, "aodv", 10);
    return List.of(
        Pair.cpu(medians, run.by(Way.SWEEP), run.by(Way.COLD_SWEEP))
            .atMost(
                "CPU of %d runs, warm Java against new: %s".formatted(Workload.SWEPT_RUNS, run),
                0.5));
  }

  private static List<BenchLine> large(Medians medians, int seconds) {
    List<BenchLine> figures = new ArrayList<>();
    for (Network network : List.of(THOUSAND, Network.FIVE_THOUSAND)) {
      Workload run = Workload.of(network, "aodv", seconds);
      double cpu = medians.of(run, Sample::cpuSeconds);
      double peak = medians.of(run, Sample::peakMegabytes);
      figures.add(new BenchLine("CPU: " + run, cpu, " s", "", null, ""));
      figures.add(new BenchLine("Peak memory: " + run, peak, " MB", "", null, ""));
    }
    return figures;
  }

  private static List<BenchLine> scale(Medians medians, int seconds) {
    Workload large = Workload.of(THOUSAND, "aodv", seconds);
    Workload small = Workload.of(HUNDRED, "aodv", seconds);
    return List.of(
        Pair.of(medians, large, small, Sample::cpuMicrosPerFrame, " us")
            .atMost("CPU a frame against 100 nodes: " + large, 2));
  }

  private static List<BenchLine> duration(Medians medians, int seconds) {
    Workload longer = Workload.of(MOBILE, "aodv", 10 * seconds);
    Workload shorter = Workload.of(MOBILE, "aodv", seconds);
    String against = " against " + seconds + " s: " + longer;
    return List.of(
        Pair.cpu(medians, longer, shorter).atMost("CPU" + against, 11),
        Pair.of(medians, longer, shorter, Sample::peakMegabytes, " MB")
            .atMost("Memory" + against, 1.2));
  }

  private static List<BenchLine> memory(Medians medians, int seconds) {
    Workload run = Workload.of(MARINA_DAS, "aodv", seconds);
    double peak = medians.of(run, Sample::peakMegabytes);
    return List.of(BenchLine.atMost("Peak memory with the JVM: " + run, peak, 400, " MB", ""));
  }

  private static List<BenchLine> start(Medians medians) {
    Workload run = Workload.of(THREE, "aodv", 10).by(Way.COMMAND_LINE);
    double wall = medians.of(run, Sample::wallSeconds);
    return List.of(BenchLine.atMost("Wall time of 'backhop run': " + run, wall, 1.5, " s", ""));
  }

  private static List<BenchLine> aodvInNs2(Medians medians, int seconds) {
    List<BenchLine> figures = new ArrayList<>();
    for (Network network : COMPARED) {
      Workload run = Workload.of(network, "aodv", seconds);
      BenchLine saving = savingInNs2(medians, run);
      figures.add(BenchLine.atLeast(saving.measure(), saving.value(), 3, TIMES, saving.detail()));
      Workload stock = Workload.of(network, "ns2-aodv", seconds).inNs2().by(Way.STOCK_ENGINE);
      figures.add(
          Pair.cpu(medians, run.inNs2(), stock)
              .atMost("CPU in ns-2 against a stock ns-2's own: " + run, 1.5));
    }
    return figures;
  }

  private static List<BenchLine> othersInNs2(Medians medians, int seconds) {
    return Stream.of("abp", "aodv-dbra")
        .map(protocol -> savingInNs2(medians, Workload.of(MOBILE, protocol, seconds)))
        .toList();
  }

  private static BenchLine savingInNs2(Medians medians, Workload run) {
    Pair cpu = Pair.cpu(medians, run, run.inNs2());
    String share = Numbers.brief(100 * medians.of(run.inNs2(), Sample::bridgeShare), 2);
    String detail = cpu.text() + ", with " + share + "% in the bridge and Java";
    return new BenchLine("CPU, ns-3 against ns-2: " + run, cpu.ratio(), TIMES, "", null, detail);
  }
}
