#include "run/air-log.h"

#include <endian.h>

#include <algorithm>
#include <cstring>
#include <iomanip>
#include <sstream>

namespace backhop::run {

AirLog::AirLog(const v1::RunPlan& plan, std::size_t hashedBytes)
    : m_hashedBytes(hashedBytes), m_warmUpNs(plan.warm_up_ns()), m_channel(plan) {
  if (!plan.pcap_file().empty()) {
    m_capture.emplace(plan.pcap_file());
  }
}

// Stored baselines hold this hash, so it must never change. Each step is a bijection of the state
// (SplitMix64's), so runs that differ in one word always differ in the end.
void AirLog::Absorb(uint64_t word) {
  uint64_t state = (m_hash ^ word) + 0x9e3779b97f4a7c15;
  state = (state ^ (state >> 30)) * 0xbf58476d1ce4e5b9;
  state = (state ^ (state >> 27)) * 0x94d049bb133111eb;
  m_hash = state ^ (state >> 31);
}

void AirLog::AddFrame(int64_t timeNs, int64_t durationNs, uint32_t sender, std::string_view frame,
                      bool routing) {
  constexpr std::size_t kFcsBytes = 4;
  if (timeNs >= m_warmUpNs) {
    ++m_frames;
    m_frameBytes += frame.size() + kFcsBytes;
    m_controlFrameBytes += routing ? frame.size() + kFcsBytes : 0;
  }
  m_channel.Add(timeNs, durationNs, sender);
  Absorb(timeNs);
  Absorb(uint64_t{sender} << 32 | frame.size());
  const std::string_view hashed = frame.substr(0, m_hashedBytes);
  for (std::size_t at = 0; at < hashed.size(); at += sizeof(uint64_t)) {
    uint64_t word = 0;
    std::memcpy(&word, hashed.data() + at, std::min(sizeof word, hashed.size() - at));
    Absorb(le64toh(word));
  }
  if (m_capture) {
    m_capture->Write(timeNs, frame);
  }
}

void AirLog::AddControlPacket(int64_t timeNs, uint32_t bytes) {
  if (timeNs >= m_warmUpNs) {
    ++m_controlPackets;
    m_controlBytes += bytes;
  }
}

void AirLog::AddArpPacket(int64_t timeNs) { m_arpPackets += timeNs >= m_warmUpNs ? 1 : 0; }

void AirLog::Report(v1::RunOutcome& outcome) {
  if (m_capture) {
    m_capture->Close();
  }
  m_channel.Report(outcome);
  outcome.set_frames(m_frames);
  outcome.set_frame_bytes(m_frameBytes);
  outcome.set_control_frame_bytes(m_controlFrameBytes);
  outcome.set_control_packets(m_controlPackets);
  outcome.set_control_bytes(m_controlBytes);
  std::ostringstream digits;
  digits << std::hex << std::setfill('0') << std::setw(16) << m_hash;
  outcome.set_fingerprint(digits.str());
}

}  // namespace backhop::run
