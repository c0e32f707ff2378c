#include "ip-tap.h"

#include <utility>
#include <vector>

#include "ns3/arp-l3-protocol.h"
#include "ns3/ipv4-interface.h"
#include "ns3/ipv4-queue-disc-item.h"
#include "ns3/ipv6-l3-protocol.h"
#include "ns3/loopback-net-device.h"
#include "ns3/simulator.h"

namespace ns3::backhop_internal {

using IpHeaderTrace = TracedCallback<const Ipv4Header&, Ptr<const Packet>, uint32_t>;
using IpDropTrace = TracedCallback<const Ipv4Header&, Ptr<const Packet>, Ipv4L3Protocol::DropReason,
                                   Ptr<Ipv4>, uint32_t>;

IpTap::FrameTrace& TxTrace(Ipv4L3Protocol& ip);
IpTap::FrameTrace& RxTrace(Ipv4L3Protocol& ip);
IpHeaderTrace& UnicastForwardTrace(Ipv4L3Protocol& ip);
IpDropTrace& DropTrace(Ipv4L3Protocol& ip);

// ns-3 lets anyone connect to IPv4's traces, and nobody fire them. C++ lets an explicit
// instantiation name a private member, and the compiler checks its name and type.
template <IpTap::FrameTrace Ipv4L3Protocol::*Tx, IpTap::FrameTrace Ipv4L3Protocol::*Rx,
          IpHeaderTrace Ipv4L3Protocol::*Forward, IpDropTrace Ipv4L3Protocol::*Drop>
struct IpTraceReader {
  friend IpTap::FrameTrace& TxTrace(Ipv4L3Protocol& ip) { return ip.*Tx; }
  friend IpTap::FrameTrace& RxTrace(Ipv4L3Protocol& ip) { return ip.*Rx; }
  friend IpHeaderTrace& UnicastForwardTrace(Ipv4L3Protocol& ip) { return ip.*Forward; }
  friend IpDropTrace& DropTrace(Ipv4L3Protocol& ip) { return ip.*Drop; }
};
template struct IpTraceReader<&Ipv4L3Protocol::m_txTrace, &Ipv4L3Protocol::m_rxTrace,
                              &Ipv4L3Protocol::m_unicastForwardTrace, &Ipv4L3Protocol::m_dropTrace>;

TypeId IpTap::GetTypeId() {
  static const TypeId id =
      TypeId("ns3::BackhopIpTap").SetParent<TrafficControlLayer>().SetGroupName("Backhop");
  return id;
}

IpTap::IpTap(Ptr<Ipv4> ipv4, Node::ProtocolHandler handler,
             std::function<void(const IpPacket&)> originate)
    : m_ip(ipv4->GetObject<Ipv4L3Protocol>()),
      m_trafficControl(ipv4->GetObject<TrafficControlLayer>()),
      m_handler(std::move(handler)),
      m_originate(std::move(originate)) {
  m_ip->TraceConnectWithoutContext("SendOutgoing", MakeCallback(&IpTap::OnSendOutgoing, this));
}

// A node's handlers cannot consume a frame, and can be removed only by callback, which all of the
// stack's share. So all of those are removed, and the others put back.
void IpTap::Divert(const Interface& interface) {
  if (!m_diverted.insert(interface.device).second) {
    return;
  }
  m_ip->GetInterface(interface.index)->SetTrafficControl(this);
  const Ptr<Node> node = interface.device->GetNode();
  const auto ipv6 = node->GetObject<Ipv6>();
  std::vector<std::pair<Ptr<NetDevice>, uint16_t>> registered;
  for (uint32_t i = 0; i < node->GetNDevices(); ++i) {
    const Ptr<NetDevice> device = node->GetDevice(i);
    if (DynamicCast<LoopbackNetDevice>(device)) {
      continue;
    }
    if (m_ip->GetInterfaceForDevice(device) >= 0) {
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
    if (protocol != Ipv4L3Protocol::PROT_NUMBER || m_diverted.count(device) == 0) {
      node->RegisterProtocolHandler(stack, protocol, device);
    }
  }
  node->RegisterProtocolHandler(m_handler, Ipv4L3Protocol::PROT_NUMBER, interface.device);
  node->RegisterProtocolHandler(m_handler, kPrivateEtherType, interface.device);
}

void IpTap::CatchOwnPacket(Ptr<Ipv4Route> route, const Interface& detour) {
  m_ownRoute = route;
  m_detour = detour.index;
}

// IPv4 has finished the packet, and has yet to read its route. That is turned towards a device, by
// way of the broadcast address, which needs no ARP. So the packet comes to Send within this call.
void IpTap::OnSendOutgoing(const Ipv4Header& header, Ptr<const Packet> payload,
                           uint32_t interface) {
  const bool inUse = m_ownRoute && m_ownRoute->GetReferenceCount() > 1;
  if (interface != 0 || !inUse || m_ownRoute->GetDestination() != header.GetDestination() ||
      !m_ip->IsUp(m_detour)) {
    return;
  }
  m_ownRoute->SetOutputDevice(m_ip->GetNetDevice(m_detour));
  m_ownRoute->SetGateway(Ipv4Address::GetBroadcast());
  m_caught = IpPacket{header, payload};
  std::swap(TxTrace(*m_ip), m_txSetAside);
}

void IpTap::Send(Ptr<NetDevice> device, Ptr<QueueDiscItem> item) {
  if (!m_caught) {
    m_trafficControl->Send(device, item);
    return;
  }
  if (!StaticCast<Ipv4QueueDiscItem>(item)->GetHeader().IsLastFragment()) {
    return;
  }
  std::swap(TxTrace(*m_ip), m_txSetAside);
  m_ownRoute->SetOutputDevice(m_ip->GetNetDevice(0));
  m_ownRoute->SetGateway(Ipv4Address::GetLoopback());
  // Copied only here, when FlowMonitor too has seen it and has added its tag.
  Simulator::ScheduleWithContext(device->GetNode()->GetId(), Time(0), &IpTap::Originate, this,
                                 IpPacket{m_caught->header, m_caught->payload->Copy()});
  m_caught.reset();
}

void IpTap::Receive(Ptr<NetDevice> device, Ptr<const Packet> packet, uint16_t protocol,
                    const Address& from, const Address& to, NetDevice::PacketType type) {
  m_trafficControl->Receive(device, packet, protocol, from, to, type);
}

void IpTap::PassUp(Ptr<NetDevice> device, Ptr<const Packet> datagram, const Address& from) {
  Receive(device, datagram, Ipv4L3Protocol::PROT_NUMBER, from, device->GetAddress(),
          NetDevice::PACKET_HOST);
}

void IpTap::TraceSent(const IpPacket& packet, const Interface& interface) {
  if (const FrameTrace& trace = TxTrace(*m_ip); !trace.IsEmpty()) {
    trace(Assemble(packet, {}), m_ip, interface.index);
  }
}

void IpTap::TraceReceived(const IpPacket& packet, const Interface& interface) {
  if (const FrameTrace& trace = RxTrace(*m_ip); !trace.IsEmpty()) {
    trace(Assemble(packet, {}), m_ip, interface.index);
  }
}

void IpTap::TraceForwarded(const IpPacket& packet, const Interface& interface) {
  const IpHeaderTrace& trace = UnicastForwardTrace(*m_ip);
  trace(packet.header, packet.payload, interface.index);
}

void IpTap::TraceUnroutable(const IpPacket& packet) {
  const IpDropTrace& trace = DropTrace(*m_ip);
  trace(packet.header, packet.payload, Ipv4L3Protocol::DROP_ROUTE_ERROR, m_ip, 0);
}

}  // namespace ns3::backhop_internal
