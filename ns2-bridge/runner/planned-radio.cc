#include "runner/planned-radio.h"

#include <algorithm>
#include <cfloat>
#include <cmath>

#include "model/clock.h"
#include "model/envelope.h"
#include "model/interpreter.h"
#include "model/mac-access.h"
#include "run/link-budget.h"
#include "run/plan.h"

namespace backhop::ns2 {
namespace {

Factory<PlannedPhy> g_phyFactory("Phy/WirelessPhy/Planned");
Factory<PlannedChannel> g_channelFactory("Channel/WirelessChannel/Planned");

double Ratio(double decibels) { return std::pow(10, decibels / 10); }

double Watts(double dbm) { return Ratio(dbm) / 1000; }

bool IsUnicastData(const Packet& frame) {
  if (const Envelope::Contents* contents = Envelope::On(frame)) {
    return contents->delivery != v1::BROADCAST;
  }
  return HDR_CMN(&frame)->ptype() != PT_MAC && !IsBroadcastFrame(frame);
}

/** A copy for one receiver, whose propagation model starts from the power on its stamp. */
Packet* Shadowed(const Packet& frame, double lossDb) {
  Packet* copy = frame.copy();
  if (lossDb != 0) {
    PacketStamp& sent = copy->txinfo_;
    sent.stamp(sent.getNode(), sent.getAntenna(), sent.getTxPr() / Ratio(lossDb), sent.getLambda());
  }
  return copy;
}

struct NodePosition : MobileNode {
  static void Set(MobileNode& node, double x, double y) {
    node.*& NodePosition::X_ = x;
    node.*& NodePosition::Y_ = y;
  }
};

}  // namespace

std::string PropagationFor(const v1::RadioPlan& radio) {
  if (radio.loss_exponent() == 0 && radio.nakagami_m() == 0) {
    return "Propagation/TwoRayGround";
  }
  // This model has a loss of its own, in three stretches, which can follow either of the plan's.
  const char* const model = "Propagation/Nakagami";
  const bool twoRay = radio.loss_exponent() == 0;
  const double crossover =
      std::sqrt(run::FreeSpaceLossAtOneMetre(radio)) * std::pow(radio.antenna_height_m(), 2);
  Eval(model, "set gamma0_", twoRay ? 2 : radio.loss_exponent());
  for (const char* stretch : {"set gamma1_", "set gamma2_"}) {
    Eval(model, stretch, twoRay ? 4 : radio.loss_exponent());
  }
  for (const char* border : {"set d0_gamma_", "set d1_gamma_"}) {
    Eval(model, border, crossover);
  }
  Eval(model, "set use_nakagami_dist_", radio.nakagami_m() != 0 ? "true" : "false");
  for (const char* stretch : {"set m0_", "set m1_", "set m2_"}) {
    Eval(model, stretch, radio.nakagami_m());
  }
  return model;
}

void PlannedPhy::Tune(const v1::RunPlan& plan, uint32_t node) {
  const v1::NodePlan& own = plan.nodes(static_cast<int>(node));
  m_number = node;
  Pt_ = Watts(own.transmit_dbm());
  RXThresh_ = Watts(own.receive_dbm());
  CSThresh_ = Watts(run::CarrierSenseDbm(plan));
  CPThresh_ = Ratio(plan.radio().capture_db());
  m_unicastWatts = Watts(own.receive_dbm() + plan.radio().unicast_margin_db());
  // ns-2 rounds the speed of light, which would move the ranges that lie in free space.
  lambda_ = run::kSpeedOfLight / plan.radio().frequency_hz();
}

void PlannedPhy::sendDown(Packet* frame) {
  if (!Is_node_on()) {
    Packet::free(frame);
    return;
  }
  m_onAir(*frame);
  WirelessPhy::sendDown(frame);
}

int PlannedPhy::sendUp(Packet* frame) {
  if (!Is_node_on() || WirelessPhy::sendUp(frame) == 0) {
    return 0;
  }
  if (frame->txinfo_.RxPr < m_unicastWatts && HDR_CMN(frame)->error() == 0 &&
      IsUnicastData(*frame)) {
    HDR_CMN(frame)->error() = 1;
  }
  return 1;
}

void PlannedChannel::Follow(const v1::RunPlan& plan, const std::vector<PlannedPhy*>& radios) {
  for (PlannedPhy* radio : radios) {
    const v1::NodePlan& node = plan.nodes(static_cast<int>(radio->Number()));
    const double reach = run::FurthestMetres(plan.radio(), node, run::CarrierSenseDbm(plan));
    m_stations.push_back({&node, radio, static_cast<MobileNode*>(radio->node()), reach * reach,
                          run::Course(node), std::vector<bool>()});
    distCST_ = std::max(distCST_, reach);
  }
  highestAntennaZ_ = plan.radio().antenna_height_m();
  for (const v1::BlockedLink& link : plan.radio().blocked()) {
    m_stations[link.from()].blocked.resize(radios.size());
    m_stations[link.from()].blocked[link.to()] = true;
  }
  m_stock = plan.stock_engine();
  if (m_stock) {
    MoveBySetdest(plan);
  }
}

void PlannedChannel::recv(Packet* frame, Handler* sender) {
  if (m_stock) {
    WirelessChannel::recv(frame, sender);
    return;
  }
  const int64_t nowNs = NowNs();
  Station& from = m_stations[static_cast<PlannedPhy*>(sender)->Number()];
  const double fromX = from.course.At(nowNs).X(nowNs);
  const double fromY = from.course.At(nowNs).Y(nowNs);
  NodePosition::Set(*from.node, fromX, fromY);
  HDR_CMN(frame)->direction() = hdr_cmn::UP;
  for (std::size_t i = 0; i < m_stations.size(); ++i) {
    Station& to = m_stations[i];
    const run::Leg& leg = to.course.At(nowNs);
    const double x = leg.X(nowNs);
    const double y = leg.Y(nowNs);
    const double squared = (x - fromX) * (x - fromX) + (y - fromY) * (y - fromY);
    if (squared <= from.reachSquared && &to != &from &&
        (from.blocked.empty() || !from.blocked[i])) {
      NodePosition::Set(*to.node, x, y);
      const double delay = squared > 0 ? std::sqrt(squared) / SPEED_OF_LIGHT : 2 * DBL_EPSILON;
      Scheduler::instance().schedule(to.radio, Shadowed(*frame, run::ShadowingDb(*from.plan, i)),
                                     delay);
    }
  }
  Packet::free(frame);
}

void PlannedChannel::MoveBySetdest(const v1::RunPlan& plan) {
  if (plan.radio().blocked_size() > 0) {
    throw run::BadInput("ns-2's own channel has no blocked links");
  }
  if (!plan.nodes(0).shadowing_db().empty()) {
    throw run::BadInput("ns-2's own channel has no lasting shadowing");
  }
  // setdest wants every place strictly inside a field that starts at the origin.
  double shift = 0;
  for (const v1::NodePlan& node : plan.nodes()) {
    for (const v1::Waypoint& point : node.waypoints()) {
      const double least = std::min(point.x_m(), point.y_m());
      shift = std::max(shift, least <= 0 ? 1 - least : 0);
    }
  }
  for (const Station& station : m_stations) {
    const auto& points = station.plan->waypoints();
    NodePosition::Set(*station.node, points[0].x_m() + shift, points[0].y_m() + shift);
    for (int i = 1; i < points.size(); ++i) {
      const v1::Waypoint& from = points[i - 1];
      const v1::Waypoint& to = points[i];
      const double metres = std::hypot(to.x_m() - from.x_m(), to.y_m() - from.y_m());
      const double seconds = static_cast<double>(to.time_ns() - from.time_ns()) / 1e9;
      if (metres > 0 && seconds == 0) {
        throw run::BadInput("ns-2's own channel has no jumps");
      }
      if (metres > 0) {
        At(from.time_ns(), [node = station.node, &to, shift, speed = metres / seconds] {
          Eval(node->name(), "setdest", to.x_m() + shift, to.y_m() + shift, speed);
        });
      }
    }
  }
}

}  // namespace backhop::ns2
