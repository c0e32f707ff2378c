// Agents for tests to talk to over gRPC.
#ifndef BACKHOP_TEST_SUPPORT_AGENTS_H
#define BACKHOP_TEST_SUPPORT_AGENTS_H

#include <sys/types.h>

#include <filesystem>
#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "backhop/v1/agent.pb.h"

namespace backhop::test {

using Answer = std::function<v1::Response(const v1::Request&)>;
using OnEvent = std::function<void(const v1::Event&, v1::Actions&)>;

constexpr uint32_t kControlPort = 654;

/** Opens, closes and listens on kControlPort as a real agent would, and leaves events to a test. */
Answer Script(OnEvent onEvent);

v1::Action& AddAction(v1::Actions& actions, uint32_t node);

/** A gRPC server on loopback, inside the test's process. */
class ScriptedAgent {
 public:
  explicit ScriptedAgent(Answer answer);
  ~ScriptedAgent();
  const std::string& Address() const { return m_address; }

 private:
  struct Server;
  std::unique_ptr<Server> m_server;
  std::string m_address;
};

/** The real `backhop agent`. It ends with this object, or with the test's process. */
class AgentProcess {
 public:
  explicit AgentProcess(std::vector<std::string> options = {"--listen", "127.0.0.1:0"});
  ~AgentProcess();
  AgentProcess(const AgentProcess&) = delete;
  AgentProcess& operator=(const AgentProcess&) = delete;

  const std::string& Address() const { return m_address; }
  void Signal(int signal) const;

 private:
  pid_t m_pid = 0;
  int m_input = -1;
  int m_output = -1;
  std::string m_address;
};

class TemporaryFolder {
 public:
  TemporaryFolder();
  ~TemporaryFolder();
  TemporaryFolder(const TemporaryFolder&) = delete;
  TemporaryFolder& operator=(const TemporaryFolder&) = delete;

  std::string operator/(const std::string& name) const { return m_path / name; }

 private:
  std::filesystem::path m_path;
};

/** What a shell command prints. It throws if the command fails. */
std::string OutputOf(const std::string& command);

}  // namespace backhop::test

#endif  // BACKHOP_TEST_SUPPORT_AGENTS_H
