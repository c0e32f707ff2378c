#ifndef BACKHOP_RUN_DELIVERY_MEASURES_H
#define BACKHOP_RUN_DELIVERY_MEASURES_H

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <cstdlib>
#include <map>
#include <vector>

#include "backhop/v1/run.pb.h"

namespace backhop::run {

/**
 * The spread of delays, and delivery over time. It is all in this header because the monitor of a
 * user's ns-3 program has it too, and links nothing of a runner's.
 */
class DeliveryMeasures {
 public:
  /** No packet that it is told of is generated before this time. */
  explicit DeliveryMeasures(int64_t fromNs = 0) : m_fromNs(fromNs) {}

  void Generate(int64_t nowNs) { ++TickAt(nowNs).generated; }

  /** Packets come in the order of their arrival. Flows are numbered from zero. */
  void Deliver(uint32_t flow, int64_t generatedNs, int64_t nowNs, uint64_t bytes) {
    m_delays.resize(std::max<std::size_t>(m_delays.size(), flow + 1));
    m_delays[flow].push_back(nowNs - generatedNs);
    ++TickAt(generatedNs).delivered;
    TickAt(nowNs).arrivedBytes += bytes;
  }

  /** Sets the outcome's spread and periods, and the spread of each flow that it already lists. */
  void Report(int64_t untilNs, v1::RunOutcome& outcome) const {
    for (int flow = 0; flow < std::min<int>(outcome.flows_size(), m_delays.size()); ++flow) {
      if (!m_delays[flow].empty()) {
        *outcome.mutable_flows(flow)->mutable_delay_spread() = SpreadOf(flow, flow + 1);
      }
    }
    if (!m_delays.empty()) {
      *outcome.mutable_delay_spread() = SpreadOf(0, m_delays.size());
    }
    ReportPeriods(untilNs, outcome);
  }

 private:
  /** The shortest period. A program's length, and so the period's, is known only at its end. */
  static constexpr int64_t kTickNs = 100'000'000;
  static constexpr int64_t kMostPeriods = 50;

  struct Tick {
    uint64_t generated = 0;
    uint64_t delivered = 0;
    uint64_t arrivedBytes = 0;
  };

  Tick& TickAt(int64_t timeNs) { return m_ticks[(timeNs - m_fromNs) / kTickNs]; }

  /** Definition 7 of Hyndman and Fan, "Sample Quantiles in Statistical Packages", as in R. */
  static int64_t Quantile(const std::vector<int64_t>& sorted, double share) {
    const double place = share * static_cast<double>(sorted.size() - 1);
    const auto below = static_cast<std::size_t>(place);
    const int64_t gap = sorted[std::min(below + 1, sorted.size() - 1)] - sorted[below];
    return sorted[below] + std::llround((place - std::floor(place)) * static_cast<double>(gap));
  }

  /** Jitter is the mean size of RFC 3393's delay variation, as in ns-3's FlowMonitor. */
  v1::DelaySpread SpreadOf(std::size_t firstFlow, std::size_t endFlow) const {
    std::vector<int64_t> all;
    double variation = 0;
    double pairs = 0;
    for (std::size_t flow = firstFlow; flow < endFlow; ++flow) {
      const std::vector<int64_t>& delays = m_delays[flow];
      all.insert(all.end(), delays.begin(), delays.end());
      for (std::size_t i = 1; i < delays.size(); ++i) {
        variation += static_cast<double>(std::abs(delays[i] - delays[i - 1]));
        ++pairs;
      }
    }
    std::sort(all.begin(), all.end());
    v1::DelaySpread spread;
    spread.set_median_ns(Quantile(all, 0.5));
    spread.set_p95_ns(Quantile(all, 0.95));
    if (pairs > 0) {
      spread.set_jitter_ns(std::llround(variation / pairs));
    }
    return spread;
  }

  /** The shortest of 0.1 s, 0.2 s, 0.5 s, 1 s and so on that is long enough. */
  static int64_t PeriodFor(int64_t spanNs) {
    for (int64_t decade = kTickNs;; decade *= 10) {
      for (const int64_t period : {decade, 2 * decade, 5 * decade}) {
        if (spanNs <= kMostPeriods * period) {
          return period;
        }
      }
    }
  }

  void ReportPeriods(int64_t untilNs, v1::RunOutcome& outcome) const {
    if (untilNs <= m_fromNs) {
      return;
    }
    const int64_t lengthNs = PeriodFor(untilNs - m_fromNs);
    for (int64_t fromNs = m_fromNs; fromNs < untilNs; fromNs += lengthNs) {
      v1::Period& period = *outcome.add_over_time();
      period.set_from_ns(fromNs);
      period.set_until_ns(std::min(fromNs + lengthNs, untilNs));
    }
    for (const auto& [number, tick] : m_ticks) {
      // A program's last packet may come at its very last instant.
      v1::Period& period = *outcome.mutable_over_time(
          std::min(static_cast<int>(number * kTickNs / lengthNs), outcome.over_time_size() - 1));
      period.set_generated(period.generated() + tick.generated);
      period.set_delivered(period.delivered() + tick.delivered);
      period.set_arrived_bytes(period.arrived_bytes() + tick.arrivedBytes);
    }
  }

  int64_t m_fromNs;
  /** By flow. The last is never empty. */
  std::vector<std::vector<int64_t>> m_delays;
  std::map<int64_t, Tick> m_ticks;
};

}  // namespace backhop::run

#endif  // BACKHOP_RUN_DELIVERY_MEASURES_H
