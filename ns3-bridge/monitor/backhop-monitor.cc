#include "backhop-monitor.h"

#include <cstdlib>
#include <utility>

#include "internal/run-monitor.h"
#include "ns3/simulator.h"
#include "transport/environment.h"

namespace ns3 {
namespace {

/** It outlives its simulation, whose objects call it while they are disposed of. */
backhop_monitor::RunMonitor* g_runMonitor = nullptr;

/** Null unless the environment asks for a measurement. */
backhop_monitor::RunMonitor* CurrentRunMonitor() {
  if (g_runMonitor != nullptr && !g_runMonitor->HasEnded()) {
    return g_runMonitor;
  }
  const std::string file = backhop::Environment("BACKHOP_MEASUREMENT");
  if (file.empty()) {
    return nullptr;
  }
  if (g_runMonitor == nullptr) {
    std::atexit([] { g_runMonitor->EndAtExit(); });
  }
  delete std::exchange(
      g_runMonitor, new backhop_monitor::RunMonitor(file, backhop::Environment("BACKHOP_CLOCK")));
  Simulator::ScheduleDestroy(&backhop_monitor::RunMonitor::End, g_runMonitor);
  return g_runMonitor;
}

}  // namespace

void BackhopMonitor::Install() {
  if (auto* monitor = CurrentRunMonitor()) {
    monitor->WatchNewNodes();
  }
}

void BackhopMonitor::Install(const std::set<uint16_t>& controlPorts) {
  if (auto* monitor = CurrentRunMonitor()) {
    monitor->DeclareControlPorts(controlPorts);
    monitor->WatchNewNodes();
  }
}

}  // namespace ns3
