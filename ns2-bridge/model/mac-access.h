// What Mac802_11 keeps to itself. Tcl reaches the settings too, but too slowly for every frame.
#ifndef BACKHOP_NS2_MODEL_MAC_ACCESS_H
#define BACKHOP_NS2_MODEL_MAC_ACCESS_H

#include <cstdint>

#include "model/ns2.h"

namespace backhop::ns2 {

uint32_t& RtsThreshold(Mac802_11& mac);

/** Of unicast data, in bits a second. */
double DataRate(Mac802_11& mac);

/** The preamble and PLCP header, which ns-2 counts in a frame's size. */
uint32_t PlcpBytes(Mac802_11& mac);

/** What the MAC adds to the size of a data frame, with the PLCP. */
uint32_t DataFrameOverheadBytes(Mac802_11& mac);

/** The data frame that the MAC is trying to send, or null. */
Packet* FrameInMac(Mac802_11& mac);

/** Changes the rate of the data frame that the MAC has just taken. */
void SendAtRate(Mac802_11& mac, double bitsPerSecond);

inline bool IsBroadcastFrame(const Packet& frame) {
  return static_cast<uint32_t>(ETHER_ADDR(HDR_MAC802_11(&frame)->dh_ra)) == MAC_BROADCAST;
}

}  // namespace backhop::ns2

#endif  // BACKHOP_NS2_MODEL_MAC_ACCESS_H
