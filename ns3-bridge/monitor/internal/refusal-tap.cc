#include "refusal-tap.h"

#include <utility>

#include "ns3/abort.h"
#include "ns3/ipv4-route.h"

namespace ns3::backhop_monitor {

TypeId RefusalTap::GetTypeId() {
  static const TypeId id =
      TypeId("ns3::BackhopRefusalTap").SetParent<Ipv4ListRouting>().SetGroupName("Backhop");
  return id;
}

void RefusalTap::Install(Ipv4& stack, Listener listener) {
  const Ptr<Ipv4RoutingProtocol> routing = stack.GetRoutingProtocol();
  const auto tap = CreateObject<RefusalTap>(routing, std::move(listener));
  if (!tap->m_list) {
    // So that GetRoutingProtocol()->GetObject<Protocol>() still finds it.
    routing->AggregateObject(tap);
  }
  stack.SetRoutingProtocol(tap);
}

RefusalTap::RefusalTap(Ptr<Ipv4RoutingProtocol> routing, Listener listener)
    : m_routing(PeekPointer(routing)),
      m_list(DynamicCast<Ipv4ListRouting>(routing)),
      m_listener(std::move(listener)) {}

Ptr<Ipv4Route> RefusalTap::RouteOutput(Ptr<Packet> packet, const Ipv4Header& header,
                                       Ptr<NetDevice> device, Socket::SocketErrno& error) {
  Ptr<Ipv4Route> route = m_routing->RouteOutput(packet, header, device, error);
  if (!route && packet) {
    m_listener(header);
  }
  return route;
}

void RefusalTap::AddRoutingProtocol(Ptr<Ipv4RoutingProtocol> protocol, int16_t priority) {
  NS_ABORT_MSG_IF(!m_list, "this node has no list routing to add a protocol to");
  m_list->AddRoutingProtocol(protocol, priority);
}

uint32_t RefusalTap::GetNRoutingProtocols() const {
  return m_list ? m_list->GetNRoutingProtocols() : 1;
}

Ptr<Ipv4RoutingProtocol> RefusalTap::GetRoutingProtocol(uint32_t index, int16_t& priority) const {
  priority = 0;
  return m_list ? m_list->GetRoutingProtocol(index, priority) : Ptr<Ipv4RoutingProtocol>(m_routing);
}

}  // namespace ns3::backhop_monitor
