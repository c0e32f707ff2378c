// The contract's link, on ns-3's unmodified Wi-Fi, driven by an agent that the test scripts.
#include "chain.h"
#include "ns3/aodv-helper.h"
#include "ns3/string.h"
#include "ns3/yans-wifi-helper.h"
#include "support/agents.h"

namespace ns3::dropin {
namespace {

namespace v1 = backhop::v1;
using backhop::test::AddAction;

/**
 * Node 1 sends its packets to node 2, which delivers them. Node 0 is in earshot. The parameter is
 * the attribute QueueLength.
 */
class LinkTest : public ChainTest, public testing::WithParamInterface<int> {
 protected:
  ~LinkTest() override { Reset(); }

  BackhopHelper Routing() const {
    BackhopHelper routing;
    routing.Set("Address", StringValue(agent.Address()));
    routing.Set("QueueLength", StringValue(std::to_string(GetParam())));
    return routing;
  }

  void React(const v1::Event& event, v1::Actions& actions) {
    if (event.has_node_up() && event.node() == 2) {
      target = event.node_up();
    } else if (event.has_local_packet()) {
      const v1::Data& data = event.local_packet();
      v1::Transmit& transmit = *AddAction(actions, 1).mutable_transmit();
      // The packet's size chooses the way, where a test lists several.
      transmit.set_delivery(ways[data.size_bytes() % ways.size()]);
      if (transmit.delivery() != v1::BROADCAST) {
        transmit.set_next_hop(target.address());
        transmit.set_next_hop_mac(target.mac());
      }
      transmit.set_token(1);
      if (control.empty()) {
        transmit.mutable_data()->set_handle(data.handle());
        transmit.mutable_data()->set_header(attached);
      } else {
        transmit.mutable_control()->set_port(backhop::test::kControlPort);
        transmit.mutable_control()->set_ttl(3);
        transmit.mutable_control()->set_payload(control);
      }
    } else if (event.has_received()) {
      receptions.push_back(event);
      if (event.node() == 2 && event.received().has_data()) {
        AddAction(actions, 2).mutable_deliver()->set_handle(event.received().data().handle());
      }
    } else if (event.has_outcome()) {
      outcomes.push_back(event);
    }
  }

  /** Sends one packet, and returns how many arrived. */
  int SendOne(v1::Delivery way, bool rts, bool ackBlocked = false, bool dataBlocked = false) {
    ways = {way};
    StockRadio radio;
    radio.rts = rts;
    Build(3, Routing(), radio);
    if (ackBlocked) {
      Block(2, 1);
    }
    if (dataBlocked) {
      Block(1, 2);
    }
    const UdpCount& count = Udp(1, 2, 1);
    RunUntil(2);
    return count.received;
  }

  v1::Outcome::Result OnlyResult() const {
    EXPECT_EQ(outcomes.size(), 1U);
    return outcomes.at(0).outcome().result();
  }

