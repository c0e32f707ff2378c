#ifndef BACKHOP_INTERNAL_STOP_H
#define BACKHOP_INTERNAL_STOP_H

#include <iostream>

#include "ns3/fatal-impl.h"
#include "session/error.h"

namespace ns3::backhop_internal {

/** Ends the process with the cause. Unlike NS_FATAL_ERROR it is no abort, and leaves no core. */
[[noreturn]] inline void Stop(const backhop::Error& error) {
  FatalImpl::FlushStreams();
  std::cout.flush();
  backhop::ExitWith(error);
}

/** Runs bridge code on behalf of ns-3, which knows no exceptions. */
template <typename Work>
decltype(auto) OrStop(const Work& work) {
  try {
    return work();
  } catch (const backhop::Error& error) {
    Stop(error);
  }
}

}  // namespace ns3::backhop_internal

#endif  // BACKHOP_INTERNAL_STOP_H
