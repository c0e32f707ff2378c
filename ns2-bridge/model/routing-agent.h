#ifndef BACKHOP_NS2_MODEL_ROUTING_AGENT_H
#define BACKHOP_NS2_MODEL_ROUTING_AGENT_H

#include <functional>
#include <optional>
#include <string>

#include "model/envelope.h"
#include "model/mac-feed.h"
#include "model/ns2.h"

namespace backhop::ns2 {

/** Tcl's Agent/Backhop: a mobile node's routing agent, whose decisions are made in Java. */
class RoutingAgent : public Agent, private Port {
 public:
  using DropObserver = std::function<void(const Packet&, v1::Drop::Reason)>;

  RoutingAgent() : Agent(PT_MESSAGE) {}

  /** Takes the place of the protocol and parameters in Tcl's variables, before the start. */
  void Configure(v1::NodeUp protocol) { m_protocol = std::move(protocol); }
  void ObserveDrops(DropObserver observer) { m_onDrop = std::move(observer); }
  /** For a node that is moved by other means than ns-2's setdest. */
  void FollowMotion(std::function<Motion()> motion) { m_motion = std::move(motion); }

  /** Starts the protocol with no memory. */
  void Up();
  void Down() { m_node->Down(); }

  /** Visits the data packets that are buffered, queued or in the MAC. */
  void ForEachHeld(const std::function<void(const Packet&)>& visit) const;

  int command(int argc, const char* const* argv) override;
  /** From the node's own agents, or off the air. */
  void recv(Packet* packet, Handler* handler) override;

 private:
  struct Held;

  void Start();
  v1::NodeUp ReadProtocol();
  void FromLinkLayer(Packet* packet);
  void FromAir(Packet* packet, const Envelope::Contents& contents);
  void FromOwnAgent(Packet* packet);
  void Overhear(const Packet& frame, Mac802_11& mac);
  std::optional<double> SignalDbm(const Packet& frame) const;
  Packet* NewControlPacket(const v1::Transmit& transmit);

  bool CanSend() const override { return true; }
  void Send(const Frame& frame) override;
  void Deliver(Datagram& datagram) override;
  void Dropped(Datagram& datagram, v1::Drop::Reason reason, bool lastCopy) override;
  std::optional<Motion> ReadMotion() override;
  std::optional<double> ReadJoules() override;

  std::optional<v1::NodeUp> m_protocol;
  DropObserver m_onDrop;
  std::function<Motion()> m_motion;
  WirelessPhy* m_radio = nullptr;
  /** Hands packets to the node's agents, by port. */
  NsObject* m_ports = nullptr;
  /** The node's entry, which leads here through the trace. */
  NsObject* m_entry = nullptr;
  uint64_t m_mac = 0;
  std::optional<MacFeed> m_feed;
  /** Null until the start. */
  backhop::Node* m_node = nullptr;
};

}  // namespace backhop::ns2

#endif  // BACKHOP_NS2_MODEL_ROUTING_AGENT_H
