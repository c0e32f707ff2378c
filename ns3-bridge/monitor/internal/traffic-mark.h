#ifndef BACKHOP_MONITOR_TRAFFIC_MARK_H
#define BACKHOP_MONITOR_TRAFFIC_MARK_H

#include <optional>

#include "ns3/nstime.h"
#include "ns3/packet.h"
#include "ns3/tag.h"

namespace ns3::backhop_monitor {

/**
 * On every packet that is not routing's. As a byte tag it stays on each fragment, and inside
 * whatever header a protocol adds.
 */
struct TrafficMark : Tag {
  enum class Kind : uint8_t { kOther, kUnicastDatagram, kBroadcastDatagram };

  static TypeId GetTypeId();

  /** The latest, since an application may send on a packet that it has received. */
  static std::optional<TrafficMark> Of(const Packet& packet);
  static void Add(const Packet& packet, Kind kind, uint64_t number = 0);

  TypeId GetInstanceTypeId() const override { return GetTypeId(); }
  uint32_t GetSerializedSize() const override { return 17; }
  void Serialize(TagBuffer buffer) const override;
  void Deserialize(TagBuffer buffer) override;
  void Print(std::ostream& out) const override { out << "number=" << number; }

  Kind kind = Kind::kOther;
  /** Among the unicast datagrams. */
  uint64_t number = 0;
  Time sentAt;
};

}  // namespace ns3::backhop_monitor

#endif  // BACKHOP_MONITOR_TRAFFIC_MARK_H
