#include <absl/synchronization/mutex.h>
#include <grpcpp/create_channel.h>
#include <grpcpp/generic/generic_stub.h>
#include <grpcpp/security/credentials.h>

#include <algorithm>
#include <condition_variable>
#include <fstream>
#include <mutex>
#include <sstream>
#include <thread>
#include <utility>

#include "session/error.h"
#include "transport/environment.h"
#include "transport/fork-guard.h"
#include "transport/polling.h"
#include "transport/transport.h"

namespace backhop {
namespace {

using Deadline = gpr_timespec;

constexpr int kMaxMessageBytes = 64 << 20;
constexpr std::chrono::milliseconds kWatchInterval{200};

/** On the monotonic clock, so that neither a change of the date nor a laptop's sleep counts. */
Deadline After(std::chrono::milliseconds wait) {
  return gpr_time_add(gpr_now(GPR_CLOCK_MONOTONIC),
                      gpr_time_from_millis(wait.count(), GPR_TIMESPAN));
}

std::shared_ptr<grpc::ChannelCredentials> Credentials() {
  const std::string path = Environment("BACKHOP_AGENT_CA");
  if (path.empty()) {
    return grpc::InsecureChannelCredentials();
  }
  std::ostringstream text;
  text << std::ifstream(path).rdbuf();
  grpc::SslCredentialsOptions tls;
  tls.pem_root_certs = text.str();
  if (tls.pem_root_certs.find("-----BEGIN CERTIFICATE-----") == std::string::npos) {
    throw BadInput("BACKHOP_AGENT_CA names " + path + ", which is not a readable PEM certificate");
  }
  return grpc::SslCredentials(tls);
}

/** Without the line end that a token read from a file brings. */
std::string Token() {
  std::string token = Environment("BACKHOP_AGENT_TOKEN");
  token.erase(token.find_last_not_of(" \t\r\n") + 1);
  token.erase(0, token.find_first_not_of(" \t\r\n"));
  if (std::any_of(token.begin(), token.end(), [](char c) { return c < ' ' || c > '~'; })) {
    throw BadInput("BACKHOP_AGENT_TOKEN may hold only printable ASCII characters");
  }
  return token;
}

/** gRPC reads a socket's path as part of a URI. */
std::string Escaped(const std::string& address) {
  std::string uri;
  for (const char c : address) {
    uri += c == '%' ? "%25" : c == '?' ? "%3F" : c == '#' ? "%23" : std::string(1, c);
  }
  return uri;
}

std::shared_ptr<grpc::Channel> Channel(const std::string& address) {
  const std::size_t colon = address.rfind(':');
  const bool hasPort = colon != std::string::npos && colon != 0 && colon + 1 < address.size() &&
                       address.find_first_not_of("0123456789", colon + 1) == std::string::npos;
  const bool socket = address.rfind("unix:", 0) == 0;
  if (!socket && (!hasPort || address.find('/') != std::string::npos)) {
    throw BadInput("the agent's address '" + address + "' is neither HOST:PORT nor unix:PATH");
  }
  grpc::ChannelArguments arguments;
  arguments.SetMaxReceiveMessageSize(kMaxMessageBytes);
  arguments.SetInt(GRPC_ARG_ENABLE_HTTP_PROXY, 0);
  arguments.SetInt(GRPC_ARG_ENABLE_RETRIES, 0);
  arguments.SetInt(GRPC_ARG_HTTP2_BDP_PROBE, 0);
  arguments.SetInt(GRPC_ARG_USE_LOCAL_SUBCHANNEL_POOL, 1);
  return grpc::CreateCustomChannel(socket ? Escaped(address) : address, Credentials(), arguments);
}

/**
 * One stream, driven through a completion queue so that every wait has a deadline. A failed read is
 * how the stream's end shows, during an exchange or between two.
 */
class GrpcTransport final : public Transport {
 public:
  GrpcTransport(const std::string& address, std::chrono::milliseconds timeout)
      : m_address(address), m_timeout(timeout), m_stub(Channel(address)) {
    if (const std::string token = Token(); !token.empty()) {
      m_context.AddMetadata("authorization", "Bearer " + token);
    }
    m_stream = m_stub.PrepareCall(&m_context, "/backhop.v1.Agent/Session", &m_completions);
    m_stream->StartCall(Begin(m_write));
    m_watcher = std::thread([this] { Watch(); });
  }

  ~GrpcTransport() override {
    {
      const std::lock_guard lock(m_mutex);
      m_stopping = true;
    }
    m_stop.notify_one();
    m_watcher.join();
    if (m_ending && m_answered && !m_broken) {
      m_stream->WritesDone(Begin(m_write));
      Await(m_write, After(kWatchInterval));
    }
    m_context.TryCancel();
    m_completions.Shutdown();
    void* tag = nullptr;
    bool ok = false;
    while (m_completions.Next(&tag, &ok)) {
    }
  }

