#ifndef BACKHOP_TRANSPORT_TRANSPORT_H
#define BACKHOP_TRANSPORT_TRANSPORT_H

#include <chrono>
#include <memory>
#include <string>
#include <vector>

#include "session/options.h"

namespace backhop {

/** Carries one session's serialized messages to an agent. It throws Error when it cannot. */
class Transport {
 public:
  virtual ~Transport() = default;

  virtual void Exchange(const std::string& request, std::string& response) = 0;
  /** The agent is under a debugger, and may rest at a breakpoint. */
  virtual void WaitWithoutLimit() {}
  /** The session is ending, so the agent may hang up. */
  virtual void ExpectEnd() {}
};

/** gRPC if the options give an address, and otherwise in-process. */
std::unique_ptr<Transport> MakeTransport(const SessionOptions& options);

/**
 * Takes a token from $BACKHOP_AGENT_TOKEN, and uses TLS if $BACKHOP_AGENT_CA names a certificate.
 * If the agent goes away between two exchanges, a thread ends the process with the cause: the
 * simulator could otherwise run for hours before its next request.
 */
std::unique_ptr<Transport> MakeGrpcTransport(const std::string& address,
                                             std::chrono::milliseconds timeout);

/** To a JVM that a sweep keeps warm from run to run. Its address is "worker:" and this path. */
std::unique_ptr<Transport> MakeWorkerTransport(const std::string& path);

std::unique_ptr<Transport> MakeInProcessTransport(const JavaOptions& java,
                                                  const std::vector<std::string>& plugins);

}  // namespace backhop

#endif  // BACKHOP_TRANSPORT_TRANSPORT_H
