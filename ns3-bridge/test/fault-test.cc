// Each of these must end the simulator's process, with the cause and a non-zero status.
#include <unistd.h>

#include <csignal>

#include "chain.h"
#include "ns3/internet-stack-helper.h"
#include "ns3/ipv4-address-helper.h"
#include "ns3/ipv6-address-helper.h"
#include "ns3/point-to-point-helper.h"
#include "ns3/string.h"
#include "ns3/yans-wifi-helper.h"
#include "support/agents.h"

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
  EXPECT_EXIT(RunWith("EnableHello", "true"), ExitedWithCode(2), "EnableHello.*SetParameter");
  EXPECT_EXIT(RunWith("QueueLength", "0"), ExitedWithCode(2), "QueueLength takes");
  EXPECT_EXIT(RunWith("LogNodes", "1-3"), ExitedWithCode(2), "LogNodes takes");
}

TEST_F(FaultTest, WhatIsNotSupportedStopsAtSetUp) {
  const auto with = [&](const std::function<void()>& more) {
    Build(2, routing);
    more();
    RunUntil(1e-6);
  };
  EXPECT_EXIT(with([&] { Ipv6AddressHelper().Assign(devices); }), ExitedWithCode(2), "IPv4 only");
  const auto secondAddress = [&] { Ipv4AddressHelper("10.2.0.0", "/16").Assign(devices); };
  EXPECT_EXIT(with(secondAddress), ExitedWithCode(2), "several addresses");
  const auto secondRadio = [&] {
    YansWifiPhyHelper phy;
    phy.SetChannel(YansWifiChannelHelper::Default().Create());
    Ipv4AddressHelper("10.2.0.0", "/16").Assign(WifiHelper().Install(phy, WifiMacHelper(), nodes));
  };
  EXPECT_EXIT(with(secondRadio), ExitedWithCode(2), "several ad hoc radios");
  const auto wiresOnly = [&] {
    nodes.Create(2);
    devices = PointToPointHelper().Install(nodes);
    InstallStack(routing, nodes);
    AssignAddresses();
    RunUntil(1e-6);
  };
  EXPECT_EXIT(wiresOnly(), ExitedWithCode(2), "no node has an ad hoc radio");
}

}  // namespace
}  // namespace ns3::dropin
