#include "run/channel-use.h"

#include <algorithm>

#include "run/link-budget.h"
#include "run/waypoints.h"

namespace backhop::run {
namespace {

// At 20 m/s a node is then within 2% of a 550 m carrier-sense range of where it really is.
constexpr int64_t kPlacedForNs = 500'000'000;

}  // namespace

ChannelUse::ChannelUse(const v1::RunPlan& plan) : m_plan(plan), m_stations(plan.nodes_size()) {
  for (Station& station : m_stations) {
    station.busyUntilNs = plan.warm_up_ns();  // So that no earlier time is counted.
  }
  for (const v1::BlockedLink& link : plan.radio().blocked()) {
    m_blocked.emplace(link.from(), link.to());
  }
}

void ChannelUse::Add(int64_t timeNs, int64_t durationNs, uint32_t sender) {
  if (timeNs >= m_placedUntilNs) {
    Place(timeNs);
  }
  std::vector<uint32_t>& sensedBy = m_stations.at(sender).sensedBy;
  if (sensedBy.empty()) {
    sensedBy = FindSensing(sender);
  }
  const int64_t endNs = std::min(timeNs + durationNs, m_plan.duration_ns());
  for (const uint32_t node : sensedBy) {
    Station& station = m_stations[node];
    if (endNs > station.busyUntilNs) {
      station.busyNs += endNs - std::max(timeNs, station.busyUntilNs);
      station.busyUntilNs = endNs;
    }
  }
}

void ChannelUse::Place(int64_t timeNs) {
  bool moved = false;
  for (int node = 0; node < m_plan.nodes_size(); ++node) {
    const Leg leg = LegAt(m_plan.nodes(node), timeNs);
    Station& station = m_stations[node];
    moved = moved || leg.X(timeNs) != station.x || leg.Y(timeNs) != station.y;
    station.x = leg.X(timeNs);
    station.y = leg.Y(timeNs);
  }
  if (moved) {
    for (Station& station : m_stations) {
      station.sensedBy.clear();
    }
  }
  m_placedUntilNs = timeNs + kPlacedForNs;
}

std::vector<uint32_t> ChannelUse::FindSensing(uint32_t sender) const {
  const Station& from = m_stations[sender];
  const v1::NodePlan& plan = m_plan.nodes(static_cast<int>(sender));
  const double budgetDb = plan.transmit_dbm() - m_plan.radio().carrier_sense_dbm();
  const double unshadowed = ReachSquared(m_plan.radio(), budgetDb);
  std::vector<uint32_t> sensing;
  for (uint32_t node = 0; node < m_stations.size(); ++node) {
    const double dx = m_stations[node].x - from.x;
    const double dy = m_stations[node].y - from.y;
    const double shadowDb = ShadowingDb(plan, node);
    const double reach =
        shadowDb == 0 ? unshadowed : ReachSquared(m_plan.radio(), budgetDb - shadowDb);
    if (dx * dx + dy * dy <= reach && m_blocked.count({sender, node}) == 0) {
      sensing.push_back(node);
    }
  }
  return sensing;
}

void ChannelUse::Report(v1::RunOutcome& outcome) const {
  for (const Station& station : m_stations) {
    outcome.add_busy_ns(station.busyNs);
  }
}

}  // namespace backhop::run
