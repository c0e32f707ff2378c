#include "model/ip.h"

#include <algorithm>
#include <string>

#include "inet/common/ProtocolGroup.h"
#include "inet/common/ProtocolTag_m.h"
#include "inet/common/ProtocolUtils.h"
#include "inet/linklayer/common/InterfaceTag_m.h"
#include "inet/linklayer/common/MacAddressTag_m.h"
#include "inet/networklayer/arp/ipv4/Arp.h"
#include "inet/networklayer/common/NextHopAddressTag_m.h"
#include "inet/networklayer/ipv4/IIpv4RoutingTable.h"
#include "model/inet-versions.h"

namespace backhop::omnet {
namespace {

// IEEE 802's first local experimental EtherType.
constexpr int kPrivateEtherType = 0x88b5;

}  // namespace

void Ip::initialize(int stage) {
  Ipv4::initialize(stage);
  if (stage == inet::INITSTAGE_NETWORK_LAYER) {
    inet::ProtocolGroup& etherTypes = *inet::ProtocolGroup::getEthertypeProtocolGroup();
    if (etherTypes.findProtocol(kPrivateEtherType) == nullptr) {
      // The group owns it, and lasts for one run.
      etherTypes.addProtocol(kPrivateEtherType,
                             new inet::Protocol("backhop", "IPv4 for Backhop hosts"));
    }
    m_hiddenIpv4 = etherTypes.getProtocol(kPrivateEtherType);
    inet::registerProtocol(*m_hiddenIpv4, gate("queueOut"), gate("queueIn"));
  }
}

bool Ip::AsksByArp() const { return dynamic_cast<const inet::Arp*>(arp.get()) != nullptr; }

bool Ip::HasFilters() const {
  return std::any_of(hooks.begin(), hooks.end(), [](const auto& entry) {
    const IHook& hook = *entry.second;
    return std::string(omnetpp::opp_typename(typeid(hook))).find("Insertion") == std::string::npos;
  });
}

bool Ip::IsGroup(inet::Ipv4Address address) const {
  return address.isMulticast() || address.isLimitedBroadcastAddress() ||
         rt->isLocalBroadcastAddress(address);
}

bool Ip::IsElsewhere(inet::Ipv4Address address) const {
  if (m_router->IsStation(address)) {
    return false;
  }
  const inet::Ipv4Route* route = rt->findBestMatchingRoute(address);
  return rt->isLocalAddress(address) || m_router->EndsHere(address) ||
         (route != nullptr && route->getInterface() != &m_router->Radio());
}

void Ip::Seal(inet::Ipv4Header& header) const {
  header.BACKHOP_INET(setCrcMode(crcMode), setChecksumMode(checksumMode));
  header.BACKHOP_INET(updateCrc, updateChecksum)();
}

void Ip::handleIncomingDatagram(inet::Packet* packet) {
  if (m_router != nullptr && getSourceInterface(packet) == &m_router->Radio()) {
    packet->addTagIfAbsent<inet::PacketProtocolTag>()->setProtocol(&inet::Protocol::ipv4);
    packet = m_router->Receive(PacketPtr(packet)).release();
  }
  if (packet != nullptr) {
    Ipv4::handleIncomingDatagram(packet);
  }
}

void Ip::routeUnicastPacket(inet::Packet* packet) {
  const inet::Ipv4Address destination = packet->peekAtFront<inet::Ipv4Header>()->getDestAddress();
  if (m_router != nullptr && getDestInterface(packet) == nullptr && !IsElsewhere(destination)) {
    packet->addTag<inet::InterfaceReq>()->setInterfaceId(m_router->Radio().getInterfaceId());
    packet->addTagIfAbsent<inet::NextHopAddressReq>()->setNextHopAddress(destination);
  }
  Ipv4::routeUnicastPacket(packet);
}

void Ip::sendDatagramToOutput(inet::Packet* packet) {
  const inet::Ipv4Address destination = packet->peekAtFront<inet::Ipv4Header>()->getDestAddress();
  if (m_router != nullptr && getDestInterface(packet) == &m_router->Radio() &&
      !IsGroup(destination) && !m_router->EndsHere(destination)) {
    m_router->Originate(PacketPtr(packet));
  } else {
    Ipv4::sendDatagramToOutput(packet);
  }
}

void Ip::SendFrame(PacketPtr datagram, inet::MacAddress receiver, bool hidden) {
  Enter_Method_Silent();
  take(datagram.get());
  datagram->addTag<inet::InterfaceReq>()->setInterfaceId(m_router->Radio().getInterfaceId());
  datagram->addTag<inet::MacAddressReq>()->setDestAddress(receiver);
  datagram->addTagIfAbsent<inet::PacketProtocolTag>()->setProtocol(hidden ? m_hiddenIpv4
                                                                          : &inet::Protocol::ipv4);
  if (const inet::Protocol* encapsulation = m_router->Radio().getProtocol()) {
    inet::ensureEncapsulationProtocolReq(datagram.get(), encapsulation, true, false);
    inet::setDispatchProtocol(datagram.get());
  }
  send(datagram.release(), "queueOut");
}

void Ip::SignalReceived(inet::Packet& datagram) {
  emit(inet::packetReceivedFromLowerSignal, &datagram);
}

void Ip::DeliverUp(PacketPtr datagram) {
  Enter_Method_Silent();
  take(datagram.get());
  datagram->addTagIfAbsent<inet::InterfaceInd>()->setInterfaceId(
      m_router->Radio().getInterfaceId());
  Ipv4::handleIncomingDatagram(datagram.release());
}

}  // namespace backhop::omnet
