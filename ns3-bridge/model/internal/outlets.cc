#include "outlets.h"

#include <algorithm>
#include <tuple>

#include "ns3/simulator.h"
#include "session/error.h"

namespace ns3::backhop_internal {
namespace {

/** Among links to one neighbour, the choice must be steady, and must leave a link that has gone. */
Leg BestOf(const std::vector<Leg>& ways, const backhop::v1::Transmit& transmit,
           Ipv4Address destination) {
  // Longer than the gaps between the neighbour's Hellos.
  const Time memory = Seconds(3);
  const Time never = memory * -2;
  Time lastHeard = never;
  for (const Leg& way : ways) {
    lastHeard = std::max(lastHeard, way.outlet->GetNeighbour(way.mac).heard.value_or(never));
  }
  const auto demerits = [&](const Leg& way) {
    const Outlet::Neighbour neighbour = way.outlet->GetNeighbour(way.mac);
    const Interface& interface = way.outlet->GetInterface();
    const Time heard = neighbour.heard.value_or(never);
    const Time failed = neighbour.failed.value_or(never);
    // Without Hellos a sound link may be silent. If the program has named the neighbour's further
    // interface, that is worth a try, where a failure would show.
    const bool named = way.to == destination && destination.Get() != transmit.next_hop();
    const bool worthTrying = named && failed <= heard && way.outlet->ReportsFailures() &&
                             transmit.delivery() == backhop::v1::UNICAST_ACKNOWLEDGED;
    return std::make_tuple(heard < lastHeard - memory && !worthTrying,
                           std::max(failed, Now() - memory), !interface.HasInSubnet(way.to),
                           !interface.HasInSubnet(destination));
  };
  return *std::min_element(ways.begin(), ways.end(),
                           [&](const Leg& a, const Leg& b) { return demerits(a) < demerits(b); });
}

}  // namespace

void Outlets::Update(const std::vector<Interface>& interfaces, bool singleQueue,
                     const std::function<void()>& roomMade) {
  m_present.clear();
  for (const Interface& interface : interfaces) {
    if (interface.device->GetInstanceTypeId().GetName() == "ns3::WaveNetDevice") {
      throw backhop::BadInput(
          "Backhop cannot route over a WaveNetDevice, which in ns-3.37 delivers no IP unicast "
          "under "
          "any routing. Install the 802.11p radios with Wifi80211pHelper");
    }
    const auto known = std::find_if(m_outlets.begin(), m_outlets.end(), [&](const Outlet& outlet) {
      return outlet.GetInterface().device == interface.device;
    });
    m_present.push_back(known != m_outlets.end()
                            ? &*known
                            : &m_outlets.emplace_back(interface, singleQueue, roomMade));
    m_present.back()->SetInterface(interface);
  }
}

Outlet* Outlets::Of(const NetDevice& device) const {
  const auto found = std::find_if(m_present.begin(), m_present.end(), [&](const Outlet* outlet) {
    return PeekPointer(outlet->GetInterface().device) == &device;
  });
  return found == m_present.end() ? nullptr : *found;
}

std::vector<Leg> Outlets::LegsOf(const backhop::v1::Transmit& transmit, Ipv4Address destination,
                                 const Directory& directory) const {
  if (transmit.delivery() != backhop::v1::BROADCAST) {
    const std::vector<Leg> ways = WaysTo(transmit, directory);
    return ways.size() > 1 ? std::vector<Leg>{BestOf(ways, transmit, destination)} : ways;
  }
  std::vector<Leg> legs;
  for (Outlet* outlet : m_present) {
    const Interface& interface = outlet->GetInterface();
    if (IsUp(*outlet) && (interface.adHoc || directory.HasPeer(interface))) {
      legs.push_back({outlet, interface.Broadcast(), interface.device->GetBroadcast(), 0});
    }
  }
  return legs;
}

// A one-way link leads to a neighbour that was never heard, so hearing cannot be the only test.
std::vector<Leg> Outlets::WaysTo(const backhop::v1::Transmit& transmit,
                                 const Directory& directory) const {
  const uint64_t mac = transmit.next_hop_mac();
  const Station* station = directory.WithMac(mac);
  std::vector<Leg> ways;
  for (Outlet* outlet : m_present) {
    if (!IsUp(*outlet)) {
      continue;
    }
    const Interface& own = outlet->GetInterface();
    const std::size_t before = ways.size();
    for (std::size_t i = 0; station != nullptr && i < station->interfaces.size(); ++i) {
      const Interface& other = station->interfaces[i];
      if (outlet->GetNeighbour(other.mac).heard || own.MayReach(other)) {
        ways.push_back({outlet, other.address.GetLocal(), other.device->GetAddress(), other.mac});
      }
    }
    // A radio tries even a neighbour that it cannot reach, and so finds that out.
    const bool lastResort = own.adHoc && m_present.size() == 1;
    if (ways.size() == before && (lastResort || outlet->GetNeighbour(mac).heard)) {
      ways.push_back({outlet, Ipv4Address(transmit.next_hop()), MacAddress(mac), mac});
    }
  }
  return ways;
}

}  // namespace ns3::backhop_internal
