#ifndef BACKHOP_RUN_AIR_LOG_H
#define BACKHOP_RUN_AIR_LOG_H

#include <cstdint>
#include <optional>
#include <string_view>

#include "backhop/v1/run.pb.h"
#include "run/channel-use.h"
#include "run/pcap-writer.h"

namespace backhop::run {

/** Counts, fingerprints and captures what the radios send. The counts begin after the warm-up. */
class AirLog {
 public:
  /** @param hashedBytes how much of each frame's content the fingerprint covers */
  explicit AirLog(const v1::RunPlan& plan, std::size_t hashedBytes = std::string_view::npos);

  /**
   * A radio began to send.
   *
   * @param frame from the MAC header on, without the FCS
   * @param routing whether it carries a routing packet
   */
  void AddFrame(int64_t timeNs, int64_t durationNs, uint32_t sender, std::string_view frame,
                bool routing);

  /** A routing packet of this size, with its IP header, went to a MAC. */
  void AddControlPacket(int64_t timeNs, uint32_t bytes);
  void AddArpPacket(int64_t timeNs);
  uint64_t ArpPackets() const { return m_arpPackets; }

  /** Closes the capture, and sets the outcome's counts, busy times and fingerprint. */
  void Report(v1::RunOutcome& outcome);

 private:
  void Absorb(uint64_t word);

  std::size_t m_hashedBytes;
  int64_t m_warmUpNs;
  ChannelUse m_channel;
  std::optional<PcapWriter> m_capture;
  uint64_t m_hash = 0;
  uint64_t m_frames = 0;
  uint64_t m_frameBytes = 0;
  uint64_t m_controlFrameBytes = 0;
  uint64_t m_controlPackets = 0;
  uint64_t m_controlBytes = 0;
  uint64_t m_arpPackets = 0;
};

}  // namespace backhop::run

#endif  // BACKHOP_RUN_AIR_LOG_H
