#include "backhop-frame-tag.h"

namespace ns3 {

NS_OBJECT_ENSURE_REGISTERED(BackhopFrameTag);

TypeId BackhopFrameTag::GetTypeId() {
  static const TypeId id = TypeId("ns3::BackhopFrameTag")
                               .SetParent<Tag>()
                               .SetGroupName("Backhop")
                               .AddConstructor<BackhopFrameTag>();
  return id;
}

TypeId BackhopFrameTag::GetInstanceTypeId() const { return GetTypeId(); }

uint32_t BackhopFrameTag::GetSerializedSize() const {
  return sizeof senderMac + sizeof nextHopMac + 1 + sizeof attachedBytes + sizeof serial;
}

void BackhopFrameTag::Serialize(TagBuffer buffer) const {
  buffer.WriteU64(senderMac);
  buffer.WriteU64(nextHopMac);
  buffer.WriteU8(control ? 1 : 0);
  buffer.WriteU16(attachedBytes);
  buffer.WriteU32(serial);
}

void BackhopFrameTag::Deserialize(TagBuffer buffer) {
  senderMac = buffer.ReadU64();
  nextHopMac = buffer.ReadU64();
  control = buffer.ReadU8() != 0;
  attachedBytes = buffer.ReadU16();
  serial = buffer.ReadU32();
}

void BackhopFrameTag::Print(std::ostream& out) const {
  out << (control ? "control" : "data") << " for " << std::hex << nextHopMac << std::dec;
}

}  // namespace ns3
