#include "model/sensing.h"

#include <algorithm>
#include <cmath>

namespace backhop::ns2 {
namespace {

struct Uncharged : WirelessPhy {
  /** ns-2 charges a radio for a quiet spell only at its next frame, or every ten seconds. */
  static double Joules(WirelessPhy& radio) {
    const double seconds = Scheduler::instance().clock() - radio.*&Uncharged::update_energy_time_;
    const double watts =
        radio.Is_sleeping() ? radio.*&Uncharged::P_sleep_ : radio.*&Uncharged::P_idle_;
    return radio.Is_node_on() ? std::max(0.0, seconds) * watts : 0;
  }
};

}  // namespace

Motion MotionOf(MobileNode& node) {
  Motion motion{};
  auto& [x, y, z] = motion.position;
  node.getLoc(&x, &y, &z);
  // A node that has arrived keeps the speed of its last setdest.
  if (x != node.destX() || y != node.destY()) {
    motion.velocity = {node.dX() * node.speed(), node.dY() * node.speed(), 0};
  }
  return motion;
}

std::optional<double> JoulesOf(WirelessPhy& radio) {
  const EnergyModel* battery = radio.node()->energy_model();
  if (battery == nullptr) {
    return std::nullopt;
  }
  return battery->energy() - Uncharged::Joules(radio);
}

double SignalDbmOf(const Packet& frame) { return 10 * std::log10(frame.txinfo_.RxPr) + 30; }

}  // namespace backhop::ns2
