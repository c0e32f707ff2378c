#ifndef BACKHOP_MONITOR_REFUSAL_TAP_H
#define BACKHOP_MONITOR_REFUSAL_TAP_H

#include <functional>

#include "ns3/backhop-compat.h"
#include "ns3/ipv4-list-routing.h"
#include "ns3/ipv4.h"

namespace ns3::backhop_monitor {

/**
 * Stands in front of a node's routing, and passes everything on. A UDP socket that gets no route
 * fails the send and fires no trace, so there is no other place to see it.
 *
 * It shows itself as the node's list of protocols, or as a list of its one protocol, so that ns-3's
 * helpers find what they look for.
 */
class RefusalTap : public Ipv4ListRouting {
 public:
  using Listener = std::function<void(const Ipv4Header& header)>;

  static TypeId GetTypeId();
  static void Install(Ipv4& stack, Listener listener);

  RefusalTap(Ptr<Ipv4RoutingProtocol> routing, Listener listener);

  Ptr<Ipv4Route> RouteOutput(Ptr<Packet> packet, const Ipv4Header& header, Ptr<NetDevice> device,
                             Socket::SocketErrno& error) override;
  bool RouteInput(Ptr<const Packet> packet, const Ipv4Header& header, Ptr<const NetDevice> device,
                  backhop_compat::RouteInputCallback<UnicastForwardCallback> forward,
                  backhop_compat::RouteInputCallback<MulticastForwardCallback> multicast,
                  backhop_compat::RouteInputCallback<LocalDeliverCallback> deliver,
                  backhop_compat::RouteInputCallback<ErrorCallback> fail) override {
    return m_routing->RouteInput(packet, header, device, forward, multicast, deliver, fail);
  }
  void NotifyInterfaceUp(uint32_t interface) override { m_routing->NotifyInterfaceUp(interface); }
  void NotifyInterfaceDown(uint32_t interface) override {
    m_routing->NotifyInterfaceDown(interface);
  }
  void NotifyAddAddress(uint32_t interface, Ipv4InterfaceAddress address) override {
    m_routing->NotifyAddAddress(interface, address);
  }
  void NotifyRemoveAddress(uint32_t interface, Ipv4InterfaceAddress address) override {
    m_routing->NotifyRemoveAddress(interface, address);
  }
  /** The routing behind has been told already. */
  void SetIpv4(Ptr<Ipv4> /*stack*/) override {}
  void PrintRoutingTable(Ptr<OutputStreamWrapper> stream, Time::Unit unit) const override {
    m_routing->PrintRoutingTable(stream, unit);
  }

  void AddRoutingProtocol(Ptr<Ipv4RoutingProtocol> protocol, int16_t priority) override;
  uint32_t GetNRoutingProtocols() const override;
  Ptr<Ipv4RoutingProtocol> GetRoutingProtocol(uint32_t index, int16_t& priority) const override;

 private:
  /** Kept alive by m_list, or else by being aggregated with this. */
  Ipv4RoutingProtocol* m_routing;
  /** Null for a lone protocol. */
  Ptr<Ipv4ListRouting> m_list;
  Listener m_listener;
};

}  // namespace ns3::backhop_monitor

#endif  // BACKHOP_MONITOR_REFUSAL_TAP_H
