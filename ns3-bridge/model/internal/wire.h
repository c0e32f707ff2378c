// How Backhop's packets look on the air. All are ordinary IPv4 after the LLC header.
#ifndef BACKHOP_INTERNAL_WIRE_H
#define BACKHOP_INTERNAL_WIRE_H

#include <optional>
#include <string>
#include <vector>

#include "ns3/ipv4-header.h"
#include "ns3/mac48-address.h"
#include "ns3/packet.h"

namespace ns3::backhop_internal {

/** An IP datagram with its header apart, as ns-3's routing interface has it. */
struct IpPacket {
  Ipv4Header header;
  Ptr<const Packet> payload;
};

/** A 48-bit address as it is. One of another length is folded into a locally administered one. */
uint64_t MacNumber(const Address& address);
Mac48Address MacAddress(uint64_t number);

/** The header, set to compute its checksum if the simulation has checksums. */
Ipv4Header Checksummed(Ipv4Header header);

bool IsFragment(const Ipv4Header& header);
/** The destination port of a whole UDP datagram. Absent for anything else. */
std::optional<uint16_t> UdpPortOf(const IpPacket& packet);

/** The datagram in pieces of at most `mtu` bytes (RFC 791, section 3.2). */
std::vector<IpPacket> Fragments(const IpPacket& whole, uint32_t mtu);

IpPacket UdpDatagram(Ipv4Address from, Ipv4Address to, uint16_t port, const std::string& payload);

/**
 * The bytes of a frame. A protocol's attached header follows the datagram, whose own length shows
 * where it starts: it costs exactly its size, and captures still decode.
 */
Ptr<Packet> Assemble(const IpPacket& datagram, const std::string& attached);
/** The same without the IP header, which traffic control adds. */
Ptr<Packet> WithAttached(const Packet& payload, const std::string& attached);
/** Takes off what follows a payload of this size, and returns it without a device's padding. */
std::string TakeAttached(Packet& packet, uint32_t payloadSize, uint32_t attachedSize);

}  // namespace ns3::backhop_internal

#endif  // BACKHOP_INTERNAL_WIRE_H
