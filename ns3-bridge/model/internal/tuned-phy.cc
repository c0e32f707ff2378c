#include "tuned-phy.h"

#include "ns3/backhop-rts-limit.h"
#include "ns3/txop.h"
#include "ns3/uinteger.h"
#include "ns3/wifi-mac-queue.h"
#include "ns3/wifi-mac.h"
#include "ns3/wifi-net-device.h"
#include "ns3/yans-wifi-helper.h"

namespace ns3::backhop_internal {
namespace {

class TunedPhyHelper : public YansWifiPhyHelper {
 public:
  explicit TunedPhyHelper(TypeId type) { BACKHOP_PHY_FACTORIES.front().SetTypeId(type); }
};

}  // namespace

NS_OBJECT_ENSURE_REGISTERED(TunedPhy);

TypeId TunedPhy::GetTypeId() {
  static const TypeId id = TypeId("ns3::BackhopTunedPhy")
                               .SetParent<IndexedPhy>()
                               .SetGroupName("Backhop")
                               .AddTraceSource("OnAir", "A frame begins to leave the antenna.",
                                               MakeTraceSourceAccessor(&TunedPhy::m_onAir),
                                               "ns3::BackhopTunedPhy::FrameCallback");
  return id;
}

NetDeviceContainer TunedPhy::Install(const Kind& kind, Ptr<YansWifiChannel> channel,
                                     const NodeContainer& nodes) {
  constexpr uint32_t kNeverRts = 65535;
  WifiHelper wifi;
  wifi.SetStandard(kind.standard);
  wifi.SetRemoteStationManager("ns3::ConstantRateWifiManager",                   //
                               "DataMode", WifiModeValue(kind.unicast),          //
                               "NonUnicastMode", WifiModeValue(kind.broadcast),  //
                               "ControlMode", WifiModeValue(kind.control),       //
                               "RtsCtsThreshold", UintegerValue(kind.rtsCts ? 0 : kNeverRts));
  TunedPhyHelper phys(kind.phy);
  phys.SetChannel(channel);
  WifiMacHelper macs;
  macs.SetType("ns3::AdhocWifiMac");

  NetDeviceContainer devices = wifi.Install(phys, macs, nodes);
  for (uint32_t i = 0; i < devices.GetN(); ++i) {
    const Ptr<WifiNetDevice> device = DynamicCast<WifiNetDevice>(devices.Get(i));
    const Ptr<WifiMac> mac = device->GetMac();
    const Ptr<TunedPhy> phy = Of(device);
    phy->m_access = mac->GetChannelAccessManager();
    mac->TraceConnectWithoutContext("MacTx", MakeCallback(&TunedPhy::OnMacTx, PeekPointer(phy)));
    BackhopLimitRts(device);
    // The MAC holds the one frame that it is sending, for as long as that takes.
    const Ptr<WifiMacQueue> queue = mac->GetTxop()->GetWifiMacQueue();
    queue->SetMaxSize(QueueSize("1p"));
    queue->SetMaxDelay(Days(365));
  }
  return devices;
}

Ptr<TunedPhy> TunedPhy::Of(const Ptr<NetDevice>& device) {
  const Ptr<WifiNetDevice> wifi = DynamicCast<WifiNetDevice>(device);
  return wifi ? DynamicCast<TunedPhy>(wifi->GetPhy()) : nullptr;
}

void TunedPhy::DoDispose() {
  m_access = nullptr;
  IndexedPhy::DoDispose();
}

void TunedPhy::SetTransmitDbm(double dbm) {
  SetTxPowerStart(dbm);
  SetTxPowerEnd(dbm);
}

void TunedPhy::DescribeChannel(double reachMetres, bool steady) {
  m_describedReach = reachMetres;
  m_steady = steady;
}

double TunedPhy::GetReach(double transmitDbm, bool flat) const {
  return m_describedReach ? *m_describedReach : GetUsualReach(transmitDbm, flat);
}

double TunedPhy::GetUsualReach(double transmitDbm, bool flat) const {
  return IndexedPhy::GetReach(transmitDbm, flat);
}

void TunedPhy::StartTx(BACKHOP_START_TX_PARAMETERS) {
  if (m_powered) {
    m_onAir(ppdu->GetPsdu(), ppdu->GetTxDuration());
    IndexedPhy::StartTx(BACKHOP_START_TX_ARGUMENTS);
  }
}

// ns-2 draws a backoff for every frame, ns-3 only for one that finds the medium busy. A simulated
// host takes no time, so without it stations that react to the same event would always collide.
void TunedPhy::OnMacTx(Ptr<const Packet> /*packet*/) { Defer(TimeStep(1)); }

}  // namespace ns3::backhop_internal
