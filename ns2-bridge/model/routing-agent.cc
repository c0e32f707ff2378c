#include "model/routing-agent.h"

#include <algorithm>
#include <memory>
#include <string_view>
#include <utility>

#include "model/addresses.h"
#include "model/interpreter.h"
#include "model/layout.h"
#include "model/mac-access.h"
#include "model/reach.h"
#include "model/sensing.h"
#include "model/shared-session.h"
#include "model/trace-format.h"

namespace backhop::ns2 {
namespace {

constexpr int kUdpHeaderBytes = 8;

Factory<RoutingAgent> g_routingAgentFactory("Agent/Backhop");

bool IsTcp(Packet& packet) {
  const packet_t type = HDR_CMN(&packet)->ptype();
  return type == PT_TCP || type == PT_ACK;
}

void ReadControl(const Packet& packet, const Envelope::Contents& contents, v1::Control& control) {
  control.set_port(contents.controlPort);
  control.set_ttl(HDR_IP(&packet)->ttl());
  control.set_source(Ipv4Of(HDR_IP(&packet)->saddr()));
  control.set_payload(contents.bytes);
}

}  // namespace

struct RoutingAgent::Held : Datagram {
  Held(Packet* owned, bool fromOwnAgent) : packet(owned) {
    hdr_ip& ip = *HDR_IP(packet);
    source = Ipv4Of(ip.saddr());
    destination = Ipv4Of(ip.daddr());
    ipProtocol = IsTcp(*packet) ? IPPROTO_TCP : IPPROTO_UDP;
    ttl = std::clamp(ip.ttl(), 0, 255);
    sizeBytes = HDR_CMN(packet)->size();
    local = fromOwnAgent;
  }
  Held(const Held&) = delete;
  Held& operator=(const Held&) = delete;
  ~Held() override { Packet::free(packet); }

