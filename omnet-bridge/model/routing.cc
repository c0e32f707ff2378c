#include "model/routing.h"

#include <algorithm>
#include <utility>

#include "inet/common/ModuleAccess.h"
#include "inet/linklayer/common/MacAddressTag_m.h"
#include "inet/networklayer/common/L3AddressResolver.h"
#include "inet/networklayer/contract/IInterfaceTable.h"
#include "model/departures.h"
#include "model/protocol-choice.h"
#include "model/sensing.h"
#include "model/stop.h"
#include "model/task-message.h"

namespace backhop::omnet {
namespace {

const omnetpp::simsignal_t kControlSent = omnetpp::cComponent::registerSignal("controlSent");
const omnetpp::simsignal_t kDataSent = omnetpp::cComponent::registerSignal("dataSent");

constexpr int kEthernetPayloadBytes = 1500;

inet::PacketDropReason InetReason(v1::Drop::Reason reason) {
  switch (reason) {
    case v1::Drop::NO_ROUTE:
    case v1::Drop::LINK_BROKEN:
      return inet::NO_ROUTE_FOUND;
    case v1::Drop::RETRY_LIMIT:
      return inet::RETRY_LIMIT_REACHED;
    case v1::Drop::QUEUE_FULL:
    case v1::Drop::BUFFER_FULL:
      return inet::QUEUE_OVERFLOW;
    case v1::Drop::BUFFER_TIMEOUT:
      return inet::LIFETIME_EXPIRED;
    case v1::Drop::TTL_EXPIRED:
      return inet::HOP_LIMIT_REACHED;
    case v1::Drop::DUPLICATE:
      return inet::DUPLICATE_DETECTED;
    case v1::Drop::NODE_DOWN:
      return inet::INTERFACE_DOWN;
    case v1::Drop::MALFORMED:
      return inet::INCORRECTLY_RECEIVED;
    default:
      return inet::OTHER_PACKET_DROP;
  }
}

}  // namespace

void Routing::initialize(int stage) {
  OrStop([this, stage] {
    if (stage == inet::INITSTAGE_LOCAL) {
      m_agent = &Agent::Get();
    } else if (stage == inet::INITSTAGE_NETWORK_LAYER) {
      FindModules();
    } else if (stage == inet::INITSTAGE_ROUTING_PROTOCOLS) {
      Join();
    } else if (stage == inet::INITSTAGE_LAST) {
      for (const std::string& departure : DeparturesOf(*m_ip, *m_link, !m_macQueues)) {
        m_agent->Note(departure);
      }
    }
    RoutingProtocolBase::initialize(stage);
  });
}

void Routing::FindModules() {
  const std::string name = par("interface");
  m_radio = inet::getModuleFromPar<inet::IInterfaceTable>(par("interfaceTableModule"), this)
                ->findInterfaceByName(name.c_str());
  if (m_radio == nullptr) {
    throw BadInput("this host has no interface named '" + name + "'");
  }
  m_ip = dynamic_cast<Ip*>(findModuleByPath(par("networkProtocolModule")));
  if (m_ip == nullptr || m_ip->RoutedInterface() != nullptr) {
    throw BadInput("each BackhopRouting needs a BackhopIpv4 of its own as the host's ipv4.ip");
  }
  m_ip->Attach(*this);
  m_link.emplace(*this, *m_radio, [this](uint64_t id, MacResult result) {
    m_node->Finished(id, result);
    RoutesMayChange();
  });
}

void Routing::Join() {
  const omnetpp::intval_t queuePackets = par("queueLength");
  m_macQueues = queuePackets == -1;
  if (queuePackets < 1 && !m_macQueues) {
    throw BadInput("queueLength must be at least 1, or -1 for the MAC's own queues");
  }
  m_node = &m_agent->AddNode(*this, m_macQueues ? 0 : queuePackets);
  if (par("showRoutes")) {
    m_mirror.emplace(*this, m_ip->Table(), *m_radio, m_agent->BatchWindow(),
                     [this] { return m_agent->TableOf(*this); });
  }
}

// A host may be deleted while the simulation goes on.
void Routing::preDelete(omnetpp::cComponent* /*root*/) {
  if (m_node != nullptr && getSimulation()->getSimulationStage() != omnetpp::CTX_CLEANUP) {
    m_node->Remove();
    m_agent->Forget(*this);
  }
  m_link.reset();
}

void Routing::handleStartOperation(inet::LifecycleOperation* operation) {
  v1::NodeUp up;
  OrStop([&] { up = ReadProtocol(*this, *m_agent); });
  up.set_address(m_radio->getIpv4Address().getInt());
  if (up.address() == 0) {
    throw Stop(BadInput("the radio has no IPv4 address; does the network have a configurator?"));
  }
  up.set_mac(m_radio->getMacAddress().getInt());
  const uint64_t high = getRNG(0)->intRand();
  up.set_seed(high << 32 | getRNG(0)->intRand());
  m_agent->GetStations().Survey(*getParentModule());
  m_node->Up(std::move(up));
  if (operation != nullptr) {
    m_link->Restart();
  }
}

void Routing::GoDown() {
  m_node->Down();
  RoutesMayChange();
}

void Routing::RoutesMayChange() {
  if (m_mirror) {
    m_mirror->Touch(Gateway());
  }
}

void Routing::handleMessageWhenUp(omnetpp::cMessage* message) {
  OrStop([message] { TaskMessage::Run(message); });
}

uint32_t Routing::Gateway() const {
  if (!m_gateway) {
    const std::string name = par("gatewayAddress");
    inet::L3Address address;
    if (name.empty()) {
      m_gateway = 0;
    } else if (inet::L3AddressResolver().tryResolve(name.c_str(), address,
                                                    inet::L3AddressResolver::ADDR_IPv4)) {
      m_gateway = m_agent->GetStations().NameOf(address.toIpv4().getInt());
      if (*m_gateway == 0) {
        throw Stop(BadInput("gatewayAddress '" + name + "' is not a host of the ad hoc network"));
      }
    }
  }
  return m_gateway.value_or(0);
}

uint32_t Routing::NameOf(uint32_t address) const {
  if (const uint32_t name = m_agent->GetStations().NameOf(address)) {
    return name;
  }
  // A host of the ad hoc network that has not started is not outside it.
  const bool inside =
      inet::Ipv4Address::maskedAddrAreEqual(inet::Ipv4Address(address), m_radio->getIpv4Address(),
                                            m_radio->getIpv4Netmask()) &&
      !m_agent->GetStations().IsOutside(address);
  return inside || Gateway() == 0 ? address : Gateway();
}

bool Routing::IsStation(inet::Ipv4Address address) const {
  return m_agent->GetStations().Has(address.getInt());
}

bool Routing::EndsHere(inet::Ipv4Address address) const {
  return NameOf(address.getInt()) == m_radio->getIpv4Address().getInt();
}

std::shared_ptr<Held> Routing::Hold(PacketPtr datagram, bool fromOwnStack) const {
  auto held = std::make_shared<Held>(std::move(datagram), fromOwnStack);
  held->source = NameOf(held->source);
  held->destination = NameOf(held->destination);
  return held;
}

void Routing::Originate(PacketPtr datagram) {
  const std::shared_ptr<Held> held = Hold(std::move(datagram), true);
  if (m_agent->GetStations().IsOutside(held->destination)) {
    m_agent->Note(
        "a packet is for a wired host, which the protocol may not find. Name the ad hoc host that "
        "leads to it, as in **.backhop.gatewayAddress = \"host[0]\"");
  }
  m_node->Originate(held);
  RoutesMayChange();
}

PacketPtr Routing::Receive(PacketPtr datagram) {
  const auto addresses = datagram->getTag<inet::MacAddressInd>();
  const uint64_t sender = addresses->getSrcAddress().getInt();
  const inet::MacAddress receiver = addresses->getDestAddress();
  const auto header = datagram->peekAtFront<inet::Ipv4Header>();
  const inet::Ipv4Address destination = header->getDestAddress();
  const bool group = m_ip->IsGroup(destination);
  const bool broadcast = receiver.isBroadcast() || group;
  if (!broadcast && (receiver.getInt() & ~kGroupBit) != m_radio->getMacAddress().getInt()) {
    return nullptr;  // An unacknowledged unicast for another station.
  }
  const std::optional<double> signalDbm = SignalDbm(*datagram, sender);
  std::string attached = TakeAttached(*datagram);
  RoutesMayChange();
  if (group || destination == m_radio->getIpv4Address()) {
    if (m_node->ListensOn(UdpPortOf(*datagram))) {
      m_ip->SignalReceived(*datagram);
      ReadControl(*datagram, m_node->ReceiveControl(sender, broadcast, signalDbm));
      return nullptr;
    }
  }
  if (group) {
    return datagram;
  }
  if (!EndsHere(destination)) {
    if (m_ip->IsElsewhere(destination)) {
      return datagram;
    }
    m_ip->SignalReceived(*datagram);
  }
  m_node->ReceiveData(sender, broadcast, Hold(std::move(datagram), false), std::move(attached),
                      signalDbm);
  return nullptr;
}

std::optional<Motion> Routing::ReadMotion() { return MotionOf(*inet::getContainingNode(this)); }

std::optional<double> Routing::ReadJoules() { return JoulesOf(*inet::getContainingNode(this)); }

void Routing::PrepareSenses() {
  if (Coordination* coordination = m_link->WifiCoordination()) {
    coordination->onDecoded = [this](const inet::Packet& frame, const MacHeader& header) {
      if (const auto* data = dynamic_cast<const wifi::Ieee80211DataHeader*>(header.get())) {
        if (m_node->Senses(v1::SENSE_SIGNAL)) {
          m_signals[data->getTransmitterAddress().getInt()] = SignalDbmOf(frame);
        }
        Overhear(frame, *data);
      }
    };
  } else if (m_node->Senses(v1::SENSE_OVERHEARING)) {
    m_agent->Note("the protocol asks for overheard frames, which only Ieee80211Interface gives.");
  }
}

std::optional<double> Routing::SignalDbm(const inet::Packet& frame, uint64_t sender) const {
  if (!m_node->Senses(v1::SENSE_SIGNAL)) {
    return std::nullopt;
  }
  const auto noted = m_signals.find(sender);
  return noted != m_signals.end() ? noted->second : SignalDbmOf(frame);
}

void Routing::Overhear(const inet::Packet& frame, const wifi::Ieee80211DataHeader& header) {
  const uint64_t nextHop = header.getReceiverAddress().getInt() & ~kGroupBit;
  if (!m_node->Senses(v1::SENSE_OVERHEARING) || header.getReceiverAddress().isBroadcast() ||
      nextHop == m_radio->getMacAddress().getInt()) {
    return;
  }
  Enter_Method_Silent();
  if (header.getMoreFragments() || header.getFragmentNumber() != 0) {
    m_agent->Note("a packet that the MAC sends in fragments is not overheard.");
    return;
  }
  const uint64_t sender = header.getTransmitterAddress().getInt();
  const Node::Overheard overheard{sender, nextHop, SignalDbm(frame, sender)};
  for (PacketPtr& datagram : DatagramsIn(frame)) {
    if (m_ip->IsGroup(datagram->peekAtFront<inet::Ipv4Header>()->getDestAddress())) {
      continue;
    }
    std::string attached = TakeAttached(*datagram);
    if (m_node->IsControlPort(UdpPortOf(*datagram))) {
      ReadControl(*datagram, m_node->OverhearControl(overheard));
    } else {
      m_node->OverhearData(overheard, *Hold(std::move(datagram), false), std::move(attached));
    }
  }
  RoutesMayChange();
}

inet::MacAddress Routing::ReceiverOf(const v1::Transmit& transmit) {
  if (transmit.delivery() == v1::BROADCAST) {
    return inet::MacAddress::BROADCAST_ADDRESS;
  }
  if (transmit.delivery() == v1::UNICAST_UNACKNOWLEDGED) {
    // Only 802.11 can keep such a frame from a neighbour that runs other routing.
    if (m_link->IsWifi() || (m_link->HasGroups() && !m_agent->GetStations().HasForeign())) {
      return inet::MacAddress(transmit.next_hop_mac() | kGroupBit);
    }
    if (m_link->Acknowledges()) {
      m_agent->Note(
          "this MAC waits for an ACK of the protocol's unacknowledged unicasts too, which costs "
          "time where none comes. Ieee80211Interface does not.");
    }
  }
  return inet::MacAddress(transmit.next_hop_mac());
}

void Routing::Send(const Frame& frame) {
  Enter_Method_Silent();
  const v1::Transmit& transmit = frame.transmit;
  const inet::MacAddress receiver = ReceiverOf(transmit);
  // INET's AODV would look for a route to a subnet's broadcast address, so it is the limited one.
  const inet::Ipv4Address to = receiver.isBroadcast() ? inet::Ipv4Address::ALLONES_ADDRESS
                                                      : inet::Ipv4Address(transmit.next_hop());
  const PacketPtr packet =
      frame.datagram
          ? static_cast<Held&>(*frame.datagram).Forwarded(*m_ip, transmit.data().header())
          : ControlDatagram(transmit.control(), m_radio->getIpv4Address(), to,
                            m_controlIdentification++, *m_ip);
  if (!m_radio->isWireless() &&
      packet->getByteLength() > std::max(kEthernetPayloadBytes, m_radio->getMtu())) {
    throw BadInput(
        "a datagram and the protocol's header do not fit an Ethernet frame; leave room for the "
        "header, as with **.eth[*].mac.mtu = 1400B");
  }
  emit(frame.datagram ? kDataSent : kControlSent, packet.get());
  // Other stacks would each forward a unicast datagram that reached them in a frame for a group.
  const bool hide = m_agent->GetStations().HasForeign() && receiver.isMulticast() &&
                    (frame.datagram || !receiver.isBroadcast());
  if (hide && !m_link->IsWifi()) {
    m_agent->Note(
        "hosts that run other routing will forward the data that this protocol floods. With "
        "Ieee80211Interface they do not.");
  }
  m_ip->SendFrame(m_link->Watch(*packet, frame.id, transmit.delivery()), receiver,
                  hide && m_link->IsWifi());
  RoutesMayChange();
}

void Routing::Deliver(Datagram& datagram) {
  Enter_Method_Silent();
  m_ip->DeliverUp(static_cast<Held&>(datagram).Copy());
}

void Routing::Dropped(Datagram& datagram, v1::Drop::Reason reason, bool /*lastCopy*/) {
  Enter_Method_Silent();
  if (!datagram.local && (reason == v1::Drop::TTL_EXPIRED || reason == v1::Drop::NO_ROUTE)) {
    m_agent->Note(
        "a relay dropped a packet for its hop limit or for lack of a route, and sent no ICMP "
        "error as INET's IP would. To count such losses, record backhop's packetDropped.");
  }
  if (reason != v1::Drop::SPARE_COPY) {
    DropDetails details;
    details.setReason(InetReason(reason));
    details.cause = reason;
    emit(inet::packetDroppedSignal, static_cast<Held&>(datagram).packet.get(), &details);
  }
}

void Routing::ForEachHeld(const std::function<void(const inet::Packet&)>& visit) const {
  m_node->ForEachHeld(
      [&visit](const Datagram& datagram) { visit(*static_cast<const Held&>(datagram).packet); });
}

}  // namespace backhop::omnet
