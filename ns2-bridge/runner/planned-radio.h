// ns-2's own PHY and channel, with what a plan asks for and they lack.
#ifndef BACKHOP_NS2_RUNNER_PLANNED_RADIO_H
#define BACKHOP_NS2_RUNNER_PLANNED_RADIO_H

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include "backhop/v1/run.pb.h"
#include "model/ns2.h"
#include "run/waypoints.h"

namespace backhop::ns2 {

/** Sets up the model of ns-2's that has the plan's loss and fading, and returns its class. */
std::string PropagationFor(const v1::RadioPlan& radio);

/** Has a power and thresholds of its own, and can be switched off without an energy model. */
class PlannedPhy : public WirelessPhy {
 public:
  void Tune(const v1::RunPlan& plan, uint32_t node);
  void ObserveSending(std::function<void(const Packet&)> observer) {
    m_onAir = std::move(observer);
  }

  uint32_t Number() const { return m_number; }

  void sendDown(Packet* frame) override;
  int sendUp(Packet* frame) override;

 private:
  uint32_t m_number = 0;
  double m_unicastWatts = 0;
  std::function<void(const Packet&)> m_onAir;
};

/**
 * Gives a frame to the radios that may sense it, each after its propagation delay. ns-2's channel
 * copies it for all in a square around the sender, whose size it takes from the first to send, and
 * its list of nodes cannot follow a jump.
 */
class PlannedChannel : public WirelessChannel {
 public:
  /** Moves the radios' nodes as the plan says. With `stock_engine`, ns-2's own code does all. */
  void Follow(const v1::RunPlan& plan, const std::vector<PlannedPhy*>& radios);

  void recv(Packet* frame, Handler* sender) override;

 private:
  struct Station {
    const v1::NodePlan* plan;
    PlannedPhy* radio;
    MobileNode* node;
    double reachSquared;
    run::Course course;
    /** Empty, or by node whether this one's signals are kept from it. */
    std::vector<bool> blocked;
  };

  void MoveBySetdest(const v1::RunPlan& plan);

  std::vector<Station> m_stations;
  bool m_stock = false;
};

}  // namespace backhop::ns2

#endif  // BACKHOP_NS2_RUNNER_PLANNED_RADIO_H
