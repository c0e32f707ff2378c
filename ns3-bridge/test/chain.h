#ifndef BACKHOP_TEST_CHAIN_H
#define BACKHOP_TEST_CHAIN_H

#include <gmock/gmock.h>

#include <deque>
#include <functional>
#include <string>
#include <vector>

#include "ns3/backhop-helper.h"
#include "ns3/backhop-routing-protocol.h"
#include "ns3/global-value.h"
#include "ns3/ipv4-interface-container.h"
#include "ns3/net-device-container.h"
#include "ns3/propagation-loss-model.h"
#include "ns3/simulator.h"
#include "ns3/wifi-mac-header.h"
#include "ns3/wifi-phy.h"
#include "ns3/wifi-standards.h"

namespace ns3::dropin {

/** ns-3's own Wi-Fi, as a user's program would set it up. */
struct StockRadio {
  WifiStandard standard = WIFI_STANDARD_80211b;
  /** Empty: ns-3's default manager, which adapts the rate. */
  std::string dataMode = "DsssRate11Mbps";
  bool qos = false;
  bool spectrum = false;
  bool rts = false;
  /** With no dataMode. Empty: ns-3's default. */
  std::string manager = {};
};

struct UdpCount {
  int sent = 0;
  /** Of those sent, by the socket. */
  int refused = 0;
  int received = 0;
  uint32_t lastSize = 0;
  Time delaySum;
};

struct AirFrame {
  Time time;
  uint32_t node;
  WifiMacHeader header;
  uint32_t size;
  std::string mode;
};

void At(double seconds, std::function<void()> work);

/** Nodes 100 m apart in a line, each of which hears only its neighbours. */
class ChainTest : public testing::Test {
 protected:
  static constexpr uint16_t kFirstPort = 9000;

  ~ChainTest() override { Reset(); }

  /** Ends the simulation, and undoes what it changed in the process. */
  void Reset();
  void MakeRadios(uint32_t count, const StockRadio& radio = {});
  void InstallStack(const Ipv4RoutingHelper& routing, const NodeContainer& on);
  void AssignAddresses(const char* network = "10.1.1.0", const char* mask = "255.255.255.0");
  /** All three of the above. */
  void Build(uint32_t count, const Ipv4RoutingHelper& routing, const StockRadio& radio = {});

  /** Another radio on each of these nodes, on a channel that the same call's radios share. */
  NetDeviceContainer AddRadios(const NodeContainer& on, const StockRadio& radio = {});

  void Block(uint32_t from, uint32_t to);
  void Move(uint32_t node, double x, double y);
  UdpCount& Udp(uint32_t from, uint32_t to, int packets, double start = 1, uint32_t size = 512);
  UdpCount& Udp(Ptr<Node> from, const NodeContainer& listeners, Ipv4Address to, int packets,
                double start = 1, uint32_t size = 512, double gap = 0.1, uint8_t tos = 0);
  static void RunUntil(double seconds);

  int CountFrames(uint32_t node, WifiMacType type) const;
  /** When each frame was sent, by whom, and its size. */
  std::string Transcript() const;

  NodeContainer nodes;
  NetDeviceContainer devices;
  Ipv4InterfaceContainer interfaces;
  std::vector<AirFrame> air;

 private:
  void OnAir(uint32_t node, Ptr<const Packet> frame, uint16_t frequency, WifiTxVector vector,
             MpduInfo mpdu, uint16_t station);

  Ptr<MatrixPropagationLossModel> m_blocks;
  std::deque<UdpCount> m_counts;
};

}  // namespace ns3::dropin

#endif  // BACKHOP_TEST_CHAIN_H
