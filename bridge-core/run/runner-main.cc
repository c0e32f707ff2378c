#include "run/runner-main.h"

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <cstring>
#include <fstream>
#include <string>
#include <thread>

#include "run/plan.h"

namespace backhop::run {
namespace {

// PR_SET_PDEATHSIG will not do: it fires when the parent's thread ends, and a parent may start
// runners from a pool. A parent that died before this call shows as a pipe with no reader.
void EndWithParent() {
  std::thread([parent = getppid()] {
    constexpr int kLookEveryMs = 200;
    pollfd output{STDOUT_FILENO, 0, 0};
    while (getppid() == parent && (output.revents & POLLERR) == 0) {
      if (poll(&output, 1, kLookEveryMs) > 0 && (output.revents & POLLERR) == 0) {
        output.fd = -1;  // Closed or hung up: there is nothing more to learn from it.
      }
    }
    _exit(1);
  }).detach();
}

// getrusage would also count what the parent had when it forked.
uint64_t PeakMemoryBytes() {
  std::ifstream status("/proc/self/status");
  for (std::string word; status >> word;) {
    if (uint64_t kibibytes = 0; word == "VmHWM:" && status >> kibibytes) {
      return kibibytes * 1024;
    }
  }
  return 0;
}

// The file appears whole or not at all.
void WriteOutcome(const v1::RunOutcome& outcome, const std::string& file) {
  std::string partial = file + ".part";
  int descriptor = open(partial.c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0666);
  bool written = descriptor >= 0 && outcome.SerializeToFileDescriptor(descriptor);
  written = descriptor >= 0 && close(descriptor) == 0 && written;
  if (!written || std::rename(partial.c_str(), file.c_str()) != 0) {
    std::string cause = std::strerror(errno);
    std::remove(partial.c_str());
    throw std::runtime_error("cannot write " + file + ": " + cause);
  }
}

}  // namespace

int RunnerMain(int argc, const char* const* argv, const Simulate& simulate) {
  try {
    if (argc != 3) {
      throw BadInput("usage: RUNNER PLAN_FILE OUTCOME_FILE (`backhop run` starts it)");
    }
    EndWithParent();
    v1::RunOutcome outcome = simulate(ReadPlan(argv[1]));
    outcome.set_peak_memory_bytes(PeakMemoryBytes());
    WriteOutcome(outcome, argv[2]);
    return 0;
  } catch (const BadInput& mistake) {
    std::fprintf(stderr, "%s\n", mistake.what());
    return 2;
  } catch (const std::exception& failure) {
    std::fprintf(stderr, "%s\n", failure.what());
    return 1;
  }
}

int64_t ProgressStepNs(const v1::RunPlan& plan) {
  constexpr int64_t kSteps = 200;
  return std::max<int64_t>(plan.duration_ns() / kSteps, 1);
}

void PrintProgress(int64_t nowNs) {
  // Whole numbers, because a Java in this process may have set a locale with a decimal comma.
  long long milliseconds = nowNs / 1'000'000;
  std::printf("progress %lld.%03lld\n", milliseconds / 1000, milliseconds % 1000);
  std::fflush(stdout);
}

}  // namespace backhop::run
