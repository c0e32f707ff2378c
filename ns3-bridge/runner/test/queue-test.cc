#include "ns3/inet-socket-address.h"
#include "ns3/internet-stack-helper.h"
#include "ns3/ipv4-address-helper.h"
#include "ns3/udp-socket-factory.h"
#include "runner/test/bench.h"

namespace backhop::run {
namespace {

constexpr uint16_t kDataPort = 9;
constexpr uint16_t kAodvPort = 654;

/** Two native nodes. A packet is known by its size. */
class QueueTest : public testing::Test {
 protected:
  QueueTest() {
    ns3::InternetStackHelper stack;
    stack.SetIpv6StackInstall(false);
    stack.Install(bench.nodes);
    ns3::Ipv4AddressHelper("10.0.0.0", "255.0.0.0").Assign(bench.devices);
    bench.radio.PrepareNativeRouting(bench.devices);
    for (uint16_t port : {kDataPort, kAodvPort}) {
      auto sink = ns3::Socket::CreateSocket(bench.nodes.Get(1), ns3::UdpSocketFactory::GetTypeId());
      sink->Bind(ns3::InetSocketAddress(ns3::Ipv4Address::GetAny(), port));
      sink->SetRecvCallback(ns3::Callback<void, ns3::Ptr<ns3::Socket>>(
          [this](ns3::Ptr<ns3::Socket> socket) { arrived.push_back(socket->Recv()->GetSize()); }));
    }
  }

  void SendAtOnce(uint16_t port, uint32_t firstSize, uint32_t count) {
    At(1000, 0, [this, port, firstSize, count] {
      auto socket =
          ns3::Socket::CreateSocket(bench.nodes.Get(0), ns3::UdpSocketFactory::GetTypeId());
      for (uint32_t i = 0; i < count; ++i) {
        socket->SendTo(ns3::Create<ns3::Packet>(firstSize + i), 0,
                       ns3::InetSocketAddress("10.0.0.2", port));
      }
    });
  }

  Bench bench{{0, 100}};
  std::vector<uint32_t> arrived;
};

TEST_F(QueueTest, FiftyPacketsWaitBehindTheOneInTheMacHoweverLongAndWithoutArp) {
  SendAtOnce(kDataPort, 2100, 60);
  bench.Run(2'000'000);
  ASSERT_EQ(arrived.size(), 51U);
  EXPECT_EQ(arrived.back(), 2150U);
  EXPECT_EQ(bench.Sent(ns3::WIFI_MAC_DATA).size(), 51U);
  EXPECT_GT(bench.Sent(ns3::WIFI_MAC_DATA).back().startUs, 500'000);
}

TEST_F(QueueTest, ControlGoesFirstAndPushesOutTheLastData) {
  SendAtOnce(kDataPort, 100, 60);
  SendAtOnce(kAodvPort, 1, 2);
  bench.Run();
  ASSERT_EQ(arrived.size(), 51U);
  EXPECT_THAT(std::vector(arrived.begin(), arrived.begin() + 4),
              testing::ElementsAre(100, 1, 2, 101));
  EXPECT_EQ(arrived.back(), 148U);
}

TEST_F(QueueTest, ControlDoesNotPushOutControl) {
  SendAtOnce(kAodvPort, 1, 60);
  bench.Run();
  ASSERT_EQ(arrived.size(), 51U);
  EXPECT_EQ(arrived.back(), 51U);
}

}  // namespace
}  // namespace backhop::run
