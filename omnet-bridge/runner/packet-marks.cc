#include "runner/packet-marks.h"

namespace backhop::omnet {

inet::Ptr<const Marks> Marks::Of(const inet::Packet& packet) {
  inet::Ptr<const Marks> found;
  packet.mapAllRegionTags<Marks>(
      inet::b(0), packet.getTotalLength(),
      [&found](inet::b, inet::b, const inet::Ptr<const Marks>& marks) { found = marks; });
  return found;
}

// On the last byte, which stays while headers come and go, and cannot be split.
void Marks::Put(inet::Packet& packet, std::optional<run::PacketId> id) {
  packet.addRegionTag<Marks>(packet.getTotalLength() - inet::B(1), inet::B(1))->id = id;
}

void Marks::AddHop(inet::Packet& packet, uint32_t node) {
  packet.mapAllRegionTagsForUpdate<Marks>(
      inet::b(0), packet.getTotalLength(),
      [node](inet::b, inet::b, const inet::Ptr<Marks>& marks) { marks->trail.push_back(node); });
}

}  // namespace backhop::omnet
