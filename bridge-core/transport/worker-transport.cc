#include <arpa/inet.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>

#include "session/error.h"
#include "transport/transport.h"

namespace backhop {
namespace {

int ConnectToWorker(const std::string& path) {
  sockaddr_un address{};
  address.sun_family = AF_UNIX;
  path.copy(address.sun_path, sizeof address.sun_path - 1);
  const int descriptor = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0);
  if (descriptor < 0 ||
      connect(descriptor, reinterpret_cast<const sockaddr*>(&address), sizeof address) != 0) {
    const std::string cause = std::strerror(errno);
    close(descriptor);
    throw Error("cannot reach the sweep's Java at " + path + ": " + cause);
  }
  return descriptor;
}

/** Talks to an org.backhop.server.WarmWorker: each message follows its length in four bytes. */
class WorkerTransport final : public Transport {
 public:
  explicit WorkerTransport(const std::string& path) : m_socket(ConnectToWorker(path)) {}
  ~WorkerTransport() override { close(m_socket); }

  void Exchange(const std::string& request, std::string& response) override {
    uint32_t length = htonl(request.size());
    m_outgoing.assign(reinterpret_cast<const char*>(&length), sizeof length).append(request);
    for (std::size_t sent = 0; sent < m_outgoing.size();) {
      sent += Moved(send(m_socket, &m_outgoing[sent], m_outgoing.size() - sent, MSG_NOSIGNAL));
    }
    m_received = 0;
    Receive(sizeof length);
    std::memcpy(&length, m_incoming.data(), sizeof length);
    Receive(sizeof length + ntohl(length));
    response.assign(m_incoming, sizeof length, ntohl(length));
  }

 private:
  void Receive(std::size_t bytes) {
    if (m_incoming.size() < bytes) {
      m_incoming.resize(bytes);
    }
    while (m_received < bytes) {
      m_received += Moved(read(m_socket, &m_incoming[m_received], m_incoming.size() - m_received));
    }
  }

  static std::size_t Moved(ssize_t result) {
    if (result > 0) {
      return result;
    }
    if (result == 0 || errno != EINTR) {
      throw Error("the sweep's Java ended during this run");
    }
    return 0;
  }

  const int m_socket;
  std::string m_outgoing;
  /** Large enough that most answers take one read. */
  std::string m_incoming = std::string(1 << 16, '\0');
  std::size_t m_received = 0;
};

}  // namespace

std::unique_ptr<Transport> MakeWorkerTransport(const std::string& path) {
  return std::make_unique<WorkerTransport>(path);
}

}  // namespace backhop
