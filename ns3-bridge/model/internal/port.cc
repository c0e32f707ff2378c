#include "port.h"

#include <algorithm>
#include <memory>
#include <utility>

#include "ns3/backhop-frame-tag.h"
#include "ns3/ipv4-l3-protocol.h"
#include "ns3/loopback-net-device.h"
#include "ns3/simulator.h"
#include "ns3/socket.h"

namespace ns3 {

using backhop::MacResult;
using backhop_internal::Assemble;
using backhop_internal::IpTap;
using backhop_internal::IsFragment;
using backhop_internal::Outlet;

namespace {

/** As IPv4 does to what it forwards. */
Ptr<const Packet> WithPriorityOfTos(const backhop_internal::IpPacket& packet) {
  const Ptr<Packet> payload = packet.payload->Copy();
  SocketPriorityTag tag;
  payload->RemovePacketTag(tag);
  tag.SetPriority(Socket::IpTos2Priority(packet.header.GetTos()));
  if (tag.GetPriority() != 0) {
    payload->AddPacketTag(tag);
  }
  return payload;
}

void NoteUnusualPorts(BackhopAgent& agent, const std::string& protocol,
                      const std::vector<uint32_t>& ports) {
  constexpr uint32_t kAodvPort = 654;
  constexpr uint32_t kLoadngPort = 269;
  if (ports == std::vector{kAodvPort} || ports == std::vector{kLoadngPort}) {
    return;
  }
  std::string list;
  for (const uint32_t port : ports) {
    list += (list.empty() ? "" : " and ") + std::to_string(port);
  }
  agent.Note(protocol + " sends its control packets on UDP port" + (ports.size() > 1 ? "s " : " ") +
             list + ". A program that counts overhead by port must count " +
             (ports.size() > 1 ? "them all" : "that one") + ", or call BackhopIsControl(packet)");
}

}  // namespace

struct BackhopPort::Held : backhop::Datagram {
  IpPacket packet;
  Origin origin = Origin::kOwnStack;
  Ptr<NetDevice> device;
  Address from;
  Time since = Now();
  bool sent = false;
};

BackhopPort::BackhopPort(BackhopRoutingProtocol& routing)
    : m_routing(routing),
      m_node(routing.m_agent->GetSession().AddNode(routing.m_ipv4->GetObject<Node>()->GetId(),
                                                   *this, routing.GetQueueLength())),
      m_outlets(routing.m_ipv4),
      m_tap(CreateObject<IpTap>(
          routing.m_ipv4, MakeCallback(&BackhopPort::OnFrame, this),
          [this](const IpPacket& packet) { Originate(packet, Origin::kOwnStack); })) {}

void BackhopPort::Update(const std::vector<Interface>& interfaces, bool singleQueue) {
  m_outlets.Update(interfaces, singleQueue, [this] { m_node.SendNext(); });
  for (const Interface& interface : interfaces) {
    m_tap->Divert(interface);
  }
  PrepareSenses();
}

std::optional<backhop::Motion> BackhopPort::ReadMotion() {
  return backhop_internal::MotionOf(*m_identity.device->GetNode());
}

std::optional<double> BackhopPort::ReadJoules() {
  return backhop_internal::JoulesOf(*m_identity.device->GetNode());
}

void BackhopPort::PrepareSenses() {
  if (!m_node.Senses(backhop::v1::SENSE_SIGNAL) && !m_node.Senses(backhop::v1::SENSE_OVERHEARING)) {
    return;
  }
  for (const Outlet* outlet : m_outlets.All()) {
    const Ptr<NetDevice> device = outlet->GetInterface().device;
    if (const Ptr<WifiNetDevice> wifi = backhop_internal::AsWifi(device)) {
      m_watches.try_emplace(device, wifi, m_node,
                            [this, outlet](const backhop::Node::Overheard& frame,
                                           const IpPacket& packet, std::string attached) {
                              if (m_outlets.IsUp(*outlet)) {
                                Overhear(frame, packet, std::move(attached));
                              }
                            });
    } else {
      m_routing.m_agent->Note("a device that is not Wi-Fi gives " + m_routing.m_protocol +
                              " no signal strengths and no overheard frames");
    }
  }
}

void BackhopPort::Overhear(backhop::Node::Overheard frame, const IpPacket& packet,
                           std::string attached) {
  for (uint64_t* mac : {&frame.senderMac, &frame.nextHopMac}) {
    if (const backhop_internal::Station* station = GetDirectory().WithMac(*mac)) {
      *mac = station->Mac();
    }
  }
  if (frame.senderMac == m_identity.mac || frame.nextHopMac == m_identity.mac) {
    return;  // From or for another of this node's own interfaces.
  }
  const std::optional<uint16_t> port = backhop_internal::UdpPortOf(packet);
  if (port && m_node.IsControlPort(*port)) {
    ReadControl(packet, *port, m_node.OverhearControl(frame));
  } else {
    m_node.OverhearData(frame, *Hold(packet, Origin::kUnicastFrame), std::move(attached));
  }
}

void BackhopPort::Up(const Interface& identity, backhop::v1::NodeUp up) {
  m_identity = identity;
  up.set_address(identity.address.GetLocal().Get());
  up.set_mac(identity.mac);
  m_node.Up(std::move(up));
}

const backhop_internal::Directory& BackhopPort::GetDirectory() const {
  return m_routing.m_agent->GetDirectory();
}

std::shared_ptr<BackhopPort::Held> BackhopPort::Hold(const IpPacket& packet, Origin origin) const {
  const Ipv4Header& header = packet.header;
  auto held = std::make_shared<Held>();
  held->packet = packet;
  held->origin = origin;
  held->device = m_identity.device;
  held->source = GetDirectory().IdentityOf(header.GetSource()).Get();
  held->destination = GetDirectory().IdentityOf(header.GetDestination()).Get();
  held->ipProtocol = header.GetProtocol();
  held->sizeBytes = header.GetSerializedSize() + packet.payload->GetSize();
  // To the agent, a packet from a host that runs no protocol starts here, one hop older.
  held->local = origin == Origin::kOwnStack || origin == Origin::kOtherRouting;
  held->ttl = header.GetTtl() - (origin == Origin::kOtherRouting ? 1 : 0);
  return held;
}

void BackhopPort::OnFrame(Ptr<NetDevice> device, Ptr<const Packet> frame, uint16_t /*etherType*/,
                          const Address& from, const Address& /*to*/,
                          NetDevice::PacketType /*type*/) {
  Outlet* outlet = m_outlets.Of(*device);
  if (outlet == nullptr) {
    m_tap->PassUp(device, frame, from);
    return;
  }
  const Interface& interface = outlet->GetInterface();
  const uint64_t senderMac = backhop_internal::MacNumber(from);
  BackhopFrameTag tag;
  const bool fromBackhop = frame->PeekPacketTag(tag) && tag.senderMac == senderMac;
  if (fromBackhop && tag.nextHopMac != 0 && tag.nextHopMac != interface.mac) {
    return;
  }
  const Ptr<Packet> payload = frame->Copy();
  Ipv4Header header = backhop_internal::Checksummed({});
  const uint32_t attachedBytes = fromBackhop ? tag.attachedBytes : 0;
  payload->RemovePacketTag(tag);
  payload->RemoveHeader(header);
  if (!m_node.IsUp() || !m_outlets.IsUp(*outlet) || !header.IsChecksumOk()) {
    m_tap->PassUp(device, frame, from);  // To be dropped there, with a trace.
    return;
  }
  const backhop_internal::Station* sender = GetDirectory().WithMac(senderMac);
  if (fromBackhop && sender != nullptr && sender->Mac() == m_identity.mac) {
    return;  // From another of this node's own interfaces, which is no neighbour.
  }
  outlet->NoteHeard(senderMac);

  const bool group = interface.IsGroup(header.GetDestination());
  const auto watch = m_watches.find(device);
  Arrival arrival{device,
                  from,
                  sender != nullptr ? sender->Mac() : senderMac,
                  fromBackhop ? tag.nextHopMac == 0 : group,
                  backhop_internal::TakeAttached(*payload, header.GetPayloadSize(), attachedBytes),
                  watch != m_watches.end() ? watch->second.SignalDbm(senderMac) : std::nullopt};
  const IpPacket packet{header, payload};
  const bool own = !group && m_routing.IsOwn(header.GetDestination());
  if ((group || own) && TakeControl(packet, arrival, interface)) {
    return;
  }
  // On a cable, a static route or a plain host may have sent it, and no protocol.
  const bool routed =
      !group && (fromBackhop || interface.adHoc || (sender != nullptr && !sender->runsBackhop));
  if (routed) {
    m_routing.m_dataRxTrace(header, payload);
    if (own) {
      TakeData(packet, std::move(arrival));
      return;
    }
    m_arrival = std::move(arrival);
  }
  // Through IP, where a protocol ranked above ours may take it.
  m_tap->PassUp(device, Assemble(packet, {}), from);
  m_arrival.reset();
}

bool BackhopPort::TakeControl(const IpPacket& packet, const Arrival& arrival,
                              const Interface& interface) {
  const std::optional<uint16_t> port = backhop_internal::UdpPortOf(packet);
  if (!port || !m_node.ListensOn(*port)) {
    return false;
  }
  m_tap->TraceReceived(packet, interface);
  ReadControl(packet, *port,
              m_node.ReceiveControl(arrival.senderMac, arrival.broadcast, arrival.signalDbm));
  return true;
}

void BackhopPort::ReadControl(const IpPacket& packet, uint16_t port,
                              backhop::v1::Control& control) const {
  constexpr std::size_t kUdpHeaderBytes = 8;
  control.set_port(port);
  control.set_ttl(packet.header.GetTtl());
  control.set_source(GetDirectory().IdentityOf(packet.header.GetSource()).Get());
  std::string& bytes = *control.mutable_payload();
  bytes.resize(packet.payload->GetSize());
  packet.payload->CopyData(reinterpret_cast<uint8_t*>(bytes.data()), bytes.size());
  bytes.erase(0, kUdpHeaderBytes);
}

void BackhopPort::TakeData(const IpPacket& packet, Arrival arrival) {
  auto held = Hold(packet, arrival.broadcast ? Origin::kBroadcastFrame : Origin::kUnicastFrame);
  held->device = arrival.device;
  held->from = arrival.from;
  m_node.ReceiveData(arrival.senderMac, arrival.broadcast, std::move(held),
                     std::move(arrival.attached), arrival.signalDbm);
}

void BackhopPort::ExpectOwnPacket(Ptr<Ipv4Route> route) {
  for (const Outlet* outlet : m_outlets.All()) {
    if (m_outlets.IsUp(*outlet)) {
      m_tap->CatchOwnPacket(route, outlet->GetInterface());
      return;
    }
  }
}

void BackhopPort::Route(const IpPacket& packet, Ptr<const NetDevice> from,
                        const Ipv4RoutingProtocol::UnicastForwardCallback& forward) {
  m_forward = forward;
  if (m_arrival && from == m_arrival->device) {
    TakeData(packet, *std::exchange(m_arrival, std::nullopt));
  } else if (DynamicCast<const LoopbackNetDevice>(from)) {
    Originate(packet, Origin::kOwnStack);
  } else if (packet.header.GetTtl() > 1) {
    Originate(packet, Origin::kOtherRouting);
  } else {
    Expire(packet);
  }
}

void BackhopPort::Originate(const IpPacket& packet, Origin origin) {
  for (const IpPacket& piece : backhop_internal::Fragments(packet, m_identity.device->GetMtu())) {
    m_node.Originate(Hold(piece, origin));
  }
}

void BackhopPort::Expire(IpPacket packet) {
  packet.header.SetTtl(1);
  m_forward(backhop_internal::MakeRoute(m_identity.address.GetLocal(), Ipv4Address::GetBroadcast(),
                                        Ipv4Address::GetBroadcast(), m_identity.device),
            packet.payload, packet.header);
}

std::vector<BackhopPort::Leg> BackhopPort::LegsOf(const backhop::Frame& frame) const {
  const Ipv4Address destination =
      frame.datagram ? static_cast<Held&>(*frame.datagram).packet.header.GetDestination()
                     : Ipv4Address(frame.transmit.next_hop());
  return m_outlets.LegsOf(frame.transmit, destination, GetDirectory());
}

std::optional<BackhopPort::Leg> BackhopPort::WayTo(Ipv4Address nextHop,
                                                   Ipv4Address destination) const {
  const backhop_internal::Station* station = GetDirectory().WithAddress(nextHop);
  if (station == nullptr) {
    return std::nullopt;
  }
  backhop::v1::Transmit transmit;
  transmit.set_delivery(backhop::v1::UNICAST_ACKNOWLEDGED);
  transmit.set_next_hop(nextHop.Get());
  transmit.set_next_hop_mac(station->Mac());
  const std::vector<Leg> legs = m_outlets.LegsOf(transmit, destination, GetDirectory());
  return legs.empty() ? std::nullopt : std::optional(legs.front());
}

bool BackhopPort::CanSend() const {
  const std::vector<Outlet*>& outlets = m_outlets.All();
  return std::all_of(outlets.begin(), outlets.end(), std::mem_fn(&Outlet::HasRoom));
}

bool BackhopPort::HasOwnQueue(const backhop::Frame& frame) const {
  if (m_outlets.All().size() == 1) {
    return !m_outlets.All().front()->HasSingleQueue();
  }
  const std::vector<Leg> legs = LegsOf(frame);
  return std::none_of(legs.begin(), legs.end(),
                      [](const Leg& leg) { return leg.outlet->HasSingleQueue(); });
}

void BackhopPort::Send(const backhop::Frame& frame) {
  const backhop::v1::Transmit& transmit = frame.transmit;
  struct Progress {
    int framesOut = 0;
    std::optional<MacResult> result;
  };
  // A broadcast needs one of its interfaces, and a unicast all of its fragments.
  const bool anyWillDo = transmit.delivery() == backhop::v1::BROADCAST;
  const auto progress = std::make_shared<Progress>();
  const auto finished = [this, id = frame.id, progress, anyWillDo](MacResult result) {
    if (!progress->result || (result == MacResult::kSent) == anyWillDo) {
      progress->result = result;
    }
    if (--progress->framesOut == 0) {
      Finished(id, *progress->result);
    }
  };
  for (const Leg& leg : LegsOf(frame)) {
    std::vector<IpPacket> packets = frame.datagram
                                        ? PrepareData(static_cast<Held&>(*frame.datagram),
                                                      !transmit.data().header().empty(), leg)
                                        : std::vector{PrepareControl(transmit.control(), leg)};
    for (IpPacket& packet : packets) {
      m_tap->TraceSent(packet, leg.outlet->GetInterface());
      (frame.datagram ? m_routing.m_dataTxTrace : m_routing.m_controlTxTrace)(packet.header,
                                                                              packet.payload);
      backhop_internal::Outgoing outgoing = Addressed(std::move(packet), transmit, leg);
      outgoing.finished = finished;
      ++progress->framesOut;
      leg.outlet->Send(std::move(outgoing));
    }
  }
  if (progress->framesOut == 0) {
    // Its interface is down, which to the protocol is a frame that nobody heard.
    Simulator::ScheduleNow(&BackhopPort::Finished, this, frame.id, MacResult::kRetryLimit);
  }
}

BackhopPort::IpPacket BackhopPort::PrepareControl(const backhop::v1::Control& control,
                                                  const Leg& leg) {
  if (!std::exchange(m_portsNoted, true)) {
    NoteUnusualPorts(*m_routing.m_agent, m_routing.m_protocol, m_node.ControlPorts());
  }
  IpPacket packet = backhop_internal::UdpDatagram(leg.outlet->GetInterface().address.GetLocal(),
                                                  leg.to, control.port(), control.payload());
  packet.header.SetTtl(control.ttl());
  packet.header.SetIdentification(m_controlIdentification++);
  return packet;
}

std::vector<BackhopPort::IpPacket> BackhopPort::PrepareData(Held& held, bool hasAttached,
                                                            const Leg& leg) {
  const Interface& interface = leg.outlet->GetInterface();
  IpPacket packet = held.packet;
  packet.header.SetTtl(held.local ? held.ttl : held.ttl - 1);
  if (held.origin != Origin::kOwnStack) {
    packet.payload = WithPriorityOfTos(packet);
    // A second try at the same hop is not another hop.
    if (!held.sent) {
      m_tap->TraceForwarded(packet, interface);
    }
  }
  held.sent = true;
  const uint32_t mtu = interface.device->GetMtu();
  if (hasAttached && held.sizeBytes > mtu) {
    // The next hop would take fragments with the same header for duplicates.
    m_routing.m_agent->Note("a relay sends packets whole over a link whose MTU is " +
                            std::to_string(mtu) + ", because " + m_routing.m_protocol +
                            " gives each a header. Send packets that fit, or raise that MTU");
    return {packet};
  }
  return backhop_internal::Fragments(packet, mtu);
}

backhop_internal::Outgoing BackhopPort::Addressed(IpPacket packet,
                                                  const backhop::v1::Transmit& transmit,
                                                  const Leg& leg) const {
  const Interface& interface = leg.outlet->GetInterface();
  const backhop::v1::Delivery delivery = transmit.delivery();
  // Other stacks would each forward a unicast datagram that reached them in a frame for a group.
  const bool forGroup = delivery == backhop::v1::BROADCAST ||
                        (delivery == backhop::v1::UNICAST_UNACKNOWLEDGED && interface.adHoc);
  const bool hide = forGroup && GetDirectory().HasForeign(interface.adHoc) &&
                    !interface.device->IsPointToPoint() &&
                    !interface.IsGroup(packet.header.GetDestination());
  backhop_internal::Outgoing outgoing;
  outgoing.packet = std::move(packet);
  outgoing.attached = transmit.data().header();
  outgoing.etherType = hide ? IpTap::kPrivateEtherType : +Ipv4L3Protocol::PROT_NUMBER;
  outgoing.receiver = leg.receiver;
  outgoing.delivery = delivery;
  outgoing.tag.senderMac = interface.mac;
  outgoing.tag.nextHopMac = leg.mac;
  outgoing.tag.control = transmit.has_control();
  outgoing.tag.attachedBytes = outgoing.attached.size();
  return outgoing;
}

void BackhopPort::Deliver(backhop::Datagram& datagram) {
  const Held& held = static_cast<Held&>(datagram);
  m_tap->PassUp(held.device, Assemble(held.packet, {}), held.from);
}

void BackhopPort::Dropped(backhop::Datagram& datagram, backhop::v1::Drop::Reason reason,
                          bool lastCopy) {
  const Held& held = static_cast<Held&>(datagram);
  const IpPacket& packet = held.packet;
  m_routing.m_dropTrace(packet.header, packet.payload, static_cast<BackhopDropReason>(reason));
  if (!lastCopy || held.sent) {
    return;
  }
  // FlowMonitor takes an IP drop as final, and would miss a copy that arrives after all: one whose
  // ACK was lost, say. So IP is told only where there can be no such copy. Nor is it
  // told of a packet that FlowMonitor has by default written off, and would count as lost twice.
  if (held.local && !IsFragment(packet.header) && Now() - held.since < Seconds(10)) {
    m_tap->TraceUnroutable(packet);
  } else if (reason == backhop::v1::Drop::TTL_EXPIRED && held.origin == Origin::kUnicastFrame &&
             !m_forward.IsNull()) {
    Expire(packet);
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