  void Exchange(const std::string& request, std::string& response) override {
    RequireUnforked<GrpcTransport>("gRPC");
    const std::lock_guard lock(m_mutex);
    const Deadline deadline = m_limited ? After(m_timeout) : gpr_inf_future(GPR_CLOCK_MONOTONIC);
    m_broken = true;
    if (!m_answered) {
      Require(m_write, deadline);
    }
    const grpc::Slice slice(request);
    m_stream->Write(grpc::ByteBuffer(&slice, 1), Begin(m_write));
    // Not sooner: gRPC sends a window update for each read, which would wake the agent for nothing.
    KeepReading();
    m_polling.Until([this] { return Await(m_read, gpr_inf_past(GPR_CLOCK_MONOTONIC)); });
    Require(m_read, deadline);
    if (!Await(m_write, deadline)) {
      throw Frozen();
    }
    grpc::Slice bytes;
    if (!m_incoming.DumpToSingleSlice(&bytes).ok()) {
      throw Error("the agent at " + m_address + " sent an unreadable message");
    }
    response.assign(reinterpret_cast<const char*>(bytes.begin()), bytes.size());
    m_reading = false;
    m_answered = true;
    m_broken = false;
  }

  void WaitWithoutLimit() override { m_limited = false; }

  void ExpectEnd() override {
    RequireUnforked<GrpcTransport>("gRPC");
    const std::lock_guard lock(m_mutex);
    m_ending = true;
  }

 private:
  struct Operation {
    bool done = false;
    bool ok = false;
  };

  static void* Begin(Operation& operation) {
    operation = {};
    return &operation;
  }

  void KeepReading() {
    if (!std::exchange(m_reading, true)) {
      m_stream->Read(&m_incoming, Begin(m_read));
    }
  }

  /** Whether the operation completed in time. */
  bool Await(const Operation& operation, Deadline deadline) {
    while (!operation.done) {
      void* tag = nullptr;
      bool ok = false;
      if (m_completions.AsyncNext(&tag, &ok, deadline) != grpc::CompletionQueue::GOT_EVENT) {
        return false;
      }
      *static_cast<Operation*>(tag) = {true, ok};
    }
    return true;
  }

  void Require(const Operation& operation, Deadline deadline) {
    if (!Await(operation, deadline)) {
      throw Frozen();
    }
    if (!operation.ok) {
      throw Lost();
    }
  }

  Error Frozen() const {
    std::ostringstream message;
    message << "the agent at " << m_address << " did not answer within the time-out of "
            << std::chrono::duration<double>(m_timeout).count() << " s";
    return Error(message.str());
  }

  Error Lost() {
    m_stream->Finish(&m_status, Begin(m_finish));
    const bool known = Await(m_finish, After(std::chrono::seconds(1))) && !m_status.ok();
    const std::string cause = known ? m_status.error_message() : "it closed the stream";
    if (known && m_status.error_code() == grpc::StatusCode::UNAUTHENTICATED) {
      return Error("the agent at " + m_address +
                   " refused the session; set BACKHOP_AGENT_TOKEN to its token (" + cause + ")");
    }
    if (known && m_status.error_code() == grpc::StatusCode::UNIMPLEMENTED) {
      return Error("the server at " + m_address +
                   " is not an agent of this version of Backhop's contract (" + cause + ")");
    }
    if (m_answered) {
      return Error("lost the agent at " + m_address + ": " + cause);
    }
    return Error("cannot reach the agent at " + m_address + ": " + cause +
                 "\nIs `backhop agent` running there? One that uses TLS needs BACKHOP_AGENT_CA.");
  }

  void Watch() {
    std::unique_lock lock(m_mutex);
    while (!m_stop.wait_for(lock, kWatchInterval, [this] { return m_stopping; })) {
      // A stream that ends just after a Failure is the main thread's to report, with its message.
      const bool wasOver = m_read.done && !m_read.ok;
      if (!m_answered || m_broken || m_ending) {
        continue;
      }
      if (wasOver) {
        ExitWith(Lost());
      }
      KeepReading();
      Await(m_read, After(std::chrono::milliseconds(1)));
    }
  }

  const std::string m_address;
  const std::chrono::milliseconds m_timeout;
  bool m_limited = true;

  grpc::GenericStub m_stub;
  grpc::CompletionQueue m_completions;
  grpc::ClientContext m_context;
  std::unique_ptr<grpc::GenericClientAsyncReaderWriter> m_stream;
  grpc::ByteBuffer m_incoming;
  grpc::Status m_status;
  Operation m_write;
  Operation m_read;
  Operation m_finish;
  Polling<> m_polling;

  /** Held throughout an exchange, so that the watcher looks only between two. */
  std::mutex m_mutex;
  std::condition_variable m_stop;
  bool m_reading = false;
  bool m_answered = false;
  bool m_broken = false;
  bool m_ending = false;
  bool m_stopping = false;
  std::thread m_watcher;
};

}  // namespace

std::unique_ptr<Transport> MakeGrpcTransport(const std::string& address,
                                             std::chrono::milliseconds timeout) {
  RequireUnforked<GrpcTransport>("gRPC");
  // Debian's Abseil checks the order of every lock that gRPC takes, as only a debug build should.
  absl::SetMutexDeadlockDetectionMode(absl::OnDeadlockCycle::kIgnore);
  return std::make_unique<GrpcTransport>(address, timeout);
}

}  // namespace backhop
