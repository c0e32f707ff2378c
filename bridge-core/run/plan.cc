#include "run/plan.h"

#include <algorithm>
#include <cmath>
#include <fstream>

namespace backhop::run {
namespace {

constexpr uint32_t kLargestUdpPayload = 65507;
constexpr uint32_t kLargestTcpSegment = 65495;
constexpr uint64_t kLargestTcpWindowBytes = 1 << 30;  // RFC 7323, section 2.3

void Require(bool holds, const std::string& subject, const char* need) {
  if (!holds) {
    throw BadInput(subject + " " + need);
  }
}

void CheckRadio(const v1::RadioPlan& radio, uint32_t nodes) {
  Require(radio.frequency_hz() > 0 && radio.antenna_height_m() > 0, "the radio",
          "needs a frequency and an antenna height");
  for (uint64_t rate : {radio.unicast_bps(), radio.broadcast_bps(), radio.control_bps()}) {
    if (radio.standard() == v1::RadioPlan::WAVELAN) {
      Require(IsDsssRate(rate), "the radio", "sends at 1, 2, 5.5 or 11 Mb/s only");
    } else {
      Require(std::any_of(radio.rate_margins().begin(), radio.rate_margins().end(),
                          [rate](const v1::RateMargin& each) { return each.bps() == rate; }),
              "the radio", "has a rate that its standard lacks");
    }
  }
  Require(radio.queue_packets() > 0, "the radio", "needs a queue of at least one packet");
  for (const v1::BlockedLink& link : radio.blocked()) {
    Require(link.from() < nodes && link.to() < nodes, "a blocked link", "names an unknown node");
  }
}

void CheckNode(const v1::NodePlan& node, const std::string& name) {
  Require(node.waypoints_size() > 0 && node.waypoints(0).time_ns() == 0, name,
          "needs a position at time zero");
  int64_t last = 0;
  for (const v1::Waypoint& point : node.waypoints()) {
    Require(point.time_ns() >= last, name, "has waypoints out of order");
    Require(std::isfinite(point.x_m()) && std::isfinite(point.y_m()), name,
            "has a position that is not a number");
    last = point.time_ns();
  }
  Require(std::isfinite(node.transmit_dbm()) && std::isfinite(node.receive_dbm()), name,
          "has a power that is not a number");
  for (const v1::Outage& outage : node.outages()) {
    Require(outage.from_ns() >= 0 && outage.until_ns() > outage.from_ns(), name,
            "has an outage that does not end after it starts");
  }
}

void CheckFlow(const v1::FlowPlan& flow, const std::string& name, uint32_t nodes) {
  Require(flow.from() < nodes && flow.to() < nodes, name, "names an unknown node");
  Require(flow.from() != flow.to(), name, "goes from a node to itself");
  Require(flow.has_udp() || flow.has_tcp(), name, "is neither UDP nor TCP");
  Require(flow.size_bytes() > 0, name, "has empty packets");
  Require(flow.size_bytes() <= (flow.has_udp() ? kLargestUdpPayload : kLargestTcpSegment), name,
          "has packets too large for IP");
  const auto& times = flow.udp().times_ns();
  Require(std::is_sorted(times.begin(), times.end()) && (times.empty() || times[0] >= 0), name,
          "has times out of order");
  if (flow.has_tcp()) {
    uint64_t window = uint64_t{flow.tcp().window_segments()} * flow.size_bytes();
    Require(window > 0 && window < kLargestTcpWindowBytes, name,
            "needs a window from one segment to 1 GiB");
    Require(flow.tcp().start_ns() >= 0, name, "starts before time zero");
  }
}

}  // namespace

v1::RunPlan ReadPlan(const std::string& file) {
  std::ifstream in(file, std::ios::binary);
  Require(in.is_open(), file, "cannot be read");
  v1::RunPlan plan;
  Require(plan.ParseFromIstream(&in), file, "is not a run plan");
  CheckPlan(plan);
  return plan;
}

double CarrierSenseDbm(const v1::RunPlan& plan) {
  double dbm = plan.radio().carrier_sense_dbm();
  for (const v1::NodePlan& node : plan.nodes()) {
    dbm = std::min(dbm, node.receive_dbm());
  }
  return dbm;
}

void CheckPlan(const v1::RunPlan& plan) {
  Require(plan.duration_ns() > 0, "the plan", "has no duration");
  Require(plan.warm_up_ns() >= 0 && plan.warm_up_ns() < plan.duration_ns(), "the plan",
          "has a warm-up that does not end within the run");
  Require(plan.nodes_size() > 0, "the plan", "has no nodes");
  CheckRadio(plan.radio(), plan.nodes_size());
  for (int i = 0; i < plan.nodes_size(); ++i) {
    const v1::NodePlan& node = plan.nodes(i);
    const std::string name = "node " + std::to_string(i);
    CheckNode(node, name);
    Require(
        node.shadowing_db_size() == (plan.nodes(0).shadowing_db().empty() ? 0 : plan.nodes_size()),
        name, "needs shadowing towards every node, or no node may have any");
    Require(node.has_battery() == plan.nodes(0).has_battery(), name,
            "needs a battery, or no node may have one");
  }
  for (int i = 0; i < plan.flows_size(); ++i) {
    CheckFlow(plan.flows(i), "flow " + std::to_string(i), plan.nodes_size());
  }
}

}  // namespace backhop::run
