#include "traffic-mark.h"

#include "ns3/simulator.h"

namespace ns3::backhop_monitor {

TypeId TrafficMark::GetTypeId() {
  static const TypeId id = TypeId("ns3::BackhopTrafficMark")
                               .SetParent<Tag>()
                               .SetGroupName("Backhop")
                               .AddConstructor<TrafficMark>();
  return id;
}

std::optional<TrafficMark> TrafficMark::Of(const Packet& packet) {
  std::optional<TrafficMark> mark;
  for (ByteTagIterator tags = packet.GetByteTagIterator(); tags.HasNext();) {
    const ByteTagIterator::Item item = tags.Next();
    if (item.GetTypeId() == GetTypeId()) {
      item.GetTag(mark.emplace());
    }
  }
  return mark;
}

void TrafficMark::Add(const Packet& packet, Kind kind, uint64_t number) {
  TrafficMark mark;
  mark.kind = kind;
  mark.number = number;
  mark.sentAt = Simulator::Now();
  packet.AddByteTag(mark);
}

void TrafficMark::Serialize(TagBuffer buffer) const {
  buffer.WriteU8(static_cast<uint8_t>(kind));
  buffer.WriteU64(number);
  buffer.WriteU64(sentAt.GetTimeStep());
}

void TrafficMark::Deserialize(TagBuffer buffer) {
  kind = static_cast<Kind>(buffer.ReadU8());
  number = buffer.ReadU64();
  sentAt = TimeStep(buffer.ReadU64());
}

}  // namespace ns3::backhop_monitor
