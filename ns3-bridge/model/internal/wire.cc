#include "wire.h"

#include <algorithm>
#include <array>
#include <utility>

#include "ns3/node.h"
#include "ns3/trailer.h"
#include "ns3/udp-header.h"
#include "ns3/udp-l4-protocol.h"

namespace ns3::backhop_internal {
namespace {

/** Bytes that only the protocol understands. Its size must be known before it is read. */
class AttachedBytes : public Trailer {
 public:
  static TypeId GetTypeId() {
    static const TypeId id = TypeId("ns3::BackhopAttachedHeader")
                                 .SetParent<Trailer>()
                                 .SetGroupName("Backhop")
                                 .AddConstructor<AttachedBytes>();
    return id;
  }

  TypeId GetInstanceTypeId() const override { return GetTypeId(); }
  uint32_t GetSerializedSize() const override { return bytes.size(); }
  void Print(std::ostream& out) const override { out << "size=" << bytes.size(); }

  void Serialize(Buffer::Iterator end) const override {
    end.Prev(bytes.size());
    end.Write(reinterpret_cast<const uint8_t*>(bytes.data()), bytes.size());
  }

  uint32_t Deserialize(Buffer::Iterator end) override {
    end.Prev(bytes.size());
    end.Read(reinterpret_cast<uint8_t*>(bytes.data()), bytes.size());
    return bytes.size();
  }

  uint32_t Deserialize(Buffer::Iterator start, Buffer::Iterator end) override {
    bytes.resize(end.GetDistanceFrom(start));
    return Deserialize(end);
  }

  std::string bytes;
};

}  // namespace

uint64_t MacNumber(const Address& address) {
  std::array<uint8_t, Address::MAX_SIZE> octets{};
  const uint32_t length = address.CopyTo(octets.data());
  uint64_t number = 0;
  for (uint32_t i = 0; i < length; ++i) {
    number = number << 8 | octets[i];
  }
  constexpr uint64_t kLocal = 0x0200'0000'0000;
  constexpr uint64_t kLastFiveOctets = 0x00ff'ffff'ffff;
  return length == 6 ? number : kLocal | (number & kLastFiveOctets);
}

Mac48Address MacAddress(uint64_t number) {
  std::array<uint8_t, 6> octets{};
  for (int i = 5; i >= 0; --i, number >>= 8) {
    octets[i] = number & 0xff;
  }
  Mac48Address address;
  address.CopyFrom(octets.data());
  return address;
}

bool IsFragment(const Ipv4Header& header) {
  return !header.IsLastFragment() || header.GetFragmentOffset() != 0;
}

std::optional<uint16_t> UdpPortOf(const IpPacket& packet) {
  UdpHeader udp;
  if (packet.header.GetProtocol() != UdpL4Protocol::PROT_NUMBER || IsFragment(packet.header) ||
      packet.payload->GetSize() < udp.GetSerializedSize()) {
    return std::nullopt;
  }
  packet.payload->PeekHeader(udp);
  return udp.GetDestinationPort();
}

std::vector<IpPacket> Fragments(const IpPacket& whole, uint32_t mtu) {
  const uint32_t size = whole.payload->GetSize();
  const uint32_t room = mtu - whole.header.GetSerializedSize();
  if (size <= room) {
    return {whole};
  }
  const uint32_t step = room & ~7U;
  std::vector<IpPacket> pieces;
  for (uint32_t offset = 0; offset < size; offset += step) {
    const uint32_t length = std::min(step, size - offset);
    Ipv4Header header = whole.header;
    header.SetPayloadSize(length);
    header.SetFragmentOffset(whole.header.GetFragmentOffset() + offset);
    if (offset + length < size) {
      header.SetMoreFragments();
    }
    pieces.push_back({header, whole.payload->CreateFragment(offset, length)});
  }
  return pieces;
}

IpPacket UdpDatagram(Ipv4Address from, Ipv4Address to, uint16_t port, const std::string& payload) {
  const auto packet =
      Create<Packet>(reinterpret_cast<const uint8_t*>(payload.data()), payload.size());
  UdpHeader udp;
  udp.SetSourcePort(port);
  udp.SetDestinationPort(port);
  if (Node::ChecksumEnabled()) {
    udp.EnableChecksums();
    udp.InitializeChecksum(from, to, UdpL4Protocol::PROT_NUMBER);
  }
  packet->AddHeader(udp);
  Ipv4Header header;
  header.SetSource(from);
  header.SetDestination(to);
  header.SetProtocol(UdpL4Protocol::PROT_NUMBER);
  header.SetPayloadSize(packet->GetSize());
  return {header, packet};
}

Ptr<Packet> WithAttached(const Packet& payload, const std::string& attached) {
  const Ptr<Packet> packet = payload.Copy();
  if (!attached.empty()) {
    AttachedBytes trailer;
    trailer.bytes = attached;
    packet->AddTrailer(trailer);
  }
  return packet;
}

Ipv4Header Checksummed(Ipv4Header header) {
  if (Node::ChecksumEnabled()) {
    header.EnableChecksum();
  }
  return header;
}

Ptr<Packet> Assemble(const IpPacket& datagram, const std::string& attached) {
  const Ptr<Packet> packet = WithAttached(*datagram.payload, attached);
  packet->AddHeader(Checksummed(datagram.header));
  return packet;
}

std::string TakeAttached(Packet& packet, uint32_t payloadSize, uint32_t attachedSize) {
  if (packet.GetSize() > payloadSize + attachedSize) {
    packet.RemoveAtEnd(packet.GetSize() - payloadSize - attachedSize);
  }
  if (packet.GetSize() <= payloadSize) {
    return {};
  }
  AttachedBytes trailer;
  trailer.bytes.resize(packet.GetSize() - payloadSize);
  packet.PeekTrailer(trailer);
  packet.RemoveAtEnd(trailer.bytes.size());
  return std::move(trailer.bytes);
}

}  // namespace ns3::backhop_internal
