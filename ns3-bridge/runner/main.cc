#include <unistd.h>

#include <cstdio>
#include <cstdlib>
#include <stdexcept>

#include "run/runner-main.h"
#include "runner/simulation.h"

namespace {

// The allocator is chosen when the program is loaded, so the stock one needs a fresh start.
void RestartOnSystemAllocator(char** argv) {
  if (std::getenv("BACKHOP_SYSTEM_ALLOCATOR") == nullptr) {
    setenv("BACKHOP_SYSTEM_ALLOCATOR", "1", 1);
    setenv("LD_PRELOAD", "libstdc++.so.6 libc.so.6", 1);
    execv("/proc/self/exe", argv);
    throw std::runtime_error("cannot restart on the system's allocator");
  }
}

}  // namespace

int main(int argc, char** argv) {
  int status = backhop::run::RunnerMain(argc, argv, [argv](const backhop::v1::RunPlan& plan) {
    if (plan.stock_engine()) {
      RestartOnSystemAllocator(argv);
    }
    return backhop::run::SimulateInNs3(plan);
  });
  std::fflush(nullptr);
  _exit(status);
}
