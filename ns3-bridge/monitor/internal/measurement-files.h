// The files through which a program tells `backhop sweep` about its run.
#ifndef BACKHOP_MONITOR_MEASUREMENT_FILES_H
#define BACKHOP_MONITOR_MEASUREMENT_FILES_H

#include <chrono>
#include <cstdint>
#include <optional>
#include <set>
#include <string>
#include <utility>

#include "totals.h"

namespace ns3::backhop_monitor {

/** One simulation. The Java class ProgramRecord reads it. */
struct Measurement {
  /** Adds a line of JSON, so that a program's second simulation cannot hide its first. */
  void AppendTo(const std::string& file) const;

  std::string protocol;
  uint64_t rngRun = 0;
  uint32_t nodes = 0;
  uint64_t fingerprint = 0;
  uint64_t movement = 0;
  bool hasTcp = false;
  Totals totals;
  /** The contract's message Report. */
  std::optional<std::string> agentReport;
  /** What the user should know before trusting the numbers. */
  std::set<std::string> notes;
};

/** Holds the simulated time, by which a slow run is told from one that hangs. */
class ClockFile {
 public:
  /** With no name it does nothing. */
  explicit ClockFile(std::string file) : m_file(std::move(file)) {}

  /** Call it often. It writes a few times a second. */
  void Tick();

 private:
  std::string m_file;
  std::chrono::steady_clock::time_point m_due;
};

}  // namespace ns3::backhop_monitor

#endif  // BACKHOP_MONITOR_MEASUREMENT_FILES_H
