#include "runner/packet-marks.h"

#include <algorithm>
#include <deque>

namespace backhop::ns2 {
namespace {

// ns-2 copies a header byte by byte, so a trail of any length is kept outside it, as a chain.
struct Hop {
  uint32_t node;
  uint32_t previous;
};

std::deque<Hop> g_hops;
int g_marksOffset = 0;

Marks& MarksIn(const Packet& packet) {
  return *reinterpret_cast<Marks*>(packet.access(g_marksOffset));
}

}  // namespace

void Marks::MakeRoomInPackets() {
  g_marksOffset = Packet::hdrlen_;
  Packet::hdrlen_ += sizeof(Marks);
}

void Marks::Put(Packet& packet, run::PacketId id) {
  Marks& marks = MarksIn(packet);
  marks.m_id = id;
  marks.m_lastHop = 0;
  marks.m_present = true;
}

Marks* Marks::Of(const Packet& packet) {
  // DSR makes a route request out of a copy of the packet that needs the route.
  const packet_t type = HDR_CMN(&packet)->ptype();
  Marks& marks = MarksIn(packet);
  return marks.m_present && (type == PT_CBR || type == PT_TCP) ? &marks : nullptr;
}

run::Trail Marks::Trail() const {
  run::Trail trail;
  for (uint32_t hop = m_lastHop; hop != 0; hop = g_hops[hop - 1].previous) {
    trail.push_back(g_hops[hop - 1].node);
  }
  std::reverse(trail.begin(), trail.end());
  return trail;
}

void Marks::AddHop(uint32_t node) {
  // A node that tries a second next hop has not made a second hop.
  if (m_lastHop == 0 || g_hops[m_lastHop - 1].node != node) {
    g_hops.push_back({node, m_lastHop});
    m_lastHop = g_hops.size();
  }
}

}  // namespace backhop::ns2
