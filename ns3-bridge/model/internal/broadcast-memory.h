#ifndef BACKHOP_INTERNAL_BROADCAST_MEMORY_H
#define BACKHOP_INTERNAL_BROADCAST_MEMORY_H

#include <deque>
#include <set>
#include <tuple>
#include <utility>

#include "ns3/ipv4-header.h"
#include "ns3/packet.h"
#include "ns3/simulator.h"

namespace ns3::backhop_internal {

/** The applications' broadcasts that a node has had, so that it floods each once. */
class BroadcastMemory {
 public:
  /** Remembers the packet, and returns whether it is new. */
  bool Admit(const Ipv4Header& header, const Packet& payload) {
    // AODV's PATH_DISCOVERY_TIME, as in ns-3.
    const Time span = MilliSeconds(5600);
    while (!m_byAge.empty() && m_byAge.front().first + span < Now()) {
      m_seen.erase(m_byAge.front().second);
      m_byAge.pop_front();
    }
    const Key key{header.GetSource(), payload.GetUid(), header.GetIdentification(),
                  header.GetFragmentOffset()};
    const bool isNew = m_seen.insert(key).second;
    if (isNew) {
      m_byAge.emplace_back(Now(), key);
    }
    return isNew;
  }

 private:
  using Key = std::tuple<Ipv4Address, uint64_t, uint16_t, uint16_t>;

  std::set<Key> m_seen;
  std::deque<std::pair<Time, Key>> m_byAge;
};

}  // namespace ns3::backhop_internal

#endif  // BACKHOP_INTERNAL_BROADCAST_MEMORY_H
