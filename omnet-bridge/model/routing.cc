#include "model/routing.h"

#include <limits>
#include <utility>

#include "inet/common/ModuleAccess.h"
#include "inet/linklayer/common/MacAddressTag_m.h"
#include "inet/networklayer/contract/IInterfaceTable.h"
#include "model/dcf.h"
#include "model/stop.h"
#include "model/task-message.h"
#include "model/wire.h"

namespace backhop::omnet {
namespace {

const omnetpp::simsignal_t kControlSent = omnetpp::cComponent::registerSignal("controlSent");
const omnetpp::simsignal_t kDataSent = omnetpp::cComponent::registerSignal("dataSent");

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

inet::MacAddress ReceiverOf(const v1::Transmit& transmit) {
  if (transmit.delivery() == v1::BROADCAST) {
    return inet::MacAddress::BROADCAST_ADDRESS;
  }
  return inet::MacAddress(transmit.next_hop_mac() |
                          (transmit.delivery() == v1::UNICAST_UNACKNOWLEDGED ? kGroupBit : 0));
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
  m_dcf = dynamic_cast<Dcf*>(m_radio->findModuleByPath(".mac.dcf"));
  if (m_dcf == nullptr || m_radio->findModuleByPath(".mac.hcf") != nullptr) {
    throw BadInput("Backhop needs " + name +
                   " to be an Ieee80211Interface without QoS, whose mac.dcf is a BackhopDcf");
  }
  m_ip = dynamic_cast<Ip*>(findModuleByPath(par("networkProtocolModule")));
  if (m_ip == nullptr || m_ip->IsAttached()) {
    throw BadInput("each BackhopRouting needs a BackhopIpv4 of its own as the host's ipv4.ip");
  }
  m_ip->Attach(*this);
  m_dcf->SetFinished([this](MacResult result) { FinishSoon(result); });
}

void Routing::Join() {
  const omnetpp::intval_t queuePackets = par("queueLength");
  if (queuePackets < 1) {
    throw BadInput("queueLength must be at least 1");
  }
  m_node = &m_agent->AddNode(*this, queuePackets);
}

// A host may be deleted while the simulation goes on.
void Routing::preDelete(omnetpp::cComponent* /*root*/) {
  if (m_node != nullptr && getSimulation()->getSimulationStage() != omnetpp::CTX_CLEANUP) {
    m_node->Down();
    m_agent->Forget(*this);
  }
}

v1::NodeUp Routing::ReadProtocol() const {
  v1::NodeUp up;
  up.set_protocol(par("protocol").stdstringValue());
  const auto* map = dynamic_cast<omnetpp::cValueMap*>(par("protocolParameters").objectValue());
  if (map == nullptr) {
    throw Stop(BadInput("protocolParameters must be a map, such as {radius: 2}"));
  }
  for (const auto& [name, value] : map->getFields()) {
    v1::Setting& setting = *up.add_parameters();
    setting.set_name(name);
    setting.set_value(value.getType() == omnetpp::cValue::STRING ? value.stdstringValue()
                                                                 : value.str());
  }
  return up;
}

void Routing::handleStartOperation(inet::LifecycleOperation* operation) {
  v1::NodeUp up = ReadProtocol();
  up.set_address(m_radio->getIpv4Address().getInt());
  if (up.address() == 0) {
    throw Stop(BadInput("the radio has no IPv4 address; does the network have a configurator?"));
  }
  up.set_mac(m_radio->getMacAddress().getInt());
  const uint64_t high = getRNG(0)->intRand();
  up.set_seed(high << 32 | getRNG(0)->intRand());
  m_agent->NoteStation(up.address());
  m_node->Up(std::move(up));
  if (operation != nullptr) {
    m_dcf->Abandon();
  }
}

void Routing::FinishSoon(MacResult result) {
  Enter_Method_Silent();
  if (std::exchange(m_sending, false)) {
    scheduleAfter(0, new TaskMessage([this, result] { m_node->Finished(result); }));
  }
}

// An interface that is down drops a frame before its MAC sees it, and no outcome would ever come.
void Routing::ExpectFrameInMac() {
  auto* check = new TaskMessage([this] {
    if (!m_dcf->HasAwaitedFrame()) {
      FinishSoon(MacResult::kDiscarded);
    }
  });
  check->setSchedulingPriority(std::numeric_limits<short>::max());
  scheduleAfter(0, check);
}

void Routing::handleMessageWhenUp(omnetpp::cMessage* message) { TaskMessage::Run(message); }

bool Routing::IsStation(inet::Ipv4Address address) const {
  return m_agent->IsStation(address.getInt());
}

void Routing::Originate(PacketPtr datagram) {
  m_node->Originate(std::make_shared<Held>(std::move(datagram), true));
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
  std::string attached = TakeAttached(*datagram);
  if (group || destination == m_radio->getIpv4Address()) {
    if (m_node->ListensOn(UdpPortOf(*datagram))) {
      ReadControl(*datagram, m_node->ReceiveControl(sender, broadcast));
      return nullptr;
    }
  }
  if (group || m_ip->IsElsewhere(destination)) {
    return datagram;
  }
  m_node->ReceiveData(sender, broadcast, std::make_shared<Held>(std::move(datagram), false),
                      std::move(attached));
  return nullptr;
}

void Routing::Send(const Frame& frame) {
  Enter_Method_Silent();
  const v1::Transmit& transmit = frame.transmit;
  const inet::MacAddress receiver = ReceiverOf(transmit);
  // INET's AODV would look for a route to a subnet's broadcast address, so it is the limited one.
  const inet::Ipv4Address to = receiver.isBroadcast() ? inet::Ipv4Address::ALLONES_ADDRESS
                                                      : inet::Ipv4Address(transmit.next_hop());
  PacketPtr packet =
      frame.datagram
          ? static_cast<Held&>(*frame.datagram).Forwarded(*m_ip, transmit.data().header())
          : ControlDatagram(transmit.control(), m_radio->getIpv4Address(), to,
                            m_controlIdentification++, *m_ip);
  emit(frame.datagram ? kDataSent : kControlSent, packet.get());
  packet->addTag<DeliveryReq>()->delivery = transmit.delivery();
  // Other stacks would each forward a unicast datagram that reached them in a frame for a group.
  const bool hidden = m_agent->HasForeignStations() && receiver.isMulticast() &&
                      (frame.datagram || !receiver.isBroadcast());
  m_sending = true;
  m_ip->SendFrame(std::move(packet), receiver, hidden);
  ExpectFrameInMac();
}

void Routing::Deliver(Datagram& datagram) {
  Enter_Method_Silent();
  m_ip->DeliverUp(static_cast<Held&>(datagram).Copy());
}

void Routing::Dropped(Datagram& datagram, v1::Drop::Reason reason, bool /*lastCopy*/) {
  Enter_Method_Silent();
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
