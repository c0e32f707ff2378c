#include "transport/transport.h"

#include "session/error.h"

namespace backhop {

std::unique_ptr<Transport> MakeTransport(const SessionOptions& options) {
  if (options.address.empty()) {
    return MakeInProcessTransport(options.java, options.plugins);
  }
  if (const std::string worker = "worker:/"; options.address.rfind(worker, 0) == 0) {
    return MakeWorkerTransport(options.address.substr(worker.size() - 1));
  }
  if (!options.plugins.empty()) {
    throw BadInput("a running agent loads no code for its clients; start the one at " +
                   options.address + " with --plugin " + options.plugins.front());
  }
  if (options.timeout.count() < 0) {
    throw BadInput("the agent's time-out cannot be negative");
  }
  return MakeGrpcTransport(options.address, options.timeout.count() == 0
                                                ? SessionOptions::kDefaultTimeout
                                                : options.timeout);
}

}  // namespace backhop
