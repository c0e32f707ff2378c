#include "port.h"

#include <memory>
#include <utility>

#include "ns3/backhop-frame-tag.h"
#include "ns3/ipv4-l3-protocol.h"
#include "ns3/loopback-net-device.h"
#include "ns3/simulator.h"
#include "ns3/udp-header.h"
#include "ns3/udp-l4-protocol.h"

namespace ns3 {

using backhop_internal::Assemble;
using backhop_internal::IpTap;
using backhop_internal::IsFragment;
using backhop_internal::MacNumber;

struct BackhopPort::Held : backhop::Datagram {
  enum class Origin { kOwnStack, kOtherInterface, kUnicastFrame, kBroadcastFrame };

  Held(IpPacket ipPacket, Origin from) : packet(std::move(ipPacket)), origin(from) {
    const Ipv4Header& header = packet.header;
    source = header.GetSource().Get();
    destination = header.GetDestination().Get();
    ipProtocol = header.GetProtocol();
    sizeBytes = header.GetSerializedSize() + packet.payload->GetSize();
    // The agent knows only the radio: to it, a packet from a wire starts here, one hop older.
    local = from == Origin::kOwnStack || from == Origin::kOtherInterface;
    ttl = header.GetTtl() - (from == Origin::kOtherInterface ? 1 : 0);
  }

