#include "ns3/backhop-wavelan-helper.h"

#include <vector>

#include "../model/internal/wavelan-phy.h"
#include "ns3/arp-cache.h"
#include "ns3/double.h"
#include "ns3/dsss-phy.h"
#include "ns3/ipv4-interface.h"
#include "ns3/ipv4-l3-protocol.h"
#include "ns3/traffic-control-helper.h"
#include "ns3/traffic-control-layer.h"
#include "ns3/wifi-helper.h"

namespace ns3 {
namespace {

Ptr<backhop_internal::WaveLanPhy> WaveLanPhyOf(const Ptr<NetDevice>& device) {
  const auto phy =
      DynamicCast<backhop_internal::WaveLanPhy>(backhop_internal::TunedPhy::Of(device));
  NS_ABORT_MSG_IF(!phy, "this device was not installed by BackhopWaveLanHelper");
  return phy;
}

Ptr<Ipv4Interface> Ipv4InterfaceOf(const Ptr<NetDevice>& device) {
  Ptr<Ipv4L3Protocol> ip = device->GetNode()->GetObject<Ipv4L3Protocol>();
  int32_t number = ip ? ip->GetInterfaceForDevice(device) : -1;
  NS_ABORT_MSG_IF(number < 0 || ip->GetNAddresses(number) == 0,
                  "assign IPv4 addresses before calling PrepareNativeRouting");
  return ip->GetInterface(number);
}

}  // namespace

BackhopWaveLanHelper::BackhopWaveLanHelper(const BackhopWaveLanProfile& profile)
    : m_profile(profile),
      m_channel(CreateObject<YansWifiChannel>()),
      m_loss(CreateObjectWithAttributes<TwoRayGroundPropagationLossModel>(
          "Frequency", DoubleValue(profile.frequencyHz), "HeightAboveZ",
          DoubleValue(profile.antennaHeightMetres))) {
  m_channel->SetPropagationLossModel(m_loss);
  m_channel->SetPropagationDelayModel(CreateObject<ConstantSpeedPropagationDelayModel>());
}

NetDeviceContainer BackhopWaveLanHelper::Install(const NodeContainer& nodes) const {
  NetDeviceContainer devices = backhop_internal::TunedPhy::Install(
      {backhop_internal::WaveLanPhy::GetTypeId(), WIFI_STANDARD_80211b,
       DsssPhy::GetDsssRate(m_profile.unicastBps), DsssPhy::GetDsssRate(m_profile.broadcastBps),
       DsssPhy::GetDsssRate(m_profile.controlBps), m_profile.rtsCts},
      m_channel, nodes);
  for (uint32_t i = 0; i < devices.GetN(); ++i) {
    WaveLanPhyOf(devices.Get(i))->Tune(m_profile);
  }
  return devices;
}

int64_t BackhopWaveLanHelper::AssignStreams(const NetDeviceContainer& devices, int64_t stream) {
  WifiHelper wifi;
  return wifi.AssignStreams(devices, stream);
}

void BackhopWaveLanHelper::SetRange(Ptr<NetDevice> device, double metres) const {
  NS_ABORT_MSG_UNLESS(metres > 0, "a radio's range must be more than zero");
  constexpr double kRoundingDb = 1e-6;  // A node at exactly the range is within it.
  SetTransmitDbm(device, m_profile.receiveDbm + m_profile.LossDb(metres) + kRoundingDb);
}

void BackhopWaveLanHelper::SetTransmitDbm(Ptr<NetDevice> device, double dbm) {
  WaveLanPhyOf(device)->SetTransmitDbm(dbm);
}

void BackhopWaveLanHelper::SetReceiveDbm(Ptr<NetDevice> device, double dbm) {
  WaveLanPhyOf(device)->SetReceiveDbm(dbm);
}

void BackhopWaveLanHelper::SetPowered(Ptr<NetDevice> device, bool powered) {
  WaveLanPhyOf(device)->SetPowered(powered);
}

void BackhopWaveLanHelper::Block(Ptr<Node> from, Ptr<Node> to) {
  Ptr<MobilityModel> sender = from->GetObject<MobilityModel>();
  Ptr<MobilityModel> receiver = to->GetObject<MobilityModel>();
  NS_ABORT_MSG_IF(!sender || !receiver, "install mobility models before blocking a link");
  if (!m_blocks) {
    m_blocks = CreateObject<MatrixPropagationLossModel>();
    m_blocks->SetDefaultLoss(0);
    m_loss->SetNext(m_blocks);
  }
  constexpr double kWallDb = 1000;
  m_blocks->SetLoss(sender, receiver, kWallDb, /*symmetric=*/false);
  backhop_internal::NeighbourIndex::Of(m_channel)->Invalidate();
}

void BackhopWaveLanHelper::PrepareNativeRouting(const NetDeviceContainer& devices) const {
  TrafficControlHelper queues;
  queues.SetRootQueueDisc(
      "ns3::BackhopPriorityQueueDisc", "MaxSize",
      QueueSizeValue(QueueSize(QueueSizeUnit::PACKETS, m_profile.queuePackets)));
  std::vector<Ipv4Address> addresses;
  for (uint32_t i = 0; i < devices.GetN(); ++i) {
    addresses.push_back(Ipv4InterfaceOf(devices.Get(i))->GetAddress(0).GetLocal());
  }
  for (uint32_t i = 0; i < devices.GetN(); ++i) {
    Ptr<NetDevice> device = devices.Get(i);
    if (device->GetNode()->GetObject<TrafficControlLayer>()->GetRootQueueDiscOnDevice(device)) {
      queues.Uninstall(device);
    }
    queues.Install(device);
    // Permanent entries: with NeighborCacheHelper's, ns-3's AODV gets no link-layer feedback.
    Ptr<ArpCache> cache = Ipv4InterfaceOf(device)->GetArpCache();
    for (uint32_t j = 0; j < devices.GetN(); ++j) {
      ArpCache::Entry* entry = cache->Lookup(addresses[j]);
      entry = entry != nullptr ? entry : cache->Add(addresses[j]);
      entry->SetMacAddress(devices.Get(j)->GetAddress());
      entry->MarkPermanent();
    }
  }
}

}  // namespace ns3
