#ifndef BACKHOP_RUN_PCAP_WRITER_H
#define BACKHOP_RUN_PCAP_WRITER_H

#include <cstdint>
#include <fstream>
#include <string>
#include <string_view>

namespace backhop::run {

/** A capture of 802.11 frames, with times to the nanosecond. */
class PcapWriter {
 public:
  /** Throws BadInput if the file cannot be made. */
  explicit PcapWriter(std::string file);

  /** @param frame from the MAC header on, without the FCS */
  void Write(int64_t timeNs, std::string_view frame);

  /** Throws if any of the capture was not written. */
  void Close();

 private:
  template <typename Number>
  void Put(Number value);
  void Check() const;

  std::string m_file;
  std::ofstream m_out;
};

}  // namespace backhop::run

#endif  // BACKHOP_RUN_PCAP_WRITER_H
