#ifndef BACKHOP_OMNET_ROUTING_H
#define BACKHOP_OMNET_ROUTING_H

#include <functional>
#include <map>
#include <optional>

#include "inet/common/Simsignals.h"
#include "inet/routing/base/RoutingProtocolBase.h"
#include "model/agent.h"
#include "model/ip.h"
#include "model/link.h"
#include "model/route-mirror.h"
#include "model/wire.h"

namespace backhop::omnet {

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
  void handleStopOperation(inet::LifecycleOperation*) override { GoDown(); }
  void handleCrashOperation(inet::LifecycleOperation*) override { GoDown(); }

 private:
  bool CanSend() const override { return true; }
  bool HasOwnQueue(const Frame& /*frame*/) const override { return m_macQueues; }
  void Send(const Frame& frame) override;
  void Deliver(Datagram& datagram) override;
  void Dropped(Datagram& datagram, v1::Drop::Reason reason, bool lastCopy) override;
  std::optional<Motion> ReadMotion() override;
  std::optional<double> ReadJoules() override;
  void PrepareSenses() override;

  const inet::NetworkInterface& Radio() const override { return *m_radio; }
  bool IsStation(inet::Ipv4Address address) const override;
  bool EndsHere(inet::Ipv4Address address) const override;
  void Originate(PacketPtr datagram) override;
  PacketPtr Receive(PacketPtr datagram) override;

  void FindModules();
  void Join();
  void GoDown();
  void Overhear(const inet::Packet& frame, const wifi::Ieee80211DataHeader& header);
  std::optional<double> SignalDbm(const inet::Packet& frame, uint64_t sender) const;
  void RoutesMayChange();

  /** The address that the protocol routes by: an outside one is the gateway's. */
  uint32_t NameOf(uint32_t address) const;
  uint32_t Gateway() const;
  std::shared_ptr<Held> Hold(PacketPtr datagram, bool fromOwnStack) const;
  inet::MacAddress ReceiverOf(const v1::Transmit& transmit);

  Agent* m_agent = nullptr;
  Node* m_node = nullptr;
  Ip* m_ip = nullptr;
  inet::NetworkInterface* m_radio = nullptr;
  std::optional<Link> m_link;
  std::optional<RouteMirror> m_mirror;
  /** Looked up at its first use, since the gateway may start late. */
  mutable std::optional<uint32_t> m_gateway;
  /** By sender. 802.11 loses a frame's tags as it takes an aggregate apart or joins fragments. */
  std::map<uint64_t, std::optional<double>> m_signals;
  bool m_macQueues = false;
  uint16_t m_controlIdentification = 0;
};

}  // namespace backhop::omnet

#endif  // BACKHOP_OMNET_ROUTING_H
