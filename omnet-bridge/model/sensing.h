// What INET can tell a protocol about its node.
#ifndef BACKHOP_OMNET_SENSING_H
#define BACKHOP_OMNET_SENSING_H

#include <optional>
#include <vector>

#include "inet/linklayer/ieee80211/mac/Ieee80211Frame_m.h"
#include "model/ip.h"
#include "session/host.h"

namespace backhop::omnet {

std::optional<Motion> MotionOf(const omnetpp::cModule& host);

/** Absent unless the host's storage counts joules, as INET's "Ep" models do. */
std::optional<double> JoulesOf(const omnetpp::cModule& host);

/** Absent if the radio measures none, as a unit disk does not. */
std::optional<double> SignalDbmOf(const inet::Packet& frame);

/** The IPv4 datagrams in a whole 802.11 data frame, with what is attached to them. */
std::vector<PacketPtr> DatagramsIn(const inet::Packet& frame);

}  // namespace backhop::omnet

#endif  // BACKHOP_OMNET_SENSING_H
