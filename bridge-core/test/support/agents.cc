#include "agents.h"

#include <fcntl.h>
#include <grpcpp/generic/async_generic_service.h>
#include <grpcpp/security/server_credentials.h>
#include <grpcpp/server.h>
#include <grpcpp/server_builder.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <cstdio>
#include <stdexcept>
#include <utility>

// The JVM handles SIGSEGV itself, and keeps its memory to the end. LeakSanitizer's guess at where
// libjvm's thread-local storage lies can crash it.
// NOLINTBEGIN
extern "C" const char* __asan_default_options() { return "handle_segv=0:intercept_tls_get_addr=0"; }
extern "C" const char* __lsan_default_suppressions() {
  return "leak:libjvm.so\nleak:libjimage.so\nleak:libzip.so\nleak:libjava.so\n";
}
// NOLINTEND

namespace backhop::test {
namespace {

class ScriptedStream : public grpc::ServerGenericBidiReactor {
 public:
  explicit ScriptedStream(const Answer& answer) : m_answer(answer) { StartRead(&m_buffer); }

  void OnReadDone(bool ok) override {
    grpc::Slice bytes;
    v1::Request request;
    if (!ok || !m_buffer.DumpToSingleSlice(&bytes).ok() ||
        !request.ParseFromArray(bytes.begin(), static_cast<int>(bytes.size()))) {
      Finish(grpc::Status::OK);
      return;
    }
    const grpc::Slice response(m_answer(request).SerializeAsString());
    m_buffer = grpc::ByteBuffer(&response, 1);
    StartWrite(&m_buffer);
  }

  void OnWriteDone(bool /*ok*/) override { StartRead(&m_buffer); }
  void OnDone() override { delete this; }

 private:
  const Answer& m_answer;
  grpc::ByteBuffer m_buffer;
};

}  // namespace

v1::Action& AddAction(v1::Actions& actions, uint32_t node) {
  v1::Action& action = *actions.add_actions();
  action.set_node(node);
  return action;
}

Answer Script(OnEvent onEvent) {
  return [onEvent = std::move(onEvent)](const v1::Request& request) {
    v1::Response response;
    if (request.has_open()) {
      response.mutable_opened()->set_contract_version(v1::CONTRACT_VERSION_CURRENT);
    } else if (request.has_close()) {
      response.mutable_report();
    } else {
      v1::Actions& actions = *response.mutable_actions();
      for (const v1::Event& event : request.batch().events()) {
        if (event.has_node_up()) {
          AddAction(actions, event.node()).mutable_listen()->add_ports(kControlPort);
        }
        onEvent(event, actions);
      }
    }
    return response;
  };
}

struct ScriptedAgent::Server : grpc::CallbackGenericService {
  grpc::ServerGenericBidiReactor* CreateReactor(grpc::GenericCallbackServerContext*) override {
    return new ScriptedStream(answer);
  }

  Answer answer;
  std::unique_ptr<grpc::Server> server;
};

ScriptedAgent::ScriptedAgent(Answer answer) : m_server(std::make_unique<Server>()) {
  m_server->answer = std::move(answer);
  int port = 0;
  grpc::ServerBuilder builder;
  builder.AddListeningPort("127.0.0.1:0", grpc::InsecureServerCredentials(), &port);
  builder.RegisterCallbackGenericService(m_server.get());
  m_server->server = builder.BuildAndStart();
  m_address = "127.0.0.1:" + std::to_string(port);
}

ScriptedAgent::~ScriptedAgent() { m_server->server->Shutdown(gpr_now(GPR_CLOCK_REALTIME)); }

AgentProcess::AgentProcess(std::vector<std::string> options) {
  options.insert(options.begin(), {BACKHOP_PREFIX "/bin/backhop", "agent", "--until-stdin-closes"});
  std::vector<char*> arguments(options.size() + 1);
  std::transform(options.begin(), options.end(), arguments.begin(),
                 [](std::string& option) { return option.data(); });
  std::array<int, 2> input{};
  std::array<int, 2> output{};
  if (pipe2(input.data(), O_CLOEXEC) != 0 || pipe2(output.data(), O_CLOEXEC) != 0) {
    throw std::runtime_error("cannot make a pipe");
  }
  posix_spawn_file_actions_t files;
  posix_spawn_file_actions_init(&files);
  posix_spawn_file_actions_adddup2(&files, input[0], STDIN_FILENO);
  posix_spawn_file_actions_adddup2(&files, output[1], STDOUT_FILENO);
  posix_spawn(&m_pid, arguments[0], &files, nullptr, arguments.data(), environ);
  posix_spawn_file_actions_destroy(&files);
  close(input[0]);
  close(output[1]);
  m_input = input[1];
  m_output = output[0];

  std::string line;
  for (char c = 0; read(m_output, &c, 1) == 1 && c != '\n';) {
    line += c;
  }
  const std::string greeting = "listening on ";
  if (line.rfind(greeting, 0) != 0) {
    throw std::runtime_error("the agent did not start; run ./backhop build java. It said: " + line);
  }
  m_address = line.substr(greeting.size());
}

AgentProcess::~AgentProcess() {
  Signal(SIGKILL);
  waitpid(m_pid, nullptr, 0);
  close(m_input);
  close(m_output);
}

void AgentProcess::Signal(int signal) const {
  kill(m_pid, signal);
  // A thread may still answer a request before the whole process has stopped.
  if (signal == SIGSTOP) {
    waitpid(m_pid, nullptr, WUNTRACED);
  }
}

TemporaryFolder::TemporaryFolder() {
  std::string pattern = std::filesystem::temp_directory_path() / "backhop-test-XXXXXX";
  if (mkdtemp(pattern.data()) == nullptr) {
    throw std::runtime_error("cannot make " + pattern);
  }
  m_path = pattern;
}

TemporaryFolder::~TemporaryFolder() { std::filesystem::remove_all(m_path); }

std::string OutputOf(const std::string& command) {
  FILE* pipe = popen(command.c_str(), "r");
  std::string output;
  for (int c = 0; pipe != nullptr && (c = std::fgetc(pipe)) != EOF;) {
    output += static_cast<char>(c);
  }
  if (pipe == nullptr || pclose(pipe) != 0) {
    throw std::runtime_error("this failed: " + command + "\n" + output);
  }
  return output;
}

}  // namespace backhop::test