  IpPacket packet;
  Origin origin;
  uint64_t senderMac = 0;
  Time since = Now();
  bool sent = false;
};

BackhopPort::BackhopPort(BackhopRoutingProtocol& routing, const Radio& radio)
    : m_routing(routing),
      m_radio(radio),
      m_ownMac(MacNumber(radio.device->GetAddress())),
      m_node(routing.m_agent->GetSession().AddNode(radio.device->GetNode()->GetId(), *this,
                                                   routing.m_queueLength)),
      m_feed(
          DynamicCast<WifiNetDevice>(radio.device),
          [this](backhop::MacResult result) { m_node.Finished(result); },
          [this] { m_node.SendNext(); }),
      m_tap(IpTap::Install(routing.m_ipv4, radio, MakeCallback(&BackhopPort::OnFrame, this))) {}

void BackhopPort::Up(const Radio& radio, backhop::v1::NodeUp up) {
  m_radio = radio;
  up.set_address(radio.address.GetLocal().Get());
  up.set_mac(m_ownMac);
  m_node.Up(std::move(up));
}

void BackhopPort::OnFrame(Ptr<NetDevice> /*device*/, Ptr<const Packet> frame,
                          uint16_t /*etherType*/, const Address& from, const Address& /*to*/,
                          NetDevice::PacketType /*type*/) {
  const uint64_t senderMac = MacNumber(from);
  BackhopFrameTag tag;
  const bool fromBackhop = frame->PeekPacketTag(tag) && tag.senderMac == senderMac;
  if (fromBackhop && tag.nextHopMac != 0 && tag.nextHopMac != m_ownMac) {
    return;
  }
  const Ptr<Packet> payload = frame->Copy();
  payload->RemovePacketTag(tag);
  Ipv4Header header;
  if (Node::ChecksumEnabled()) {
    header.EnableChecksum();
  }
  payload->RemoveHeader(header);
  if (!m_node.IsUp() || !header.IsChecksumOk()) {
    m_tap->PassUp(frame, from);  // To be dropped there, with a trace.
    return;
  }

  const bool group = m_radio.IsGroup(header.GetDestination());
  Arrival arrival{senderMac, fromBackhop ? tag.nextHopMac == 0 : group,
                  backhop_internal::TakeAttached(*payload, header.GetPayloadSize())};
  const bool own = !group && m_routing.IsOwn(header.GetDestination());
  if ((group || own) && TakeControl(header, *payload, arrival)) {
    return;
  }
  if (!group) {
    m_routing.m_dataRxTrace(header, payload);
  }
  if (own) {
    TakeData({header, payload}, std::move(arrival));
    return;
  }
  // Through IP, where a protocol ranked above ours may take it.
  m_arrival = std::move(arrival);
  m_tap->PassUp(Assemble({header, payload}, {}), from);
  m_arrival.reset();
}

bool BackhopPort::TakeControl(const Ipv4Header& header, Packet& payload, const Arrival& arrival) {
  UdpHeader udp;
  if (header.GetProtocol() != UdpL4Protocol::PROT_NUMBER || IsFragment(header) ||
      payload.GetSize() < udp.GetSerializedSize()) {
    return false;
  }
  payload.PeekHeader(udp);
  if (!m_node.ListensOn(udp.GetDestinationPort())) {
    return false;
  }
  payload.RemoveAtStart(udp.GetSerializedSize());
  backhop::v1::Control& control = m_node.ReceiveControl(arrival.senderMac, arrival.broadcast);
  control.set_port(udp.GetDestinationPort());
  control.set_ttl(header.GetTtl());
  control.set_source(header.GetSource().Get());
  std::string& bytes = *control.mutable_payload();
  bytes.resize(payload.GetSize());
  payload.CopyData(reinterpret_cast<uint8_t*>(bytes.data()), bytes.size());
  return true;
}

void BackhopPort::TakeData(const IpPacket& packet, Arrival arrival) {
  auto held = std::make_shared<Held>(
      packet, arrival.broadcast ? Held::Origin::kBroadcastFrame : Held::Origin::kUnicastFrame);
  held->senderMac = arrival.senderMac;
  m_node.ReceiveData(arrival.senderMac, arrival.broadcast, std::move(held),
                     std::move(arrival.attached));
}

void BackhopPort::Route(const IpPacket& packet, Ptr<const NetDevice> from,
                        const Ipv4RoutingProtocol::UnicastForwardCallback& forward,
                        const Ipv4RoutingProtocol::ErrorCallback& fail) {
  m_forward = forward;
  m_fail = fail;
  if (m_arrival && from == m_radio.device) {
    TakeData(packet, *std::exchange(m_arrival, std::nullopt));
    return;
  }
  const bool own = DynamicCast<const LoopbackNetDevice>(from) != nullptr;
  if (!own && packet.header.GetTtl() <= 1) {
    m_tap->Expire(packet, forward);
    return;
  }
  for (IpPacket& piece : backhop_internal::Fragments(packet, m_radio.device->GetMtu())) {
    m_node.Originate(std::make_shared<Held>(
        std::move(piece), own ? Held::Origin::kOwnStack : Held::Origin::kOtherInterface));
  }
}

void BackhopPort::Send(const backhop::Frame& frame) {
  const backhop::v1::Transmit& transmit = frame.transmit;
  const IpPacket packet =
      frame.datagram ? PrepareData(static_cast<Held&>(*frame.datagram)) : PrepareControl(transmit);
  // Other stacks would each forward a unicast datagram that reached them in a frame for a group.
  const bool hide = m_routing.m_agent->HasForeignStations() &&
                    !m_radio.IsGroup(packet.header.GetDestination()) &&
                    (transmit.delivery() == backhop::v1::BROADCAST ||
                     transmit.delivery() == backhop::v1::UNICAST_UNACKNOWLEDGED);
  m_feed.Send(Assemble(packet, transmit.data().header()),
              hide ? IpTap::kPrivateEtherType : +Ipv4L3Protocol::PROT_NUMBER,
              packet.header.GetTos(), transmit);
}

BackhopPort::IpPacket BackhopPort::PrepareControl(const backhop::v1::Transmit& transmit) {
  const backhop::v1::Control& control = transmit.control();
  const Ipv4Address to = transmit.delivery() == backhop::v1::BROADCAST
                             ? m_radio.Broadcast()
                             : Ipv4Address(transmit.next_hop());
  IpPacket packet = backhop_internal::UdpDatagram(m_radio.address.GetLocal(), to, control.port(),
                                                  control.payload());
  packet.header.SetTtl(control.ttl());
  packet.header.SetIdentification(m_controlIdentification++);
  m_tap->TraceSent(packet);
  m_routing.m_controlTxTrace(packet.header, packet.payload);
  return packet;
}

BackhopPort::IpPacket BackhopPort::PrepareData(Held& held) {
  IpPacket packet = held.packet;
  packet.header.SetTtl(held.local ? held.ttl : held.ttl - 1);
  // A second try at the same hop is not another hop.
  if (held.origin != Held::Origin::kOwnStack && !held.sent && !m_forward.IsNull()) {
    m_tap->TraceForwarded(held.packet, m_forward);
  } else {
    m_tap->TraceSent(packet);
  }
  held.sent = true;
  m_routing.m_dataTxTrace(packet.header, packet.payload);
  return packet;
}

void BackhopPort::Deliver(backhop::Datagram& datagram) {
  const Held& held = static_cast<Held&>(datagram);
  m_tap->PassUp(Assemble(held.packet, {}), backhop_internal::MacAddress(held.senderMac));
}

void BackhopPort::Dropped(backhop::Datagram& datagram, backhop::v1::Drop::Reason reason,
                          bool lastCopy) {
  const Held& held = static_cast<Held&>(datagram);
  const IpPacket& packet = held.packet;
  m_routing.m_dropTrace(packet.header, packet.payload, static_cast<BackhopDropReason>(reason));
  if (!lastCopy || held.sent || m_forward.IsNull()) {
    return;
  }
  // FlowMonitor takes an IP drop as final, and would miss a copy that arrives after all: one whose
  // ACK was lost, say. So IP is told only where there can be no such copy. Nor is it
  // told of a packet that FlowMonitor has by default written off, and would count as lost twice.
  if (held.local && !IsFragment(packet.header) && Now() - held.since < Seconds(10)) {
    m_fail(packet.payload, packet.header, Socket::ERROR_NOROUTETOHOST);
  } else if (reason == backhop::v1::Drop::TTL_EXPIRED &&
             held.origin == Held::Origin::kUnicastFrame) {
    m_tap->Expire(packet, m_forward);
  }
}

std::vector<Ptr<const Packet>> BackhopPort::GetHeldPackets() const {
  std::vector<Ptr<const Packet>> packets;
  m_node.ForEachHeld([&packets](const backhop::Datagram& datagram) {
    packets.push_back(static_cast<const Held&>(datagram).packet.payload);
  });
  return packets;
}

}  // namespace ns3
