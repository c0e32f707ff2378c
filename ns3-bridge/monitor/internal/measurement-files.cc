#include "measurement-files.h"

#include <cerrno>
#include <cstring>
#include <filesystem>
#include <fstream>
#include <iomanip>
#include <locale>
#include <sstream>

#include "ns3/backhop-compat.h"
#include "session/error.h"

namespace ns3::backhop_monitor {
namespace {

std::string HexDigits(uint64_t value, int digits) {
  std::string text;
  for (int i = digits - 1; i >= 0; --i) {
    text += "0123456789abcdef"[(value >> (4 * i)) & 0xf];
  }
  return text;
}

}  // namespace

void Measurement::AppendTo(const std::string& file) const {
  std::ostringstream json;
  json.imbue(std::locale::classic());
  const auto key = [&json](const char* name) -> std::ostream& {
    return json << ", " << std::quoted(name) << ": ";
  };
  std::error_code ignored;
  json << "{\"format\": 1";
  key("executable") << std::quoted(
      std::filesystem::read_symlink("/proc/self/exe", ignored).string());
  key("simulator") << std::quoted("ns-3." + std::to_string(BACKHOP_NS3_MINOR));
  key("protocol") << std::quoted(protocol);
  key("rng_run") << rngRun;
  key("nodes") << nodes;
  key("duration_ns") << Simulator::Now().GetNanoSeconds();
  key("fingerprint") << std::quoted(HexDigits(fingerprint, 16));
  key("movement") << std::quoted(HexDigits(movement, 16));
  key("tcp") << (hasTcp ? "true" : "false");
  key("generated") << totals.generated;
  key("delivered") << totals.delivered;
  key("delivered_bytes") << totals.deliveredBytes;
  key("delay_sum_ns") << totals.delaySum.GetNanoSeconds();
  key("refused") << totals.refused;
  key("duplicates") << totals.duplicates;
  key("unheard") << totals.unheard;
  key("broadcasts_sent") << totals.broadcastsSent;
  key("broadcasts_received") << totals.broadcastsReceived;
  key("control_packets") << totals.controlPackets;
  key("control_bytes") << totals.controlBytes;
  backhop::v1::RunOutcome measures;
  totals.measures.Report(Simulator::Now().GetNanoSeconds(), measures);
  if (measures.has_delay_spread()) {
    key("median_delay_ns") << measures.delay_spread().median_ns();
    key("p95_delay_ns") << measures.delay_spread().p95_ns();
  }
  if (measures.delay_spread().has_jitter_ns()) {
    key("jitter_ns") << measures.delay_spread().jitter_ns();
  }
  key("over_time") << '[';
  for (const backhop::v1::Period& period : measures.over_time()) {
    json << (period.from_ns() == 0 ? "[" : ", [") << period.from_ns() << ", " << period.until_ns()
         << ", " << period.generated() << ", " << period.delivered() << ", "
         << period.arrived_bytes() << ']';
  }
  json << ']';
  if (agentReport) {
    key("agent") << '"';
    for (const unsigned char byte : *agentReport) {
      json << HexDigits(byte, 2);
    }
    json << '"';
  }
  key("notes") << '[';
  for (const std::string& note : notes) {
    json << (note == *notes.begin() ? "" : ", ") << std::quoted(note);
  }
  json << "]}\n";

  std::ofstream out(file, std::ios::app);
  out << json.str() << std::flush;
  if (!out) {
    throw backhop::Error("cannot write " + file + ": " + std::strerror(errno));
  }
}

void ClockFile::Tick() {
  const auto now = std::chrono::steady_clock::now();
  if (m_file.empty() || now < m_due) {
    return;
  }
  m_due = now + std::chrono::milliseconds(250);
  std::ofstream(m_file) << std::to_string(Simulator::Now().GetNanoSeconds()) + '\n';
}

}  // namespace ns3::backhop_monitor
