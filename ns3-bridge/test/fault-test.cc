// Each of these must end the simulator's process, with the cause and a non-zero status.
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <optional>

#include "chain.h"
#include "ns3/string.h"
#include "ns3/yans-wifi-helper.h"
#include "support/agents.h"
#ifndef BACKHOP_WITHOUT_WAVE
#include "ns3/wave-helper.h"
#include "ns3/wave-mac-helper.h"
#endif

namespace ns3::dropin {
namespace {

using testing::ExitedWithCode;

class FaultTest : public ChainTest {
 protected:
  FaultTest() { GTEST_FLAG_SET(death_test_style, "threadsafe"); }

  void RunWith(const char* attribute, const std::string& value) {
    routing.Set(attribute, StringValue(value));
    Build(2, routing);
    Udp(0, 1, 1);
    RunUntil(2);
  }

  BackhopHelper routing{"aodv"};
};

TEST_F(FaultTest, AKilledAgentStopsASimulationThatHasNoTraffic) {
  const auto run = [&] {
    const backhop::test::AgentProcess agent;
    At(0.5, [&] {
      agent.Signal(SIGKILL);
      alarm(5);
      // As a simulation would that is busy with something else.
      while (true) {
        pause();
      }
    });
    RunWith("Address", agent.Address());
  };
  EXPECT_EXIT(run(), ExitedWithCode(1), "backhop: lost the agent at 127.0.0.1");
}

TEST_F(FaultTest, AFrozenAgentStopsItAtTheTimeOut) {
  const auto run = [&] {
    const backhop::test::ScriptedAgent agent(
        backhop::test::Script([](const backhop::v1::Event&, backhop::v1::Actions&) {
          alarm(5);
          pause();
        }));
    routing.Set("Timeout", TimeValue(Seconds(1)));
    RunWith("Address", agent.Address());
  };
  EXPECT_EXIT(run(), ExitedWithCode(1), "did not answer within the time-out of 1 s");
}

TEST_F(FaultTest, AnAbsentAgentStopsIt) {
  const auto run = [&] {
    const std::string gone = "unix:" + backhop::test::TemporaryFolder() / "socket";
    alarm(5);
    RunWith("Address", gone);
  };
  EXPECT_EXIT(run(), ExitedWithCode(1), "cannot reach the agent at unix:");
}

TEST_F(FaultTest, AnAgentOfAnotherVersionStopsIt) {
  const auto run = [&] {
    const backhop::test::ScriptedAgent agent([](const backhop::v1::Request&) {
      backhop::v1::Response response;
      response.mutable_opened()->set_contract_version(2);
      return response;
    });
    alarm(5);
    RunWith("Address", agent.Address());
  };
  EXPECT_EXIT(run(), ExitedWithCode(1), "speaks version 2 of the contract");
}

TEST_F(FaultTest, CtrlCEndsASimulationWithJavaInside) {
  const auto run = [&] {
    std::signal(SIGINT, SIG_DFL);
    At(0.5, [] { std::raise(SIGINT); });
    RunWith("Address", "");
  };
  EXPECT_EXIT(run(), testing::KilledBySignal(SIGINT), "");
}

TEST_F(FaultTest, AMissingJarOrJavaSaysWhatWasLookedFor) {
  EXPECT_EXIT(RunWith("Jar", "absent.jar"), ExitedWithCode(1), "Looked for:\n  absent.jar");
  EXPECT_EXIT(RunWith("JavaHome", "absent"), ExitedWithCode(1), "Looked in:\n  absent");
}

TEST_F(FaultTest, MisspeltNamesAndValuesAreBadInput) {
  EXPECT_EXIT(RunWith("Protocol", "aodv-bar"), ExitedWithCode(2), "aodv-bar.*aodv-bra");
  EXPECT_EXIT(RunWith("Parameters", "radius"), ExitedWithCode(2), "NAME=VALUE");
  EXPECT_EXIT(RunWith("Radius", "2"), ExitedWithCode(2), "Radius.*SetParameter");
  EXPECT_EXIT(RunWith("Protocol", "ns3-olsr"), ExitedWithCode(2), "OlsrHelper");
  EXPECT_EXIT(RunWith("BatchWindow", "-1s"), ExitedWithCode(2), "BatchWindow takes");
  EXPECT_EXIT(RunWith("LogNodes", "1-3"), ExitedWithCode(2), "LogNodes takes");
}

TEST_F(FaultTest, AChildOfForkStopsWithTheCauseOnEitherTransport) {
  const auto run = [&](bool grpc) {
    std::optional<backhop::test::ScriptedAgent> agent;
    if (grpc) {
      agent.emplace(backhop::test::Script([](const backhop::v1::Event&, backhop::v1::Actions&) {}));
    }
    RunWith("Address", grpc ? agent->Address() : "");
    Reset();
    if (const pid_t child = fork(); child != 0) {
      int status = 0;
      waitpid(child, &status, 0);
      std::_Exit(WIFEXITED(status) ? WEXITSTATUS(status) : 99);
    }
    alarm(5);
    RunWith("Address", grpc ? agent->Address() : "");
    std::_Exit(0);
  };
  EXPECT_EXIT(run(false), ExitedWithCode(1), "made by fork.. after Java had started");
  EXPECT_EXIT(run(true), ExitedWithCode(1), "made by fork.. after gRPC had started");
}

TEST_F(FaultTest, ACrashInTheProgramIsNotLeftAsJavas) {
  const auto run = [&] {
    setenv("BACKHOP_JAVA_OPTS", "-XX:+SuppressFatalErrorMessage -XX:-CreateCoredumpOnCrash", 1);
    At(0.5, [] { std::raise(SIGSEGV); });
    RunWith("Address", "");
  };
  EXPECT_DEATH(run(), "the program crashed.*GetObject<aodv::RoutingProtocol>");
}

TEST_F(FaultTest, AWaveNetDeviceIsRefused) {
#ifndef BACKHOP_WITHOUT_WAVE
  const auto run = [&] {
    nodes.Create(2);
    YansWavePhyHelper phy = YansWavePhyHelper::Default();
    phy.SetChannel(YansWifiChannelHelper::Default().Create());
    devices = WaveHelper::Default().Install(phy, QosWaveMacHelper::Default(), nodes);
    InstallStack(routing, nodes);
    AssignAddresses();
    RunUntil(1e-6);
  };
  EXPECT_EXIT(run(), ExitedWithCode(2), "WaveNetDevice.*Wifi80211pHelper");
#else
  GTEST_SKIP() << "this ns-3 has no wave module";
#endif
}

}  // namespace
}  // namespace ns3::dropin
