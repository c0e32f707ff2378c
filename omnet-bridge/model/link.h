#ifndef BACKHOP_OMNET_LINK_H
#define BACKHOP_OMNET_LINK_H

#include <functional>
#include <memory>
#include <set>

#include "model/coordination.h"
#include "model/ip.h"
#include "model/passage.h"

namespace backhop::omnet {

/**
 * The interface that a host routes on, whatever its MAC, and what becomes of the frames sent there.
 * INET has no signal for a frame that was sent. 802.11 signals one that leaves its frames in
 * progress, and the other MACs delete theirs.
 */
class Link : private omnetpp::cListener {
 public:
  using Finished = std::function<void(uint64_t id, MacResult result)>;

  /** @param owner runs a TaskMessage when it is due, and so calls `finished` */
  Link(omnetpp::cSimpleModule& owner, inet::NetworkInterface& interface, Finished finished);
  ~Link() override;

  inet::NetworkInterface& Interface() const { return m_interface; }
  bool IsWifi() const { return m_coordination != nullptr; }
  /** Null for a MAC other than 802.11. */
  Coordination* WifiCoordination() const { return m_coordination; }
  /** Whether the MAC sends a frame with kGroupBit once, and its neighbours take it. */
  bool HasGroups() const;
  bool Acknowledges() const;

  /** Returns the packet to hand to the interface. */
  PacketPtr Watch(const inet::Packet& packet, uint64_t id, v1::Delivery delivery);
  /** The node has restarted: no frame of its earlier life may go out. */
  void Restart();

 private:
  class Watched;

  void receiveSignal(omnetpp::cComponent* source, omnetpp::simsignal_t signal,
                     omnetpp::cObject* object, omnetpp::cObject* details) override;
  using cListener::receiveSignal;

  void OnSignal(omnetpp::simsignal_t signal, const inet::Packet& frame, const PassagePtr& passage);
  void FinishSoon(const PassagePtr& passage);

  omnetpp::cSimpleModule& m_owner;
  inet::NetworkInterface& m_interface;
  const omnetpp::cModule* m_mac;
  Coordination* m_coordination = nullptr;
  Finished m_finished;
  /** Those with no outcome yet. */
  std::set<PassagePtr> m_passages;
  /** Packets may outlive this link. */
  std::shared_ptr<Link*> m_self = std::make_shared<Link*>(this);
};

}  // namespace backhop::omnet

#endif  // BACKHOP_OMNET_LINK_H