  std::vector<v1::Delivery> ways{v1::UNICAST_ACKNOWLEDGED};
  std::string attached;
  std::string control;
  v1::NodeUp target;
  std::vector<v1::Event> receptions;
  std::vector<v1::Event> outcomes;
  backhop::test::ScriptedAgent agent{backhop::test::Script(
      [this](const v1::Event& event, v1::Actions& actions) { React(event, actions); })};
};

INSTANTIATE_TEST_SUITE_P(, LinkTest, testing::Values(0, 50), [](const auto& test) {
  return test.param == 0 ? "RadiosQueues" : "SingleQueue";
});

TEST_P(LinkTest, AnAcknowledgedUnicastIsOneExchangeWithNoArp) {
  EXPECT_EQ(SendOne(v1::UNICAST_ACKNOWLEDGED, true), 1);
  ASSERT_EQ(air.size(), 4U);
  EXPECT_TRUE(air[0].header.IsRts() && air[2].header.IsData() && air[3].header.IsAck());
  EXPECT_EQ(OnlyResult(), v1::Outcome::SENT);
  ASSERT_EQ(receptions.size(), 1U);
  EXPECT_EQ(receptions[0].received().sender_mac(), target.mac() - 1);
  EXPECT_FALSE(receptions[0].received().broadcast());
}

TEST_P(LinkTest, AnUnansweredRtsGivesUpAfterSevenTries) {
  attached = "route";
  EXPECT_EQ(SendOne(v1::UNICAST_ACKNOWLEDGED, true, true), 0);
  EXPECT_EQ(CountFrames(1, WIFI_MAC_CTL_RTS), 7);
  EXPECT_EQ(OnlyResult(), v1::Outcome::RETRY_LIMIT);
  EXPECT_EQ(outcomes[0].outcome().data().header(), attached);
  EXPECT_EQ(outcomes[0].outcome().data().ttl(), 64U);

  Udp(1, 2, 1, 2.5);
  RunUntil(3);
  EXPECT_EQ(CountFrames(1, WIFI_MAC_CTL_RTS), 14);
  EXPECT_EQ(CountFrames(1, WIFI_MAC_DATA), 0);
}

TEST_P(LinkTest, UnacknowledgedDataIsAFailureOnlyWhereAnAckWasWanted) {
  EXPECT_EQ(SendOne(v1::UNICAST_ACKNOWLEDGED, false, false, true), 0);
  EXPECT_EQ(CountFrames(1, WIFI_MAC_DATA), 7);
  EXPECT_EQ(OnlyResult(), v1::Outcome::RETRY_LIMIT);
}

TEST_P(LinkTest, BestEffortCrossesAOneWayLinkOnceWithoutRts) {
  EXPECT_EQ(SendOne(v1::UNICAST_BEST_EFFORT, true, true), 1);
  EXPECT_EQ(CountFrames(1, WIFI_MAC_CTL_RTS), 0);
  EXPECT_EQ(CountFrames(1, WIFI_MAC_DATA), 7);
  EXPECT_EQ(OnlyResult(), v1::Outcome::SENT);
}

TEST_P(LinkTest, AnUnacknowledgedUnicastIsOneFrameAtTheUnicastRateForOneNode) {
  EXPECT_EQ(SendOne(v1::UNICAST_UNACKNOWLEDGED, true, true), 1);
  ASSERT_EQ(air.size(), 1U);
  EXPECT_EQ(air[0].mode, "DsssRate11Mbps");
  ASSERT_EQ(receptions.size(), 1U);
  EXPECT_FALSE(receptions[0].received().broadcast());
  EXPECT_EQ(OnlyResult(), v1::Outcome::SENT);
  // 192 us of preamble, and 576 bytes at 11 Mb/s.
  EXPECT_EQ(outcomes[0].time_ns() - air[0].time.GetNanoSeconds(), 611'000);
}

TEST_P(LinkTest, EachWayLeavesTheRadioAsItWas) {
  ways = {v1::UNICAST_UNACKNOWLEDGED, v1::BROADCAST, v1::UNICAST_BEST_EFFORT,
          v1::UNICAST_ACKNOWLEDGED};
  StockRadio radio;
  radio.rts = true;
  Build(3, Routing(), radio);
  for (uint32_t size = 100; size < 104; ++size) {
    Udp(1, 2, 1, 1, size);
  }
  RunUntil(2);
  ASSERT_EQ(air.size(), 8U);
  EXPECT_EQ(air[1].mode, "DsssRate1Mbps");
  EXPECT_TRUE(air[2].header.IsData());
  EXPECT_TRUE(air[4].header.IsRts());
  ASSERT_EQ(receptions.size(), 5U);
  EXPECT_TRUE(receptions[1].received().broadcast());
}

TEST_P(LinkTest, AnAttachedHeaderCostsItsLengthAndIsGoneOnDelivery) {
  Build(3, Routing());
  Udp(1, 2, 1);
  RunUntil(2);
  attached = std::string("\0one hop\xff", 9);
  const UdpCount& count = Udp(1, 2, 1, 2);
  RunUntil(3);
  ASSERT_EQ(air.size(), 4U);
  EXPECT_EQ(air[2].size, air[0].size + 9);
  EXPECT_EQ(receptions.at(1).received().data().header(), attached);
  EXPECT_EQ(receptions.at(1).received().data().size_bytes(), 540U);
  EXPECT_EQ(count.lastSize, 512U);
}

TEST_P(LinkTest, NativeNeighboursDoNotPickUpAnUnacknowledgedUnicast) {
  ways = {v1::UNICAST_UNACKNOWLEDGED};
  MakeRadios(3);
  AodvHelper native;
  native.Set("EnableHello", StringValue("false"));
  InstallStack(native, nodes.Get(0));
  InstallStack(Routing(), NodeContainer(nodes.Get(1), nodes.Get(2)));
  AssignAddresses();
  const UdpCount& count = Udp(1, 2, 1);
  RunUntil(2);
  EXPECT_EQ(count.received, 1);
  EXPECT_EQ(air.size(), 1U);
}

TEST_P(LinkTest, ControlPacketsDecodeInTsharkUnderEveryWay) {
  if (backhop::test::OutputOf("command -v tshark || true").empty()) {
    GTEST_SKIP() << "tshark is not installed";
  }
  GlobalValue::Bind("ChecksumEnabled", StringValue("true"));
  ways = {v1::BROADCAST, v1::UNICAST_ACKNOWLEDGED, v1::UNICAST_UNACKNOWLEDGED,
          v1::UNICAST_BEST_EFFORT};
  control = std::string("\x04\x00", 2);  // RREP-ACK
  const backhop::test::TemporaryFolder folder;
  Build(3, Routing());
  YansWifiPhyHelper().EnablePcap(folder / "air.pcap", devices.Get(1), false, true);
  for (uint32_t size = 100; size < 104; ++size) {
    Udp(1, 2, 1, 1, size);
  }
  RunUntil(2);
  ASSERT_EQ(receptions.size(), 5U);
  EXPECT_EQ(receptions[4].received().control().payload(), control);
  EXPECT_EQ(receptions[4].received().control().ttl(), 3U);
  EXPECT_EQ(receptions[4].received().control().source(), interfaces.GetAddress(1).Get());
  Reset();
  EXPECT_EQ(backhop::test::OutputOf(
                "tshark -o ip.check_checksum:true -o udp.check_checksum:true -T fields -e ip.dst "
                "-Y 'aodv.type == 4 && ip.checksum.status == 1 && udp.checksum.status == 1 && "
                "!_ws.malformed' 2>/dev/null -r " +
                folder / "air.pcap"),
            "10.1.1.255\n10.1.1.3\n10.1.1.3\n10.1.1.3\n");
}

}  // namespace
}  // namespace ns3::dropin