  Packet* packet;
};

int RoutingAgent::command(int argc, const char* const* argv) {
  const std::string_view verb = argc > 1 ? argv[1] : "";
  if (argc == 2 && verb == "start") {
    OrExit([this] { Start(); });
  } else if (argc == 2 && verb == "reset-state") {  // From `$node off`.
    OrExit([this] { m_node != nullptr ? Up() : void(); });
  } else if (argc == 3 && verb == "port-dmux") {
    OrExit([this, argv] { m_ports = &Lookup<NsObject>(argv[2]); });
  } else if (argc != 3 || verb != "tracetarget") {
    return Agent::command(argc, argv);
  }
  return TCL_OK;
}

void RoutingAgent::Start() {
  const std::string node = Eval(name(), "set node_");
  const std::string macName = Eval(node, "set mac_(0)");
  auto* mac = dynamic_cast<Mac802_11*>(TclObject::lookup(macName.c_str()));
  if (mac == nullptr) {
    throw BadInput("Backhop needs -macType Mac/802_11, not " + Eval(macName, "info class"));
  }
  if (static bool checked = false; !std::exchange(checked, true)) {
    CheckBoundField(*this, "ttl_", defttl_);
    CheckMacLayout(*mac);
    WarnOfUnequalReach();
  }
  if (!m_protocol) {
    m_protocol = ReadProtocol();
  }
  type_ = ControlPacketType(m_protocol->protocol());
  m_mac = MacOf(mac->addr());

  // Packets wait in bridge-core's queue, from which a protocol can take them back. ns-2's sees one
  // at a time, and holds one less than its limit.
  const std::string queue = Eval(node, "set ifq_(0)");
  const int limit = std::max(1, std::stoi(Eval(queue, "set limit_")));
  if (limit == 1) {
    Eval(queue, "set limit_ 2");
  }
  m_node = &SharedSession().AddNode(addr(), *this, limit);
  m_feed.emplace(
      Lookup<Connector>(queue), *mac, [this](MacResult result) { m_node->Finished(result); },
      [this, mac](const Packet& frame) { Overhear(frame, *mac); });
  m_radio = &Lookup<WirelessPhy>(Eval(node, "set netif_(0)"));
  if (!m_motion) {
    m_motion = [&mobile = Lookup<MobileNode>(node)] { return MotionOf(mobile); };
  }

  auto& linkLayer = Lookup<LL>(Eval(node, "set ll_(0)"));
  m_entry = linkLayer.uptarget();
  Eval(linkLayer.name(), "cmd up-target",
       Hook::Passing([this](Packet* packet, Handler*) { FromLinkLayer(packet); }).name());
  Up();
}

v1::NodeUp RoutingAgent::ReadProtocol() {
  v1::NodeUp protocol;
  protocol.set_protocol(Eval(name(), "set protocol_"));
  const std::string list = Eval(name(), "set parameters_");
  const std::vector<std::string> words = ListItems(list, "Agent/Backhop's parameters_");
  if (words.size() % 2 != 0) {
    throw BadInput("Agent/Backhop's parameters_ takes names and values, such as {radius 2}, not '" +
                   list + "'");
  }
  for (std::size_t i = 0; i < words.size(); i += 2) {
    v1::Setting& setting = *protocol.add_parameters();
    setting.set_name(words[i]);
    setting.set_value(words[i + 1]);
  }
  return protocol;
}

void RoutingAgent::Up() {
  v1::NodeUp up = *m_protocol;
  up.set_address(Ipv4Of(addr()));
  up.set_mac(m_mac);
  const uint64_t high = Random::random();
  up.set_seed(high << 32 | Random::random());
  m_node->Up(std::move(up));
}

void RoutingAgent::FromLinkLayer(Packet* packet) {
  hdr_ip& ip = *HDR_IP(packet);
  const Envelope::Contents* contents = Envelope::On(*packet);
  if (contents == nullptr) {
    // An application's broadcast, or from a node with another protocol.
    const bool ours = ip.daddr() == addr() || ip.daddr() == kEveryNode;
    if (ours && ip.dport() != RT_PORT) {
      m_ports->recv(packet);
    } else {
      drop(packet, DROP_RTR_NO_ROUTE);
    }
  } else if (contents->delivery != v1::BROADCAST && contents->nextHopMac != m_mac) {
    Packet::free(packet);
  } else if (contents->controlPort == 0 && ip.daddr() == addr()) {
    FromAir(packet, *contents);  // The node's entry would deliver it without asking.
  } else {
    m_entry->recv(packet);
  }
}

void RoutingAgent::recv(Packet* packet, Handler* /*handler*/) {
  if (m_node == nullptr) {
    drop(packet, DROP_RTR_NO_ROUTE);
  } else if (const Envelope::Contents* contents = Envelope::On(*packet)) {
    FromAir(packet, *contents);
  } else {
    FromOwnAgent(packet);
  }
}

void RoutingAgent::FromAir(Packet* packet, const Envelope::Contents& contents) {
  const uint64_t senderMac = contents.senderMac;
  const bool broadcast = contents.delivery == v1::BROADCAST;
  const std::optional<double> signalDbm = SignalDbm(*packet);
  if (contents.controlPort == 0) {
    std::string header = contents.bytes;
    HDR_CMN(packet)->size() -= static_cast<int>(header.size());
    Envelope::Remove(*packet);
    m_node->ReceiveData(senderMac, broadcast, std::make_shared<Held>(packet, false),
                        std::move(header), signalDbm);
    return;
  }
  if (m_node->IsUp() && m_node->ListensOn(contents.controlPort)) {
    ReadControl(*packet, contents, m_node->ReceiveControl(senderMac, broadcast, signalDbm));
  }
  Packet::free(packet);
}

void RoutingAgent::Overhear(const Packet& frame, Mac802_11& mac) {
  if (!m_node->Senses(v1::SENSE_OVERHEARING)) {
    return;
  }
  const Envelope::Contents* contents = Envelope::On(frame);
  if (contents == nullptr || contents->delivery == v1::BROADCAST || contents->nextHopMac == m_mac) {
    return;
  }
  const backhop::Node::Overheard overheard{contents->senderMac, contents->nextHopMac,
                                           SignalDbm(frame)};
  if (contents->controlPort != 0) {
    ReadControl(frame, *contents, m_node->OverhearControl(overheard));
    return;
  }
  Held datagram(frame.copy(), false);
  datagram.sizeBytes -= DataFrameOverheadBytes(mac) + contents->bytes.size();
  m_node->OverhearData(overheard, datagram, contents->bytes);
}

std::optional<double> RoutingAgent::SignalDbm(const Packet& frame) const {
  return m_node->Senses(v1::SENSE_SIGNAL) ? std::optional(SignalDbmOf(frame)) : std::nullopt;
}

std::optional<Motion> RoutingAgent::ReadMotion() { return m_motion(); }

std::optional<double> RoutingAgent::ReadJoules() { return JoulesOf(*m_radio); }

void RoutingAgent::FromOwnAgent(Packet* packet) {
  hdr_cmn& common = *HDR_CMN(packet);
  // As under ns-2's AODV: only TCP counts the IP header by itself.
  common.size() += IsTcp(*packet) ? 0 : IP_HDR_LEN;
  if (HDR_IP(packet)->daddr() == kEveryNode) {
    common.addr_type() = NS_AF_NONE;
    common.direction() = hdr_cmn::DOWN;
    target_->recv(packet);
  } else if (HDR_IP(packet)->daddr() == addr()) {
    drop(packet, DROP_RTR_ROUTE_LOOP);  // It was sent to this agent's own port.
  } else {
    m_node->Originate(std::make_shared<Held>(packet, true));
  }
}

Packet* RoutingAgent::NewControlPacket(const v1::Transmit& transmit) {
  Packet* packet = Packet::alloc();
  hdr_cmn& common = *HDR_CMN(packet);
  common.ptype() = type_;
  common.size() = IP_HDR_LEN + kUdpHeaderBytes;
  common.iface() = ANY_IFACE.value();
  hdr_ip& ip = *HDR_IP(packet);
  ip.saddr() = addr();
  ip.daddr() = transmit.delivery() == v1::BROADCAST ? kEveryNode : NodeOf(transmit.next_hop());
  ip.sport() = ip.dport() = RT_PORT;
  ip.ttl() = static_cast<int>(transmit.control().ttl());
  return packet;
}

void RoutingAgent::Send(const Frame& frame) {
  const v1::Transmit& transmit = frame.transmit;
  Envelope::Contents contents;
  contents.delivery = transmit.delivery();
  contents.senderMac = m_mac;
  contents.nextHopMac = transmit.next_hop_mac();
  Packet* packet = nullptr;
  if (frame.datagram) {
    const auto& held = static_cast<const Held&>(*frame.datagram);
    packet = held.packet->copy();
    HDR_IP(packet)->ttl() = static_cast<int>(held.local ? held.ttl : held.ttl - 1);
    contents.bytes = transmit.data().header();
  } else {
    packet = NewControlPacket(transmit);
    contents.controlPort = transmit.control().port();
    contents.bytes = transmit.control().payload();
  }
  hdr_cmn& common = *HDR_CMN(packet);
  common.size() += static_cast<int>(contents.bytes.size());
  common.direction() = hdr_cmn::DOWN;
  common.prev_hop_ = addr();
  // The link layer takes this kind of next hop for a MAC address, and so asks no ARP.
  common.addr_type() = NS_AF_ILINK;
  common.next_hop() =
      transmit.delivery() == v1::BROADCAST ? kEveryNode : MacIndexOf(transmit.next_hop_mac());
  Envelope::Seal(*packet, std::move(contents));
  target_->recv(packet);
}

void RoutingAgent::Deliver(Datagram& datagram) {
  m_ports->recv(static_cast<Held&>(datagram).packet->copy());
}

void RoutingAgent::Dropped(Datagram& datagram, v1::Drop::Reason reason, bool /*lastCopy*/) {
  const Packet& packet = *static_cast<Held&>(datagram).packet;
  if (m_onDrop) {
    m_onDrop(packet, reason);
  }
  if (reason == v1::Drop::QUEUE_FULL) {
    m_feed->TraceQueueDrop(packet.copy());
  } else if (const char* why = TracedReason(reason)) {
    drop(packet.copy(), why);
  }
}

void RoutingAgent::ForEachHeld(const std::function<void(const Packet&)>& visit) const {
  m_node->ForEachHeld(
      [&visit](const Datagram& datagram) { visit(*static_cast<const Held&>(datagram).packet); });
}

}  // namespace backhop::ns2
