#include "runner/packet-marks.h"

#include "ns3/tag.h"

namespace backhop::run {
namespace {

struct MarkTag : ns3::Tag {
  // Any other kind is the number of a flow, and the value is then the packet's index.
  static constexpr uint32_t kHop = 0xffffffff;
  static constexpr uint32_t kOtherTraffic = 0xfffffffe;

  static ns3::TypeId GetTypeId() {
    static ns3::TypeId id = ns3::TypeId("backhop::MarkTag").SetParent<ns3::Tag>();
    return id;
  }

  MarkTag(uint32_t itsKind, uint32_t itsValue) : kind(itsKind), value(itsValue) {}

  ns3::TypeId GetInstanceTypeId() const override { return GetTypeId(); }
  uint32_t GetSerializedSize() const override { return 8; }
  void Print(std::ostream& out) const override { out << kind << ':' << value; }

  void Serialize(ns3::TagBuffer buffer) const override {
    buffer.WriteU32(kind);
    buffer.WriteU32(value);
  }

  void Deserialize(ns3::TagBuffer buffer) override {
    kind = buffer.ReadU32();
    value = buffer.ReadU32();
  }

  uint32_t kind;
  uint32_t value;
};

}  // namespace

// Tags come in the order in which they were added. A reassembled datagram has those of each
// fragment in turn, and the last fragment's stand.
Marks Marks::Of(const ns3::Packet& packet) {
  Marks marks;
  for (ns3::ByteTagIterator tags = packet.GetByteTagIterator(); tags.HasNext();) {
    ns3::ByteTagIterator::Item item = tags.Next();
    if (item.GetTypeId() != MarkTag::GetTypeId()) {
      continue;
    }
    MarkTag tag(0, 0);
    item.GetTag(tag);
    marks.traffic = true;
    if (tag.kind == MarkTag::kHop) {
      // A node that tries a second next hop has not made a second hop.
      if (marks.trail.empty() || marks.trail.back() != tag.value) {
        marks.trail.push_back(tag.value);
      }
    } else if (tag.kind != MarkTag::kOtherTraffic) {
      marks.id = PacketId{tag.kind, tag.value};
      marks.trail.clear();
    }
  }
  return marks;
}

void MarkPayload(const ns3::Packet& packet, PacketId id) {
  packet.AddByteTag(MarkTag(id.flow, id.index));
}

void MarkOtherTraffic(const ns3::Packet& packet) {
  packet.AddByteTag(MarkTag(MarkTag::kOtherTraffic, 0));
}

void MarkHop(const ns3::Packet& packet, uint32_t node) {
  packet.AddByteTag(MarkTag(MarkTag::kHop, node));
}

}  // namespace backhop::run
