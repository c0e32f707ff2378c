#include "wavelan-phy.h"

#include <algorithm>

#include "lean-dsss.h"
#include "ns3/double.h"
#include "ns3/simulator.h"
#include "ns3/threshold-preamble-detection-model.h"
#include "ns3/wifi-mac.h"
#include "ns3/wifi-net-device.h"
#include "ns3/wifi-utils.h"

namespace ns3::backhop_internal {

NS_OBJECT_ENSURE_REGISTERED(WaveLanPhy);

TypeId WaveLanPhy::GetTypeId() {
  static const TypeId id = TypeId("ns3::BackhopWaveLanPhy")
                               .SetParent<TunedPhy>()
                               .SetGroupName("Backhop")
                               .AddConstructor<WaveLanPhy>();
  return id;
}

void WaveLanPhy::Tune(const BackhopWaveLanProfile& profile) {
  m_profile = profile;
  m_lock = {DbToRatio(profile.captureDb), MicroSeconds(1)};
  SetTransmitDbm(profile.transmitDbm);
  SetReceiveDbm(profile.receiveDbm);
  // ns-2 has no noise at all. Thermal noise is 36 dB below the weakest frame, so it has to make way
  // only for a very high capture threshold, which it would otherwise fail by itself.
  constexpr double kHighCaptureDb = 30;
  SetRxNoiseFigure(std::min(0.0, kHighCaptureDb - profile.captureDb));

  // Admit sees the signals that come later. This holds a frame to the same threshold against those
  // that are already there.
  SetPreambleDetectionModel(CreateObjectWithAttributes<ThresholdPreambleDetectionModel>(
      "Threshold", DoubleValue(profile.captureDb), "MinimumRssi", DoubleValue(-1000)));

  if (IsAccelerated()) {
    InstallDsss<LeanDsss>();
  } else {
    InstallDsss<WaveLanDsss>();
  }
}

template <typename Dsss>
void WaveLanPhy::InstallDsss() {
  auto dsss = backhop_compat::MakePhyEntity<Dsss>(this, PeekPointer(m_interference), m_profile);
  m_dsss = &*dsss;
  m_phyEntities.clear();
  AddPhyEntity(WIFI_MOD_CLASS_DSSS, dsss);
  AddPhyEntity(WIFI_MOD_CLASS_HR_DSSS, dsss);
}

void WaveLanPhy::SetReceiveDbm(double dbm) {
  m_profile.receiveDbm = dbm;
  m_receiveWatts = DbmToW(dbm);
  m_unicastWatts = DbmToW(dbm + m_profile.unicastMarginDb);
  // The channel scales the sensitivity from 20 MHz to the 22 MHz of DSSS.
  SetRxSensitivity(m_profile.carrierSenseDbm - RatioToDb(22.0 / 20));
  // Whatever the channel lets through is sensed.
  SetCcaEdThreshold(m_profile.carrierSenseDbm - 1);
  SetCcaSensitivityThreshold(m_profile.carrierSenseDbm - 1);
}

void WaveLanPhy::SetPowered(bool powered) {
  TunedPhy::SetPowered(powered);
  if (!powered) {
    m_dsss->Spoil();
  }
}

double WaveLanPhy::GetUsualReach(double transmitDbm, bool flat) const {
  constexpr double kLosslessMetres = 0.5;  // TwoRayGroundPropagationLossModel's MinDistance
  double budgetDb = transmitDbm + GetRxGain() - m_profile.carrierSenseDbm;
  return kLosslessMetres +
         (flat ? m_profile.RangeMetres(budgetDb) : m_profile.FreeSpaceRangeMetres(budgetDb));
}

void WaveLanPhy::StartTx(BACKHOP_START_TX_PARAMETERS) {
  if (m_decodeEnd > Simulator::Now()) {
    backhop_compat::AbandonReception(*m_interference);
  }
  m_lock.TransmitUntil(Simulator::Now() + ppdu->GetTxDuration());
  TunedPhy::StartTx(BACKHOP_START_TX_ARGUMENTS);
}

void WaveLanPhy::Receive(const Ptr<const WifiPpdu>& ppdu, double watts, const Time& duration) {
  if (!IsPowered()) {
    return;
  }
  if (Admit(*ppdu, watts, duration)) {
    m_dsss->Decode(ppdu, watts, duration);
  } else {
    m_dsss->AddNoise(ppdu, watts, duration);
  }
}

bool WaveLanPhy::Admit(const WifiPpdu& ppdu, double watts, const Time& duration) {
  const Time now = Simulator::Now();
  const Time end = now + duration;
  const bool decodable = CanDecode(ppdu, watts);
  const auto verdict = m_lock.Admit({now, end, watts, decodable, decodable && IsRtsForUs(ppdu)});
  if (verdict.decode) {
    m_decodeEnd = end;
  }
  if (verdict.spoil) {
    m_dsss->Spoil();
  }
  if (verdict.deferUntil) {
    Defer(*verdict.deferUntil - now);
  }
  return verdict.decode;
}

bool WaveLanPhy::CanDecode(const WifiPpdu& ppdu, double watts) const {
  if (watts < m_receiveWatts || watts >= m_unicastWatts) {
    return watts >= m_receiveWatts;
  }
  const WifiMacHeader& header = ppdu.GetPsdu()->GetHeader(0);
  return !header.IsData() || header.GetAddr1().IsBroadcast();
}

bool WaveLanPhy::IsRtsForUs(const WifiPpdu& ppdu) const {
  const WifiMacHeader& header = ppdu.GetPsdu()->GetHeader(0);
  return header.IsRts() && header.GetAddr1() == GetDevice()->GetMac()->GetAddress();
}

}  // namespace ns3::backhop_internal
