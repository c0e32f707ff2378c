#include "run/table-history.h"

#include <utility>

namespace backhop::run {

TableHistory::TableHistory(const v1::RunPlan& plan, Now now, Read read, RunAt runAt,
                           std::size_t linesUntilSlower)
    : m_now(std::move(now)),
      m_read(std::move(read)),
      m_runAt(std::move(runAt)),
      m_durationNs(plan.duration_ns()),
      m_intervalNs(plan.journal().table_interval_ns()),
      m_linesUntilSlower(linesUntilSlower),
      m_nodes(plan.nodes_size()) {
  m_runAt(m_intervalNs, [this] { LookAtAll(); });
}

void TableHistory::LookAtAll() {
  for (uint32_t node = 0; node < m_nodes.size(); ++node) {
    Look(node);
  }
  if (m_newLines >= m_linesUntilSlower) {
    m_newLines = 0;
    m_intervalNs *= 2;
  }
  if (m_now() + m_intervalNs < m_durationNs) {
    m_runAt(m_now() + m_intervalNs, [this] { LookAtAll(); });
  }
}

void TableHistory::NoteLoss(uint32_t node) {
  constexpr int64_t kMostExtraLooksAnInterval = 4;
  if (NodeTable& table = m_nodes.at(node); m_now() >= table.nextExtraLookNs) {
    table.nextExtraLookNs = m_now() + m_intervalNs / kMostExtraLooksAnInterval;
    Look(node);
  }
}

void TableHistory::Look(uint32_t node) {
  NodeTable& table = m_nodes[node];
  const int64_t nowNs = m_now();
  const uint32_t look = table.past.looks_ns_size();
  table.past.add_looks_ns(nowNs);
  std::map<Line, int> present;
  v1::Table read = m_read(node);
  for (v1::Route& route : *read.mutable_routes()) {
    // The agent's clock stands at its last batch, and a route may have run out since.
    route.set_valid(route.valid() && route.expires_ns() > nowNs);
    route.clear_expires_ns();
    Line line(route.destination(), route.next_hop(), route.hops(), route.valid(), route.detail());
    if (auto known = table.present.extract(line)) {
      table.past.mutable_routes(known.mapped())->set_last_look(look);
      present.insert(std::move(known));
    } else if (present.emplace(std::move(line), table.past.routes_size()).second) {
      v1::RouteSpan& span = *table.past.add_routes();
      *span.mutable_route() = std::move(route);
      span.set_first_look(look);
      span.set_last_look(look);
      ++m_newLines;
    }
  }
  table.present = std::move(present);
}

void TableHistory::Report(v1::Journal& journal) const {
  for (const NodeTable& table : m_nodes) {
    *journal.add_tables() = table.past;
  }
}

}  // namespace backhop::run
