#ifndef BACKHOP_RUNNER_TCP_ARRIVALS_H
#define BACKHOP_RUNNER_TCP_ARRIVALS_H

#include "ns3/node.h"
#include "run/ledger.h"

namespace backhop::run {

/**
 * Counts segments on their way from IP to TCP. A socket's own trace misses those that it has had
 * before. The plan and the ledger must outlive the simulation's last event.
 */
void WatchTcpArrivals(ns3::Node& node, const v1::RunPlan& plan, Ledger& ledger);

}  // namespace backhop::run

#endif  // BACKHOP_RUNNER_TCP_ARRIVALS_H
