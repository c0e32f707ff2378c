#ifndef BACKHOP_RUNNER_TEST_BENCH_H
#define BACKHOP_RUNNER_TEST_BENCH_H

#include <gmock/gmock.h>

#include <vector>

#include "ns3/backhop-wavelan-helper.h"
#include "ns3/boolean.h"
#include "ns3/config.h"
#include "ns3/constant-position-mobility-model.h"
#include "ns3/wifi-mac.h"
#include "ns3/wifi-phy.h"
#include "ns3/wifi-psdu.h"
#include "run/test/plans.h"
#include "runner/measurement.h"
#include "runner/planned-mobility.h"
#include "runner/radios.h"

namespace backhop::run {

/** WaveLAN radios on a line, or those of a plan, with no IP above them. */
class Bench {
 public:
  struct Frame {
    uint32_t sender;
    ns3::WifiMacType type;
    int64_t startUs;
    uint64_t bps;
  };

  explicit Bench(const std::vector<double>& metres, const ns3::BackhopWaveLanProfile& profile = {})
      : radio(profile), m_heard(metres.size()) {
    nodes.Create(metres.size());
    devices = radio.Install(nodes);
    ns3::BackhopWaveLanHelper::AssignStreams(devices, 0);
    for (uint32_t i = 0; i < metres.size(); ++i) {
      auto mobility = ns3::CreateObject<ns3::ConstantPositionMobilityModel>();
      mobility->SetPosition({metres[i], 0, 0});
      nodes.Get(i)->AggregateObject(mobility);
      Watch(i);
    }
  }

  /** The tag keeps a list of metres from being read as a plan. */
  struct Planned {};
  Bench(Planned /*tag*/, const v1::RunPlan& plan) : m_heard(plan.nodes_size()) {
    nodes.Create(plan.nodes_size());
    for (int i = 0; i < plan.nodes_size(); ++i) {
      nodes.Get(i)->AggregateObject(ns3::CreateObject<PlannedMobility>(plan.nodes(i)));
    }
    devices = InstallRadios(plan, nodes);
    ns3::BackhopWaveLanHelper::AssignStreams(devices, 0);
    for (int i = 0; i < plan.nodes_size(); ++i) {
      Watch(i);
    }
  }

  ~Bench() {
    ns3::Simulator::Destroy();
    ns3::Config::SetDefault("ns3::BackhopIndexedPhy::Accelerated", ns3::BooleanValue(true));
  }

  ns3::Ptr<ns3::WifiNetDevice> Device(uint32_t node) const {
    return ns3::StaticCast<ns3::WifiNetDevice>(devices.Get(node));
  }

  /** Hands the MAC 512 bytes for a node, or with a negative number for all. */
  void Send(int64_t timeUs, uint32_t from, int to) {
    ns3::Address address = to < 0 ? Device(from)->GetBroadcast() : Device(to)->GetAddress();
    At(timeUs * 1000, from, [this, from, address] {
      Device(from)->Send(ns3::Create<ns3::Packet>(512), address, 0x88b5);
    });
  }

  /** Puts a broadcast of 2.4 ms on the air at exactly this time, whatever the medium's state. */
  void Blurt(int64_t timeUs, uint32_t from) {
    At(timeUs * 1000, from, [this, from] {
      ns3::WifiMacHeader header(ns3::WIFI_MAC_DATA);
      header.SetAddr1(ns3::Mac48Address::GetBroadcast());
      header.SetAddr2(Device(from)->GetMac()->GetAddress());
      Device(from)->GetPhy()->Send(
          ns3::Create<ns3::WifiPsdu>(ns3::Create<ns3::Packet>(524), header),
          Device(from)->GetRemoteStationManager()->GetDataTxVector(header, 22));
    });
  }

  void Run(int64_t forUs = 1'000'000) {
    ns3::Simulator::Stop(ns3::MicroSeconds(forUs));
    ns3::Simulator::Run();
  }

  int Heard(uint32_t node) const { return m_heard[node]; }

  std::vector<Frame> Sent(ns3::WifiMacType type) const {
    std::vector<Frame> sent;
    std::copy_if(m_frames.begin(), m_frames.end(), std::back_inserter(sent),
                 [type](const Frame& frame) { return frame.type == type; });
    return sent;
  }

  ns3::BackhopWaveLanHelper radio;
  ns3::NodeContainer nodes;
  ns3::NetDeviceContainer devices;
  std::vector<ns3::WifiMacDropReason> drops;

 private:
  void Watch(uint32_t i) {
    Trace<ns3::Ptr<const ns3::Packet>>(Device(i)->GetMac(), "MacRx",
                                       [this, i](ns3::Ptr<const ns3::Packet>) { ++m_heard[i]; });
    Trace<ns3::WifiMacDropReason, ns3::Ptr<const ns3::WifiMpdu>>(
        Device(i)->GetMac(), "DroppedMpdu",
        [this](ns3::WifiMacDropReason why, ns3::Ptr<const ns3::WifiMpdu>) {
          drops.push_back(why);
        });
    Trace<ns3::WifiConstPsduMap, ns3::WifiTxVector, double>(
        Device(i)->GetPhy(), "PhyTxPsduBegin",
        [this, i](ns3::WifiConstPsduMap frames, ns3::WifiTxVector vector, double) {
          m_frames.push_back({i, frames.begin()->second->GetHeader(0).GetType(), NowNs() / 1000,
                              vector.GetMode().GetDataRate(vector)});
        });
  }

  std::vector<int> m_heard;
  std::vector<Frame> m_frames;
};

}  // namespace backhop::run

#endif  // BACKHOP_RUNNER_TEST_BENCH_H
