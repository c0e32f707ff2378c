#include <unistd.h>

#include <chrono>
#include <csignal>
#include <cstdlib>
#include <fstream>
#include <thread>

#include "fake-host.h"
#include "transport/java-search.h"

namespace backhop::test {
namespace {

using namespace std::chrono_literals;

/** Brings a node up, and returns the protocol that the agent then says it runs. */
std::string RunOneNode(const SessionOptions& options, const std::string& protocol = "aodv") {
  FakeClock clock;
  FakePort port;
  Session session(options, clock);
  v1::NodeUp up;
  up.set_protocol(protocol);
  up.set_address(0x0a000001);
  up.set_mac(1);
  session.AddNode(0, port, 1).Up(up);
  clock.RunFor(1'000'000);
  std::string running = session.QueryTable(0).protocol();
  session.Close();
  return running;
}

SessionOptions At(const std::string& address, std::chrono::milliseconds timeout = 0ms) {
  SessionOptions options;
  options.address = address;
  options.timeout = timeout;
  return options;
}

class Variable {
 public:
  Variable(const char* name, const std::string& value) : m_name(name) {
    setenv(name, value.c_str(), 1);
  }
  ~Variable() { unsetenv(m_name); }

 private:
  const char* m_name;
};

TEST(InProcessTest, SessionsShareOneJvmAndOutliveEachOthersFailures) {
  FakeClock clock;
  Session other({}, clock);
  EXPECT_EQ(RunOneNode({}), "aodv");
  EXPECT_THAT([] { RunOneNode({}, "aodw"); }, FailsWith(2, "aodw"));
  EXPECT_EQ(RunOneNode({}, "abp"), "abp");
  EXPECT_EQ(other.Close().handles_held(), 0U);
}

TEST(InProcessTest, TheJvmLeavesCtrlCAndTerminationToTheSimulator) {
  RunOneNode({});
  for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
    struct sigaction action {};
    sigaction(signal, nullptr, &action);
    EXPECT_TRUE(action.sa_handler == SIG_DFL || action.sa_handler == SIG_IGN) << signal;
  }
}

TEST(InProcessTest, AMissingPluginIsBadInput) {
  SessionOptions options;
  options.plugins = {"no such plug-in.jar"};
  EXPECT_THAT([&] { RunOneNode(options); }, FailsWith(2, "no such plug-in.jar"));
}

TEST(JavaSearchTest, WhatIsNotFoundIsListed) {
  const TemporaryFolder folder;
  EXPECT_THAT([&] { FindJar(folder / "a.jar"); }, FailsWith(1, folder / "a.jar (as given)"));
  const Variable jar("BACKHOP_JAR", folder / "b.jar");
  EXPECT_THAT([] { FindJar(""); }, FailsWith(1, folder / "b.jar (BACKHOP_JAR)"));
  EXPECT_THAT([&] { FindLibjvm(folder / ""); }, FailsWith(1, "no lib/server/libjvm.so"));
  std::ofstream(folder / "release") << "JAVA_VERSION=\"11.0.2\"\n";
  EXPECT_THAT([&] { FindLibjvm(folder / ""); }, FailsWith(1, "too old"));
}

TEST(GrpcTest, AnAbsentAgentIsReportedAtOnce) {
  const TemporaryFolder folder;
  const std::string address = "unix:" + folder / "socket";
  const auto start = std::chrono::steady_clock::now();
  EXPECT_THAT([&] { RunOneNode(At(address)); },
              FailsWith(1, "cannot reach the agent at " + address));
  EXPECT_LT(std::chrono::steady_clock::now() - start, 5s);
}

TEST(GrpcTest, MistakesInTheOptionsAreBadInput) {
  EXPECT_THAT([] { RunOneNode(At("localhost")); }, FailsWith(2, "HOST:PORT"));
  const TemporaryFolder folder;
  SessionOptions options = At("unix:" + folder / "socket");
  const Variable authority("BACKHOP_AGENT_CA", folder / "none.pem");
  EXPECT_THAT([&] { RunOneNode(options); }, FailsWith(2, "none.pem"));
  options.plugins = {"mine.jar"};
  EXPECT_THAT([&] { RunOneNode(options); }, FailsWith(2, "--plugin mine.jar"));
}

TEST(GrpcTest, AnAgentAtABreakpointIsNotTimedOut) {
  const ScriptedAgent agent([](const v1::Request& request) {
    v1::Response response = Script({})(request);
    if (request.has_open()) {
      response.mutable_opened()->set_debugging(true);
    } else {
      std::this_thread::sleep_for(1500ms);
    }
    return response;
  });
  FakeClock clock;
  EXPECT_NO_THROW(Session(At(agent.Address(), 1s), clock).Close());
}

TEST(GrpcTest, AFrozenAgentIsReportedAtTheTimeOutAndADeadOneAtOnce) {
  const TemporaryFolder folder;
  const AgentProcess agent({"--listen", "unix:" + folder / "socket"});
  EXPECT_EQ(RunOneNode(At(agent.Address())), "aodv");
  FakeClock clock;
  Session impatient(At(agent.Address(), 1s), clock);
  Session patient(At(agent.Address()), clock);
  agent.Signal(SIGSTOP);
  EXPECT_THAT([&] { impatient.Close(); }, FailsWith(1, "within the time-out of 1 s"));
  agent.Signal(SIGKILL);
  EXPECT_THAT([&] { patient.Close(); }, FailsWith(1, "lost the agent"));
}

TEST(GrpcTest, ATokenAndTlsAreHonoured) {
  const TemporaryFolder folder;
  const std::string token = "a-token-for-this-test-only\n";
  std::ofstream(folder / "token") << token;
  OutputOf(
      "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 1 "
      "-subj /CN=localhost -addext subjectAltName=IP:127.0.0.1 -keyout " +
      folder / "key" + " -out " + folder / "certificate" + " 2>&1");
  const AgentProcess agent({"--listen", "127.0.0.1:0", "--token-file", folder / "token",
                            "--tls-cert", folder / "certificate", "--tls-key", folder / "key"});
  const auto run = [&] { return RunOneNode(At(agent.Address())); };
  EXPECT_THAT(run, FailsWith(1, "BACKHOP_AGENT_CA"));
  const Variable authority("BACKHOP_AGENT_CA", folder / "certificate");
  EXPECT_THAT(run, FailsWith(1, "BACKHOP_AGENT_TOKEN"));
  const Variable bearer("BACKHOP_AGENT_TOKEN", token);
  EXPECT_EQ(run(), "aodv");
}

}  // namespace
}  // namespace backhop::test
