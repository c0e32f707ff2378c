#include "runner/standard-phy.h"

#include <algorithm>

#include "ns3/double.h"
#include "ns3/dsss-phy.h"
#include "ns3/erp-ofdm-phy.h"
#include "ns3/error-model.h"
#include "ns3/threshold-preamble-detection-model.h"
#include "ns3/wifi-utils.h"
#include "run/plan.h"

namespace ns3::backhop_internal {
namespace {

using backhop::v1::RadioPlan;

WifiStandard StandardOf(const RadioPlan& radio) {
  switch (radio.standard()) {
    case RadioPlan::IEEE_802_11A:
      return WIFI_STANDARD_80211a;
    case RadioPlan::IEEE_802_11B:
      return WIFI_STANDARD_80211b;
    case RadioPlan::IEEE_802_11G:
      return WIFI_STANDARD_80211g;
    case RadioPlan::IEEE_802_11P:
      return WIFI_STANDARD_80211p;
    default:
      throw backhop::run::BadInput("the radio has an unknown standard");
  }
}

WifiMode ModeOf(const RadioPlan& radio, uint64_t bps) {
  switch (radio.standard()) {
    case RadioPlan::IEEE_802_11A:
      return OfdmPhy::GetOfdmRate(bps, 20);
    case RadioPlan::IEEE_802_11P:
      return OfdmPhy::GetOfdmRate(bps, 10);
    default:
      return backhop::run::IsDsssRate(bps) ? DsssPhy::GetDsssRate(bps)
                                           : ErpOfdmPhy::GetErpOfdmRate(bps);
  }
}

}  // namespace

class StandardPhy::Sensitivity : public ErrorModel {
 public:
  explicit Sensitivity(const StandardPhy* phy) : m_phy(*phy) {}

 private:
  bool DoCorrupt(Ptr<Packet> /*packet*/) override { return !m_phy.CanDecode(); }
  void DoReset() override {}

  const StandardPhy& m_phy;
};

TypeId StandardPhy::GetTypeId() {
  static const TypeId id =
      TypeId("ns3::BackhopStandardPhy").SetParent<TunedPhy>().AddConstructor<StandardPhy>();
  return id;
}

NetDeviceContainer StandardPhy::InstallAll(const backhop::v1::RunPlan& plan,
                                           const NodeContainer& nodes) {
  const RadioPlan& radio = plan.radio();
  const auto channel = CreateObject<YansWifiChannel>();
  channel->SetPropagationDelayModel(CreateObject<ConstantSpeedPropagationDelayModel>());
  NetDeviceContainer devices = Install(
      {GetTypeId(), StandardOf(radio), ModeOf(radio, radio.unicast_bps()),
       ModeOf(radio, radio.broadcast_bps()), ModeOf(radio, radio.control_bps()), radio.rts_cts()},
      channel, nodes);
  const double carrierSenseDbm = backhop::run::CarrierSenseDbm(plan);
  for (uint32_t i = 0; i < devices.GetN(); ++i) {
    StaticCast<StandardPhy>(Of(devices.Get(i)))->Tune(radio, carrierSenseDbm);
  }
  return devices;
}

void StandardPhy::Tune(const RadioPlan& radio, double carrierSenseDbm) {
  for (const backhop::v1::RateMargin& rate : radio.rate_margins()) {
    m_marginsDb[ModeOf(radio, rate.bps())] = rate.margin_db();
  }
  SetPostReceptionErrorModel(CreateObject<Sensitivity>(this));
  // ns-3 takes these for 20 MHz, and scales them down for a narrower channel.
  const double dbm = carrierSenseDbm - std::min(0.0, RatioToDb(GetChannelWidth() / 20.0));
  SetCcaSensitivityThreshold(dbm);
  SetRxSensitivity(std::min<double>(GetRxSensitivity(), dbm - 1));
  // As in IEEE 802.11, for a signal whose start was missed.
  constexpr double kEnergyDetectionDb = 20;
  SetCcaEdThreshold(carrierSenseDbm + kEnergyDetectionDb);
}

void StandardPhy::SetReceiveDbm(double dbm) {
  m_receiveDbm = dbm;
  double weakestDbm = dbm;
  for (const auto& [mode, marginDb] : m_marginsDb) {
    weakestDbm = std::min(weakestDbm, dbm + marginDb);
  }
  SetPreambleDetectionModel(CreateObjectWithAttributes<ThresholdPreambleDetectionModel>(
      "MinimumRssi", DoubleValue(weakestDbm)));
}

void StandardPhy::SetPowered(bool powered) {
  TunedPhy::SetPowered(powered);
  m_poweredSince = Simulator::Now();
}

void StandardPhy::StartTx(BACKHOP_START_TX_PARAMETERS) {
  if (m_currentEvent) {
    backhop_compat::AbandonReception(*m_interference);
  }
  TunedPhy::StartTx(BACKHOP_START_TX_ARGUMENTS);
}

bool StandardPhy::CanDecode() const {
  const Event& frame = *m_currentEvent;
  const double marginDb = m_marginsDb.at(frame.GetPpdu()->GetTxVector().GetMode());
  return IsPowered() && frame.GetStartTime() >= m_poweredSince &&
         WToDbm(backhop_compat::WattsOf(frame)) >= m_receiveDbm + marginDb;
}

}  // namespace ns3::backhop_internal
