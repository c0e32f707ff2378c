#include <random>
#include <tuple>

#include "ns3/backhop-speed-helper.h"
#include "ns3/constant-velocity-mobility-model.h"
#include "runner/test/bench.h"

namespace backhop::run {
namespace {

using Receptions = std::vector<std::tuple<int64_t, uint32_t, uint32_t>>;

/** A user's own network: ns-3's default channel, and nodes that turn, speed up and jump. */
Receptions ReceptionsWith(ns3::YansWifiPhyHelper phy) {
  constexpr uint32_t kNodes = 25;
  ns3::NodeContainer nodes(kNodes);
  phy.SetChannel(ns3::YansWifiChannelHelper::Default().Create());
  ns3::WifiHelper wifi;
  wifi.SetStandard(ns3::WIFI_STANDARD_80211a);
  ns3::WifiMacHelper mac;
  mac.SetType("ns3::AdhocWifiMac");
  ns3::NetDeviceContainer devices = wifi.Install(phy, mac, nodes);
  wifi.AssignStreams(devices, 0);

  Receptions receptions;
  std::mt19937 random(1);
  auto upTo = [&](uint32_t most) { return static_cast<double>(random() % most); };
  for (uint32_t i = 0; i < kNodes; ++i) {
    auto mobility = ns3::CreateObject<ns3::ConstantVelocityMobilityModel>();
    mobility->SetPosition({upTo(600), upTo(100), 0});
    nodes.Get(i)->AggregateObject(mobility);
    ns3::Vector velocity(upTo(81) - 40, 0, 0);
    At(1'000'000'000 + random() % 2'000'000'000, i, [=] { mobility->SetVelocity(velocity); });
    ns3::Vector elsewhere(upTo(600), upTo(100), 0);
    At(8'000'000'000 + random() % 2'000'000'000, i, [=] { mobility->SetPosition(elsewhere); });
    ns3::Ptr<ns3::NetDevice> device = devices.Get(i);
    for (int64_t second = 0; second < 48; ++second) {
      At(second * 250'000'000 + random() % 20'000'000, i,
         [=] { device->Send(ns3::Create<ns3::Packet>(100 + i), device->GetBroadcast(), 0x88b5); });
    }
    Trace<ns3::Ptr<const ns3::Packet>>(ns3::StaticCast<ns3::WifiNetDevice>(device)->GetMac(),
                                       "MacRx",
                                       [&receptions, i](ns3::Ptr<const ns3::Packet> packet) {
                                         receptions.emplace_back(NowNs(), i, packet->GetSize());
                                       });
  }
  ns3::Simulator::Run();
  ns3::Simulator::Destroy();
  return receptions;
}

TEST(SpeedTest, TheHelpersChangeNothingThatARadioReceives) {
  Receptions stock = ReceptionsWith(ns3::YansWifiPhyHelper());
  ASSERT_GT(stock.size(), 1000U);
  ns3::BackhopUseFastScheduler();
  // The default power and loss reach the default sensitivity at 221 m.
  EXPECT_EQ(ReceptionsWith(ns3::BackhopIndexedPhyHelper(225)), stock);
  EXPECT_NE(ReceptionsWith(ns3::BackhopIndexedPhyHelper(20)), stock);
}

}  // namespace
}  // namespace backhop::run
