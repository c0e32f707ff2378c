// Between INET's packets and what crosses to the agent.
#ifndef BACKHOP_OMNET_WIRE_H
#define BACKHOP_OMNET_WIRE_H

#include <string>

#include "model/ip.h"
#include "session/host.h"

namespace backhop::omnet {

/** A datagram under a handle. It keeps its chunks and region tags, such as the creation time. */
struct Held : Datagram {
  Held(PacketPtr datagram, bool fromOwnStack);

  /** A copy with the tags that it came with. */
  PacketPtr Copy() const { return PacketPtr(packet->dup()); }
  /** A copy for the next hop, with the protocol's header after the datagram. */
  PacketPtr Forwarded(const Ip& ip, const std::string& attached) const;

  PacketPtr packet;
};

/** The bytes that follow the IP datagram in a frame's payload, which no longer has them. */
std::string TakeAttached(inet::Packet& payload);

/** The destination port of a whole UDP datagram. Zero for anything else. */
int UdpPortOf(const inet::Packet& datagram);

void ReadControl(const inet::Packet& datagram, v1::Control& control);
PacketPtr ControlDatagram(const v1::Control& control, inet::Ipv4Address from, inet::Ipv4Address to,
                          uint16_t identification, const Ip& ip);

}  // namespace backhop::omnet

#endif  // BACKHOP_OMNET_WIRE_H
