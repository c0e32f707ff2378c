#ifndef BACKHOP_INTERNAL_DIRECTORY_H
#define BACKHOP_INTERNAL_DIRECTORY_H

#include <deque>
#include <unordered_map>
#include <vector>

#include "interfaces.h"
#include "ns3/node.h"

namespace ns3::backhop_internal {

/** What protocols take for one neighbour or destination. They know it by its first interface. */
struct Station {
  std::vector<Interface> interfaces;
  /** Otherwise it is one interface of a node with other routing. */
  bool runsBackhop = false;

  Ipv4Address Identity() const { return interfaces.front().address.GetLocal(); }
  uint64_t Mac() const { return interfaces.front().mac; }
};

/**
 * Which addresses belong together, at one moment. A protocol has one address for each node, so the
 * shim tells it that one for any of the node's. It says nothing of who hears whom.
 */
class Directory {
 public:
  /** Lists the Backhop nodes, other nodes' ad hoc radios, and the interfaces of ns-3's AODV. */
  Directory();

  const std::deque<Station>& Stations() const { return m_stations; }
  const Station* WithAddress(Ipv4Address address) const;
  const Station* WithMac(uint64_t mac) const;
  /** The address by which protocols know the owner of this one. */
  Ipv4Address IdentityOf(Ipv4Address address) const;

  /** Whether a frame from this interface may reach another node's station. */
  bool HasPeer(const Interface& interface) const;
  /** Whether a node with other routing has an ad hoc radio, or any other interface. */
  bool HasForeign(bool adHoc) const { return adHoc ? m_foreignRadios : m_foreignOthers; }
  /** Whether ns-3's AODV runs beside a Backhop node with several interfaces. */
  bool HidesAddressesFromNativeAodv() const { return m_nativeAodv && m_severalInterfaces; }

 private:
  void AddNode(const Node& node, Ipv4& ipv4);
  void Add(Station station, Ipv4& ipv4);

  std::deque<Station> m_stations;
  std::unordered_map<uint32_t, const Station*> m_byAddress;
  std::unordered_map<uint64_t, const Station*> m_byMac;
  mutable std::unordered_map<const NetDevice*, bool> m_hasPeer;
  bool m_foreignRadios = false;
  bool m_foreignOthers = false;
  bool m_nativeAodv = false;
  bool m_severalInterfaces = false;
};

}  // namespace ns3::backhop_internal

#endif  // BACKHOP_INTERNAL_DIRECTORY_H
