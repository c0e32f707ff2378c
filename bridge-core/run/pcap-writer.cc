#include "run/pcap-writer.h"

#include <cerrno>
#include <cstring>
#include <utility>

#include "run/plan.h"

namespace backhop::run {

PcapWriter::PcapWriter(std::string file)
    : m_file(std::move(file)), m_out(m_file, std::ios::binary) {
  if (!m_out) {
    throw BadInput("cannot write " + m_file + ": " + std::strerror(errno));
  }
  Put<uint32_t>(0xa1b23c4d);  // Nanosecond times, in this machine's byte order
  Put<uint16_t>(2);           // Version 2.4
  Put<uint16_t>(4);
  Put<uint64_t>(0);      // Reserved
  Put<uint32_t>(65535);  // The longest frame
  Put<uint32_t>(105);    // LINKTYPE_IEEE802_11
}

template <typename Number>
void PcapWriter::Put(Number value) {
  m_out.write(reinterpret_cast<const char*>(&value), sizeof value);
}

void PcapWriter::Write(int64_t timeNs, std::string_view frame) {
  constexpr int64_t kSecond = 1'000'000'000;
  Put(static_cast<uint32_t>(timeNs / kSecond));
  Put(static_cast<uint32_t>(timeNs % kSecond));
  Put(static_cast<uint32_t>(frame.size()));
  Put(static_cast<uint32_t>(frame.size()));
  m_out << frame;
  Check();
}

void PcapWriter::Close() {
  m_out.close();
  Check();
}

void PcapWriter::Check() const {
  if (!m_out) {
    throw std::runtime_error("cannot write " + m_file + ": " + std::strerror(errno));
  }
}

}  // namespace backhop::run
