#ifndef BACKHOP_WAVELAN_PROFILE_H
#define BACKHOP_WAVELAN_PROFILE_H

#include <cstdint>

namespace ns3 {

/** A radio's settings. The defaults are ns-2's WaveLAN: 250 m, and carrier sense to 550 m. */
struct BackhopWaveLanProfile {
  double frequencyHz = 914e6;
  /** Above the node's own z. */
  double antennaHeightMetres = 1.5;
  double transmitDbm = 24.5;
  /** The weakest frame that can be decoded. */
  double receiveDbm = -64.375;
  /** The weakest signal that exists for a radio. */
  double carrierSenseDbm = -78.072;
  /** How much stronger than a later signal a frame must be to survive it. */
  double captureDb = 10;
  /** How much more than receiveDbm a unicast data frame needs. */
  double unicastMarginDb = 0;
  /** 1, 2, 5.5 or 11 Mb/s. The control rate is for RTS, CTS and ACK. */
  uint64_t unicastBps = 2000000;
  uint64_t broadcastBps = 2000000;
  uint64_t controlBps = 1000000;
  bool rtsCts = true;
  uint32_t queuePackets = 50;

  /** The loss over this distance, between two nodes on the ground. */
  double LossDb(double metres) const;
  /** The distance at which the loss between two nodes on the ground reaches `lossDb`. */
  double RangeMetres(double lossDb) const;
  /** The same in free space, which no height of antenna can better. */
  double FreeSpaceRangeMetres(double lossDb) const;
};

}  // namespace ns3

#endif  // BACKHOP_WAVELAN_PROFILE_H
