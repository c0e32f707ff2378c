#ifndef BACKHOP_OMNET_ROUTING_H
#define BACKHOP_OMNET_ROUTING_H

#include <functional>

#include "inet/common/Simsignals.h"
#include "inet/routing/base/RoutingProtocolBase.h"
#include "model/agent.h"
#include "model/ip.h"

namespace backhop::omnet {

class Dcf;

/** What comes with the packetDropped signal: INET's nearest reason, and the protocol's own. */
struct DropDetails : inet::PacketDropDetails {
  v1::Drop::Reason cause = v1::Drop::OTHER;
};

/** BackhopRouting.ned: one host's port to the session. */
class Routing : public inet::RoutingProtocolBase, private Port, private Ip::Router {
 public:
  /** Visits the data packets that the protocol holds, and those on their way to the air. */
  void ForEachHeld(const std::function<void(const inet::Packet&)>& visit) const;

 protected:
  int numInitStages() const override { return inet::NUM_INIT_STAGES; }
  void initialize(int stage) override;
  void preDelete(omnetpp::cComponent* root) override;
  void handleMessageWhenUp(omnetpp::cMessage* message) override;
  void handleMessageWhenDown(omnetpp::cMessage* message) override { handleMessageWhenUp(message); }
  void handleStartOperation(inet::LifecycleOperation* operation) override;
  void handleStopOperation(inet::LifecycleOperation*) override { m_node->Down(); }
  void handleCrashOperation(inet::LifecycleOperation*) override { m_node->Down(); }

 private:
  bool CanSend() const override { return true; }
  void Send(const Frame& frame) override;
  void Deliver(Datagram& datagram) override;
  void Dropped(Datagram& datagram, v1::Drop::Reason reason, bool lastCopy) override;

  const inet::NetworkInterface& Radio() const override { return *m_radio; }
  bool IsStation(inet::Ipv4Address address) const override;
  void Originate(PacketPtr datagram) override;
  PacketPtr Receive(PacketPtr datagram) override;

  void FindModules();
  void Join();
  v1::NodeUp ReadProtocol() const;
  void FinishSoon(MacResult result);
  void ExpectFrameInMac();

  Agent* m_agent = nullptr;
  Node* m_node = nullptr;
  Ip* m_ip = nullptr;
  Dcf* m_dcf = nullptr;
  const inet::NetworkInterface* m_radio = nullptr;
  /** From Send until the MAC has finished with that frame. */
  bool m_sending = false;
  uint16_t m_controlIdentification = 0;
};

}  // namespace backhop::omnet

#endif  // BACKHOP_OMNET_ROUTING_H
