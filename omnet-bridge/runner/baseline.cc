#include "runner/baseline.h"

#include "runner/packet-marks.h"

namespace backhop::omnet {

void BaselineAodv::ForEachHeld(const std::function<void(const inet::Packet&)>& visit) const {
  for (const auto& [target, datagram] : targetAddressToDelayedPackets) {
    visit(*datagram);
  }
}

void BaselineAodv::SignalDrop(inet::Packet* datagram, inet::PacketDropReason reason) {
  inet::PacketDropDetails details;
  details.setReason(reason);
  emit(inet::packetDroppedSignal, datagram, &details);
}

void BaselineAodv::handleMessageWhenUp(omnetpp::cMessage* message) {
  if (const auto* wait = dynamic_cast<inet::aodv::WaitForRrep*>(message)) {
    const auto tries = addressToRreqRetries.find(wait->getDestAddr());
    if (tries != addressToRreqRetries.end() && tries->second == rreqRetries) {
      const auto [first, end] = targetAddressToDelayedPackets.equal_range(wait->getDestAddr());
      for (auto held = first; held != end; ++held) {
        SignalDrop(held->second, inet::NO_ROUTE_FOUND);
      }
    }
  }
  Aodv::handleMessageWhenUp(message);
}

// What IP and the routing table would do, were they to crash too.
void BaselineAodv::handleCrashOperation(inet::LifecycleOperation* operation) {
  for (const auto& [target, datagram] : targetAddressToDelayedPackets) {
    SignalDrop(datagram, inet::INTERFACE_DOWN);
    networkProtocol->dropQueuedDatagram(datagram);
  }
  while (routingTable->getNumRoutes() > 0) {
    routingTable->deleteRoute(routingTable->getRoute(0));
  }
  blacklist.clear();
  Aodv::handleCrashOperation(operation);
}

BaselineAodv::Result BaselineAodv::Refuse(inet::Packet* datagram) {
  Enter_Method_Silent();
  SignalDrop(datagram, inet::INTERFACE_DOWN);
  return DROP;
}

BaselineAodv::Result BaselineAodv::datagramPreRoutingHook(inet::Packet* datagram) {
  return isUp() ? Aodv::datagramPreRoutingHook(datagram) : Refuse(datagram);
}

BaselineAodv::Result BaselineAodv::datagramLocalOutHook(inet::Packet* datagram) {
  return isUp() ? Aodv::datagramLocalOutHook(datagram) : Refuse(datagram);
}

ControlFirst::ControlFirst()
    : CPacketComparatorFunction([](inet::Packet* one, inet::Packet* other) {
        return (Marks::Of(*one) ? 1 : 0) - (Marks::Of(*other) ? 1 : 0);
      }) {}

}  // namespace backhop::omnet
