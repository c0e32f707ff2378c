#include "chain.h"
#include "ns3/aodv-helper.h"
#include "ns3/string.h"

namespace ns3::dropin {
namespace {

/** The parameter says whether the chain's ends, and every second node, are Java's. */
class InteropTest : public ChainTest, public testing::WithParamInterface<bool> {};

INSTANTIATE_TEST_SUITE_P(, InteropTest, testing::Bool(),
                         [](const auto& test) { return test.param ? "JavaEnds" : "NativeEnds"; });

TEST_P(InteropTest, JavaAndNativeAodvAlternateAlongAChainAndMendABreak) {
  GlobalValue::Bind("ChecksumEnabled", StringValue("true"));
  // Node 6 is the spare that takes the place of node 2.
  MakeRadios(7);
  Move(6, 5000, 0);
  BackhopHelper java("aodv");
  java.SetParameter("hellos", "true");
  AodvHelper native;
  NodeContainer natives;
  for (uint32_t i = 0; i < nodes.GetN(); ++i) {
    if ((i % 2 == 0) == GetParam()) {
      InstallStack(java, nodes.Get(i));
    } else {
      InstallStack(native, nodes.Get(i));
      natives.Add(nodes.Get(i));
    }
  }
  java.AssignStreams(nodes, 0);
  native.AssignStreams(natives, 100);
  AssignAddresses();

  const UdpCount& there = Udp(0, 4, 80, 2);
  const UdpCount& back = Udp(4, 0, 60, 4.05);
  At(10.5, [&] {
    Move(2, -5000, 0);
    Move(6, 200, 0);
  });
  Udp(0, 4, 50, 10);
  Udp(4, 0, 50, 10.05);
  const UdpCount& thereAgain = Udp(0, 4, 80, 15);
  const UdpCount& backAgain = Udp(4, 0, 80, 15.05);
  RunUntil(25);
  // Native nodes' ARP holds three packets, and may lose the rest of a first burst.
  EXPECT_GE(there.received, 76);
  EXPECT_EQ(back.received, 60);
  EXPECT_EQ(thereAgain.received, 80);
  EXPECT_EQ(backAgain.received, 80);
  EXPECT_GE(CountFrames(6, WIFI_MAC_DATA), 160);
}

}  // namespace
}  // namespace ns3::dropin
