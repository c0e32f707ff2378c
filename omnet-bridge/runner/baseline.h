#ifndef BACKHOP_OMNET_RUNNER_BASELINE_H
#define BACKHOP_OMNET_RUNNER_BASELINE_H

#include <functional>

#include "inet/queueing/function/PacketComparatorFunction.h"
#include "inet/routing/aodv/Aodv.h"

namespace backhop::omnet {

/**
 * `inet-aodv`: INET's AODV with its routing untouched. It signals the packets that it gives up, and
 * can go down while the rest of its host stays up.
 */
class BaselineAodv : public inet::aodv::Aodv {
 public:
  /** Visits the packets that wait for a route. */
  void ForEachHeld(const std::function<void(const inet::Packet&)>& visit) const;

 protected:
  void handleMessageWhenUp(omnetpp::cMessage* message) override;
  void handleMessageWhenDown(omnetpp::cMessage* message) override { delete message; }
  void handleCrashOperation(inet::LifecycleOperation* operation) override;
  Result datagramPreRoutingHook(inet::Packet* datagram) override;
  Result datagramLocalOutHook(inet::Packet* datagram) override;

 private:
  void SignalDrop(inet::Packet* datagram, inet::PacketDropReason reason);
  Result Refuse(inet::Packet* datagram);
};

/** Orders the MAC's queue as Backhop's own is: routing packets ahead of data. */
class ControlFirst : public inet::queueing::CPacketComparatorFunction {
 public:
  ControlFirst();
};

}  // namespace backhop::omnet

#endif  // BACKHOP_OMNET_RUNNER_BASELINE_H
