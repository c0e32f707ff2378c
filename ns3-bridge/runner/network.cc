#include "runner/network.h"

#include "model/internal/tuned-phy.h"
#include "ns3/ipv4.h"
#include "run/plan.h"
#include "runner/planned-mobility.h"
#include "runner/radios.h"
#include "runner/routing.h"

namespace backhop::run {
namespace {

constexpr uint32_t kRadioInterface = 1;

}  // namespace

Network::Network(const v1::RunPlan& plan, Routing& routing)
    : m_radio(WaveLanProfileOf(plan)), m_outages(plan.nodes_size()) {
  m_nodes.Create(plan.nodes_size());
  for (uint32_t i = 0; i < Size(); ++i) {
    Node(i)->AggregateObject(ns3::CreateObject<PlannedMobility>(plan.nodes(static_cast<int>(i))));
  }
  m_devices = InstallRadios(plan, m_nodes);
  InstallBatteries(plan);
  // The radios take the first streams, so that they draw alike under every protocol.
  routing.Install(m_nodes, ns3::BackhopWaveLanHelper::AssignStreams(m_devices, 0));
  AssignAddresses();
  ScheduleOutages(plan);
}

ns3::Ptr<ns3::WifiNetDevice> Network::Device(uint32_t node) const {
  return ns3::StaticCast<ns3::WifiNetDevice>(m_devices.Get(node));
}

void Network::Report(v1::RunOutcome& outcome) const {
  for (const Battery& battery : m_batteries) {
    *outcome.add_batteries() = battery.Outcome();
  }
}

void Network::InstallBatteries(const v1::RunPlan& plan) {
  for (uint32_t i = 0; i < Size() && plan.nodes(0).has_battery(); ++i) {
    m_batteries.emplace_back(plan.nodes(static_cast<int>(i)).battery(), Device(i),
                             [this, i] { CountOutage(i, +1); });
    At(plan.warm_up_ns(), i, [this, i] { m_batteries[i].CountFromNow(); });
  }
}

void Network::AssignAddresses() {
  for (uint32_t i = 0; i < Size(); ++i) {
    ns3::Ptr<ns3::Ipv4> ip = Node(i)->GetObject<ns3::Ipv4>();
    ip->AddInterface(Device(i));
    ip->AddAddress(kRadioInterface, {ns3::Ipv4Address(AddressOf(i)), ns3::Ipv4Mask(kNetmask)});
    ip->SetUp(kRadioInterface);
  }
}

void Network::ScheduleOutages(const v1::RunPlan& plan) {
  for (uint32_t i = 0; i < Size(); ++i) {
    const auto& outages = plan.nodes(static_cast<int>(i)).outages();
    for (const v1::Outage& outage : outages) {
      At(outage.from_ns(), i, [this, i] { CountOutage(i, +1); });
    }
    for (const v1::Outage& outage : outages) {
      At(outage.until_ns(), i, [this, i] { CountOutage(i, -1); });
    }
  }
}

void Network::CountOutage(uint32_t node, int change) {
  bool wasDown = IsDown(node);
  m_outages[node] += change;
  if (IsDown(node) == wasDown) {
    return;
  }
  ns3::backhop_internal::TunedPhy::Of(Device(node))->SetPowered(wasDown);
  if (!m_batteries.empty()) {
    m_batteries[node].SetOn(wasDown);
  }
  ns3::Ptr<ns3::Ipv4> ip = Node(node)->GetObject<ns3::Ipv4>();
  if (wasDown) {
    ip->SetUp(kRadioInterface);
  } else {
    ip->SetDown(kRadioInterface);
  }
}

}  // namespace backhop::run
