#ifndef BACKHOP_SESSION_CONNECTION_H
#define BACKHOP_SESSION_CONNECTION_H

#include <memory>
#include <optional>
#include <string>

#include "backhop/v1/agent.pb.h"
#include "session/options.h"
#include "session/recorder.h"
#include "transport/transport.h"

namespace backhop {

/** Typed requests over a transport: the version check, failures as errors, and the recording. */
class Connection {
 public:
  /** Sends Open. */
  Connection(const SessionOptions& options, std::unique_ptr<Transport> transport);

  /** Throws unless the response is of the expected kind, or a SenseQuery for a Batch. */
  void Exchange(const v1::Request& request, v1::Response::BodyCase expected,
                v1::Response& response);
  v1::Report Close(int64_t nowNs);

 private:
  std::unique_ptr<Transport> m_transport;
  std::optional<Recorder> m_recorder;
  std::string m_requestBytes;
  std::string m_responseBytes;
};

}  // namespace backhop

#endif  // BACKHOP_SESSION_CONNECTION_H
