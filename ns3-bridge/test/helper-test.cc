// Setting Backhop up in the ways that ns-3 programs use.
#include <sstream>

#include "chain.h"
#include "ns3/command-line.h"
#include "ns3/config.h"
#include "ns3/internet-stack-helper.h"
#include "ns3/ipv4-list-routing-helper.h"
#include "ns3/ipv4-static-routing-helper.h"
#include "ns3/rng-seed-manager.h"
#include "ns3/string.h"
#include "support/agents.h"

namespace ns3::dropin {
namespace {

using testing::ContainsRegex;
using testing::HasSubstr;
using testing::Not;

class HelperTest : public ChainTest {
 protected:
  std::string TranscriptOf(const BackhopHelper& routing, int64_t stream = 0) {
    Build(4, routing);
    EXPECT_EQ(BackhopHelper().AssignStreams(nodes, stream), 4);
    const UdpCount& count = Udp(0, 3, 5);
    RunUntil(3);
    EXPECT_EQ(count.received, 5);
    std::string transcript = Transcript();
    Reset();
    return transcript;
  }

  std::string TableOfNodeZero() {
    std::ostringstream table;
    nodes.Get(0)->GetObject<BackhopRoutingProtocol>()->PrintRoutingTable(
        Create<OutputStreamWrapper>(&table));
    return table.str();
  }
};

TEST_F(HelperTest, AFiveNodeChainDeliversEverything) {
  Build(5, BackhopHelper("aodv"));
  const UdpCount& count = Udp(0, 4, 100);
  RunUntil(12);
  EXPECT_EQ(count.received, 100);
  EXPECT_THAT(BackhopAgent::Get()->GetCounters(), Not(testing::IsEmpty()));
  EXPECT_GT(BackhopAgent::Get()->GetWallNanoseconds(), 0);
}

TEST_F(HelperTest, SimulationsInOneProcessRepeatExactlyOnEitherTransport) {
  BackhopHelper routing("aodv");
  const std::string first = TranscriptOf(routing);
  EXPECT_EQ(TranscriptOf(routing), first);
  const backhop::test::AgentProcess agent;
  routing.Set("Address", StringValue(agent.Address()));
  EXPECT_EQ(TranscriptOf(routing), first);
}

TEST_F(HelperTest, StreamsAndRunDecideTheJavaRandomness) {
  const BackhopHelper routing("aodv");
  EXPECT_NE(TranscriptOf(routing, 0), TranscriptOf(routing, 50));

  std::vector<uint64_t> seeds;
  const backhop::test::ScriptedAgent agent(
      backhop::test::Script([&](const backhop::v1::Event& event, backhop::v1::Actions&) {
        seeds.push_back(event.node_up().seed());
      }));
  for (const uint64_t run : {1, 2, 1}) {
    RngSeedManager::SetRun(run);
    Config::SetDefault("ns3::BackhopAgent::Address", StringValue(agent.Address()));
    Build(2, routing);
    RunUntil(1);
    Reset();
  }
  ASSERT_EQ(seeds.size(), 6U);
  EXPECT_NE(seeds[0], seeds[1]);
  EXPECT_NE(seeds[0], seeds[2]);
  EXPECT_EQ(seeds[0], seeds[4]);
}

TEST_F(HelperTest, DefaultsTheCommandLineAndTheHelperSetAttributesInThatOrder) {
  backhop::v1::NodeUp up;
  const backhop::test::ScriptedAgent agent(backhop::test::Script(
      [&](const backhop::v1::Event& event, backhop::v1::Actions&) { up = event.node_up(); }));
  Config::SetDefault("ns3::BackhopRoutingProtocol::Protocol", StringValue("by-default"));
  CommandLine().Parse({"program", "--ns3::BackhopRoutingProtocol::Parameters=a=1, b = 2",
                       "--ns3::BackhopAgent::Address=" + agent.Address()});
  BackhopHelper routing;
  routing.SetParameter("b", "3");
  Build(1, routing);
  RunUntil(1);
  Reset();
  EXPECT_EQ(up.protocol(), "by-default");
  ASSERT_EQ(up.parameters_size(), 2);
  EXPECT_EQ(up.parameters(0).name() + up.parameters(0).value(), "a1");
  EXPECT_EQ(up.parameters(1).name() + up.parameters(1).value(), "b3");
}

TEST_F(HelperTest, TheHelperMayBeDestroyedBeforeInstall) {
  MakeRadios(3);
  InternetStackHelper stack;
  {
    BackhopHelper routing;
    routing.Set("Protocol", StringValue("loadng"));
    routing.Set("BatchWindow", TimeValue(Seconds(0)));
    Ipv4ListRoutingHelper list;
    list.Add(routing, 100);
    stack.SetRoutingHelper(list);
  }
  stack.Install(nodes);
  AssignAddresses();
  const UdpCount& count = Udp(0, 2, 5);
  RunUntil(4);
  EXPECT_THAT(TableOfNodeZero(), HasSubstr("Backhop loadng Routing table"));
  EXPECT_EQ(count.received, 5);
}

TEST_F(HelperTest, StaticRoutesAboveWinAndLeaveTheRestToTheProtocol) {
  const Ipv4StaticRoutingHelper fixed;
  Ipv4ListRoutingHelper list;
  list.Add(fixed, 10);
  list.Add(BackhopHelper("aodv"), 0);
  Build(4, list);
  const auto route = [&](uint32_t at, uint32_t via) {
    fixed.GetStaticRouting(interfaces.Get(at).first)
        ->AddHostRouteTo(interfaces.GetAddress(2), interfaces.GetAddress(via), 1);
  };
  route(0, 1);
  route(1, 2);
  const UdpCount& byHand = Udp(0, 2, 5);
  RunUntil(2);
  EXPECT_EQ(byHand.received, 5);
  EXPECT_THAT(TableOfNodeZero(), Not(HasSubstr("10.1.1.")));
  const UdpCount& byAgent = Udp(0, 3, 5, 3);
  RunUntil(5);
  EXPECT_EQ(byAgent.received, 5);
}

TEST_F(HelperTest, PrintedTablesAreTheJavaProtocols) {
  const BackhopHelper routing("aodv");
  Build(3, routing);
  std::ostringstream once;
  std::ostringstream often;
  routing.PrintRoutingTableAllAt(Seconds(0), Create<OutputStreamWrapper>(&once));
  routing.PrintRoutingTableAllAt(Seconds(2), Create<OutputStreamWrapper>(&once));
  routing.PrintRoutingTableAllEvery(Seconds(1.5), Create<OutputStreamWrapper>(&often));
  Udp(0, 2, 20);
  RunUntil(3.1);
  const char* twoHops = "10.1.1.3 +10.1.1.2 +10.1.1.1 +UP +[+0-9.]+s +2\n";
  EXPECT_THAT(once.str(), HasSubstr("Node: 2; Time: +0s"));
  EXPECT_THAT(once.str(), ContainsRegex(twoHops));
  EXPECT_THAT(often.str(), ContainsRegex(std::string("Node: 0; Time: \\+3s.*") + twoHops));
}

TEST_F(HelperTest, DifferentProtocolsShareOneChannel) {
  MakeRadios(6);
  InstallStack(BackhopHelper("aodv"), NodeContainer(nodes.Get(0), nodes.Get(1), nodes.Get(2)));
  InstallStack(BackhopHelper("loadng"), NodeContainer(nodes.Get(3), nodes.Get(4), nodes.Get(5)));
  AssignAddresses();
  const UdpCount& left = Udp(0, 2, 5);
  const UdpCount& right = Udp(5, 3, 5, 2);
  const UdpCount& across = Udp(2, 3, 1, 4);
  RunUntil(6);
  EXPECT_EQ(left.received, 5);
  EXPECT_EQ(right.received, 5);
  EXPECT_EQ(across.received, 0);
}

TEST_F(HelperTest, ARecordingReplays) {
  const backhop::test::TemporaryFolder folder;
  BackhopHelper routing("aodv");
  routing.Set("RecordFile", StringValue(folder / "recording"));
  TranscriptOf(routing);
  EXPECT_NO_THROW(
      backhop::test::OutputOf(BACKHOP_PREFIX "/bin/backhop replay 2>&1 " + folder / "recording"));
}

TEST_F(HelperTest, TheLogIsFilteredByNodeAndTime) {
  const auto logOf = [&](const char* attribute, const char* value) {
    BackhopHelper routing("aodv");
    routing.Set(attribute, StringValue(value));
    testing::internal::CaptureStderr();
    TranscriptOf(routing);
    return testing::internal::GetCapturedStderr();
  };
  const std::string all = logOf("Log", "true");
  EXPECT_THAT(all, HasSubstr("node 0"));
  EXPECT_THAT(logOf("LogNodes", "1, 3"), Not(HasSubstr("node 0")));
  EXPECT_EQ(logOf("LogNodes", "0,1,2,3"), all);
  EXPECT_EQ(logOf("LogUntil", "1.1s") + logOf("LogFrom", "1.1s"), all);
  EXPECT_EQ(logOf("Log", "false"), "");
}

}  // namespace
}  // namespace ns3::dropin
