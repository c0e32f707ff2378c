// Tells routing packets from the rest, for programs that count overhead.
#ifndef BACKHOP_CONTROL_H
#define BACKHOP_CONTROL_H

#include "ns3/ipv4-header.h"
#include "ns3/packet.h"

namespace ns3 {

/**
 * Whether a datagram is a routing message: of a Backhop protocol in the running simulation, a
 * plug-in too, or of ns-3's AODV, DSDV, DSR or OLSR.
 *
 * @param datagram with its IP header, as IPv4's Tx and Rx traces give it
 */
bool BackhopIsControl(Ptr<const Packet> datagram);

/** The same for traces that give the IP header apart, such as SendOutgoing and Drop. */
bool BackhopIsControl(const Ipv4Header& header, Ptr<const Packet> payload);

}  // namespace ns3

#endif  // BACKHOP_CONTROL_H
