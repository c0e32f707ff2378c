#ifndef BACKHOP_TRANSPORT_FORK_GUARD_H
#define BACKHOP_TRANSPORT_FORK_GUARD_H

#include <pthread.h>

#include <atomic>
#include <mutex>
#include <string>

#include "session/error.h"

namespace backhop {

/**
 * A fork() copies one thread, so a child would wait for ever on the threads that the JVM or gRPC
 * had started. Call this before each use of the library that `User` stands for: the first call
 * marks the process, and any in a child of it throws.
 */
template <typename User>
void RequireUnforked(const char* library) {
  static std::atomic<bool> forked{false};
  static std::once_flag marked;
  std::call_once(marked, [] { pthread_atfork(nullptr, nullptr, [] { forked = true; }); });
  if (forked) {
    throw Error(std::string("this process was made by fork() after ") + library +
                " had started, which cannot run on in a child. Fork before the first simulation " +
                "runs, or start each simulation as a program of its own");
  }
}

}  // namespace backhop

#endif  // BACKHOP_TRANSPORT_FORK_GUARD_H
