#ifndef BACKHOP_RUNNER_NETWORK_H
#define BACKHOP_RUNNER_NETWORK_H

#include <deque>
#include <vector>

#include "backhop/v1/run.pb.h"
#include "ns3/backhop-wavelan-helper.h"
#include "ns3/simulator.h"
#include "ns3/wifi-net-device.h"
#include "runner/battery.h"

namespace backhop::run {

class Routing;

/** ns-3 counts in nanoseconds unless a program says otherwise. */
inline int64_t NowNs() { return ns3::Simulator::Now().GetTimeStep(); }

/** Runs `action` as an event of this node, at a time that may be now. */
template <typename Action>
void At(int64_t timeNs, uint32_t node, Action action) {
  ns3::Simulator::ScheduleWithContext(node, ns3::NanoSeconds(timeNs - NowNs()), action);
}

/** A plan's nodes, with their movement, radios, batteries, IP stacks and outages. */
class Network {
 public:
  Network(const v1::RunPlan& plan, Routing& routing);

  uint32_t Size() const { return m_nodes.GetN(); }
  const ns3::NodeContainer& Nodes() const { return m_nodes; }
  const ns3::NetDeviceContainer& Devices() const { return m_devices; }
  const ns3::BackhopWaveLanHelper& Radio() const { return m_radio; }
  ns3::Ptr<ns3::Node> Node(uint32_t node) const { return m_nodes.Get(node); }
  ns3::Ptr<ns3::WifiNetDevice> Device(uint32_t node) const;
  bool IsDown(uint32_t node) const { return m_outages[node] > 0; }

  /** Sets the outcome's batteries. */
  void Report(v1::RunOutcome& outcome) const;

 private:
  void InstallBatteries(const v1::RunPlan& plan);
  void AssignAddresses();
  void ScheduleOutages(const v1::RunPlan& plan);
  void CountOutage(uint32_t node, int change);

  ns3::NodeContainer m_nodes;
  ns3::BackhopWaveLanHelper m_radio;
  ns3::NetDeviceContainer m_devices;
  /** Empty, or one for each node. */
  std::deque<Battery> m_batteries;
  /** How many outages each node is in, as they may overlap. Death is one that never ends. */
  std::vector<int> m_outages;
};

}  // namespace backhop::run

#endif  // BACKHOP_RUNNER_NETWORK_H
