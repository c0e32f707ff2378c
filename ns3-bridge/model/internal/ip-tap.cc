#include "ip-tap.h"

#include <utility>
#include <vector>

#include "ns3/arp-l3-protocol.h"
#include "ns3/ipv4-interface.h"
#include "ns3/ipv4-l3-protocol.h"
#include "ns3/ipv6-l3-protocol.h"
#include "ns3/loopback-net-device.h"

namespace ns3::backhop_internal {

TypeId IpTap::GetTypeId() {
  static const TypeId id =
      TypeId("ns3::BackhopIpTap").SetParent<TrafficControlLayer>().SetGroupName("Backhop");
  return id;
}

Ptr<IpTap> IpTap::Install(Ptr<Ipv4> ipv4, const Radio& radio, Node::ProtocolHandler handler) {
  const auto tap = CreateObject<IpTap>();
  tap->m_ipv4 = ipv4;
  tap->m_device = radio.device;
  tap->m_trafficControl = ipv4->GetObject<TrafficControlLayer>();
  tap->m_route = MakeRoute(radio.address.GetLocal(), Ipv4Address::GetBroadcast(),
                           Ipv4Address::GetBroadcast(), radio.device);
  ipv4->GetObject<Ipv4L3Protocol>()->GetInterface(radio.interface)->SetTrafficControl(tap);
  tap->DivertFrames(handler);
  return tap;
}

// A node's handlers cannot consume a frame, and can be removed only by callback, which all of the
// stack's share. So all of those are removed, and the others put back.
void IpTap::DivertFrames(Node::ProtocolHandler handler) {
  const Ptr<Node> node = m_device->GetNode();
  const auto ipv6 = node->GetObject<Ipv6>();
  std::vector<std::pair<Ptr<NetDevice>, uint16_t>> registered;
  for (uint32_t i = 0; i < node->GetNDevices(); ++i) {
    const Ptr<NetDevice> device = node->GetDevice(i);
    if (DynamicCast<LoopbackNetDevice>(device)) {
      continue;
    }
    if (m_ipv4->GetInterfaceForDevice(device) >= 0) {
      registered.emplace_back(device, +Ipv4L3Protocol::PROT_NUMBER);
      registered.emplace_back(device, +ArpL3Protocol::PROT_NUMBER);
    }
    if (ipv6 && ipv6->GetInterfaceForDevice(device) >= 0) {
      registered.emplace_back(device, +Ipv6L3Protocol::PROT_NUMBER);
    }
  }
  const Node::ProtocolHandler stack = MakeCallback(&TrafficControlLayer::Receive, m_trafficControl);
  for (std::size_t i = 0; i < registered.size(); ++i) {
    node->UnregisterProtocolHandler(stack);
  }
  for (const auto& [device, protocol] : registered) {
    const bool ours = device == m_device && protocol == Ipv4L3Protocol::PROT_NUMBER;
    node->RegisterProtocolHandler(ours ? handler : stack, protocol, device);
  }
  node->RegisterProtocolHandler(handler, kPrivateEtherType, m_device);
}

void IpTap::PassUp(Ptr<const Packet> datagram, const Address& from) {
  Receive(m_device, datagram, Ipv4L3Protocol::PROT_NUMBER, from, m_device->GetAddress(),
          NetDevice::PACKET_HOST);
}

void IpTap::TraceSent(const IpPacket& packet) {
  m_swallowing = true;
  m_ipv4->SendWithHeader(packet.payload->Copy(), packet.header, m_route);
  m_swallowing = false;
}

void IpTap::TraceForwarded(const IpPacket& packet,
                           const Ipv4RoutingProtocol::UnicastForwardCallback& forward) {
  m_swallowing = true;
  forward(m_route, packet.payload, packet.header);
  m_swallowing = false;
}

void IpTap::Expire(IpPacket packet, const Ipv4RoutingProtocol::UnicastForwardCallback& forward) {
  packet.header.SetTtl(1);
  forward(m_route, packet.payload, packet.header);
}

void IpTap::Send(Ptr<NetDevice> device, Ptr<QueueDiscItem> item) {
  if (!m_swallowing) {
    m_trafficControl->Send(device, item);
  }
}

void IpTap::Receive(Ptr<NetDevice> device, Ptr<const Packet> packet, uint16_t protocol,
                    const Address& from, const Address& to, NetDevice::PacketType type) {
  m_trafficControl->Receive(device, packet, protocol, from, to, type);
}

}  // namespace ns3::backhop_internal
