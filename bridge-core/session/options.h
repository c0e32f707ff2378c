#ifndef BACKHOP_SESSION_OPTIONS_H
#define BACKHOP_SESSION_OPTIONS_H

#include <chrono>
#include <cstdint>
#include <string>
#include <vector>

namespace backhop {

/** Where the JVM inside this process comes from. An empty field is searched for. */
struct JavaOptions {
  std::string jar;
  std::string javaHome;
  /** The simulator's likely causes of a crash, shown after the JVM's report of one. */
  std::string crashAdvice = {};
};

/** Which of the protocols' log lines go to standard error. */
struct LogOptions {
  bool enabled = false;
  /** Empty: every node. */
  std::vector<uint32_t> nodes;
  int64_t fromNs = 0;
  /** Zero: to the end. */
  int64_t untilNs = 0;
};

struct SessionOptions {
  /** Longer than the agent's own watchdog takes, which can name the protocol that hangs. */
  static constexpr std::chrono::milliseconds kDefaultTimeout{30'000};
  static constexpr int64_t kDefaultBatchWindowNs = 5'000;

  /** Such as "ns-3.37". */
  std::string simulator;
  uint64_t seed = 0;
  int64_t batchWindowNs = kDefaultBatchWindowNs;
  /** HOST:PORT or unix:PATH of a running agent. Empty: in-process. */
  std::string address;
  /** Wall time to wait for one response over gRPC. Zero: the default. */
  std::chrono::milliseconds timeout{0};
  JavaOptions java;
  /** In-process only. */
  std::vector<std::string> plugins;
  std::string recordFile;
  bool traceDiscoveries = false;
  LogOptions log;
  /** The protocols' counters leave out what happens before this time. */
  int64_t countFromNs = 0;
};

}  // namespace backhop

#endif  // BACKHOP_SESSION_OPTIONS_H
