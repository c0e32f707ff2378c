#include "directory.h"

#include <utility>

#include "ns3/aodv-routing-protocol.h"
#include "ns3/backhop-routing-protocol.h"
#include "ns3/node-list.h"

namespace ns3::backhop_internal {

Directory::Directory() {
  for (auto node = NodeList::Begin(); node != NodeList::End(); ++node) {
    if (const auto ipv4 = (*node)->GetObject<Ipv4>()) {
      AddNode(**node, *ipv4);
    }
  }
}

void Directory::AddNode(const Node& node, Ipv4& ipv4) {
  const std::vector<Interface> interfaces = InterfacesOf(ipv4);
  if (!interfaces.empty() && node.GetObject<BackhopRoutingProtocol>()) {
    m_severalInterfaces |= interfaces.size() > 1;
    Add({interfaces, true}, ipv4);
    return;
  }
  const bool nativeAodv = node.GetObject<aodv::RoutingProtocol>() != nullptr;
  m_nativeAodv |= nativeAodv;
  for (const Interface& interface : interfaces) {
    (interface.adHoc ? m_foreignRadios : m_foreignOthers) = true;
    if (interface.adHoc || nativeAodv) {
      Add({{interface}, false}, ipv4);
    }
  }
}

void Directory::Add(Station station, Ipv4& ipv4) {
  const Station& added = m_stations.emplace_back(std::move(station));
  for (const Interface& interface : added.interfaces) {
    m_byMac[interface.mac] = &added;
    for (uint32_t i = 0; i < ipv4.GetNAddresses(interface.index); ++i) {
      m_byAddress[ipv4.GetAddress(interface.index, i).GetLocal().Get()] = &added;
    }
  }
}

const Station* Directory::WithAddress(Ipv4Address address) const {
  const auto found = m_byAddress.find(address.Get());
  return found == m_byAddress.end() ? nullptr : found->second;
}

const Station* Directory::WithMac(uint64_t mac) const {
  const auto found = m_byMac.find(mac);
  return found == m_byMac.end() ? nullptr : found->second;
}

Ipv4Address Directory::IdentityOf(Ipv4Address address) const {
  const Station* station = WithAddress(address);
  return station != nullptr ? station->Identity() : address;
}

bool Directory::HasPeer(const Interface& interface) const {
  const auto [known, isNew] = m_hasPeer.emplace(PeekPointer(interface.device), false);
  for (auto station = m_stations.begin(); isNew && station != m_stations.end(); ++station) {
    for (const Interface& other : station->interfaces) {
      if (other.device->GetNode() != interface.device->GetNode() && interface.MayReach(other)) {
        return known->second = true;
      }
    }
  }
  return known->second;
}

}  // namespace ns3::backhop_internal
