// ns-2 counts nodes and MACs from zero. To the agent, node 0 is 10.0.0.1 and MAC 0 is 1.
#ifndef BACKHOP_NS2_MODEL_ADDRESSES_H
#define BACKHOP_NS2_MODEL_ADDRESSES_H

#include <algorithm>
#include <cstdint>
#include <limits>

namespace backhop::ns2 {

constexpr uint32_t kFirstAddress = 0x0a000001;
/** As a node's address and as a MAC's. */
constexpr int kEveryNode = -1;

constexpr uint32_t Ipv4Of(int node) { return kFirstAddress + node; }

constexpr int NodeOf(uint32_t ipv4) { return static_cast<int>(ipv4 - kFirstAddress); }

constexpr uint64_t MacOf(int index) { return static_cast<uint64_t>(index) + 1; }

/** A MAC that no station has gives an index that none has. */
constexpr int MacIndexOf(uint64_t mac) {
  return static_cast<int>(std::min<uint64_t>(mac - 1, std::numeric_limits<int>::max()));
}

}  // namespace backhop::ns2

#endif  // BACKHOP_NS2_MODEL_ADDRESSES_H
