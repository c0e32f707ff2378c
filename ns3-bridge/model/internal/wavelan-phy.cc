#include "wavelan-phy.h"

#include <algorithm>

#include "ns3/double.h"
#include "ns3/dsss-phy.h"
#include "ns3/simulator.h"
#include "ns3/threshold-preamble-detection-model.h"
#include "ns3/wifi-mac.h"
#include "ns3/wifi-net-device.h"
#include "ns3/wifi-utils.h"

namespace ns3 {
namespace {

// SIFS, an ACK at 1 Mb/s, and DIFS.
constexpr int64_t kEifsMicroseconds = 10 + 304 + 50;

class CollisionErrorModel : public ErrorModel {
  bool DoCorrupt(Ptr<Packet> /*packet*/) override { return true; }
  void DoReset() override {}
};

}  // namespace

class BackhopWaveLanPhy::Entity : public DsssPhy {
 public:
  // An ad hoc MAC makes every listed mode a basic rate, and answers at the fastest basic rate that
  // the frame's own allows. Listing no faster one keeps CTS and ACK at the control rate.
  explicit Entity(BackhopWaveLanPhy* phy) : m_phy(*phy) {
    const BackhopWaveLanProfile& profile = phy->m_profile;
    m_modeList = {GetDsssRate(profile.controlBps)};
    if (profile.unicastBps < profile.controlBps) {
      m_modeList.push_front(GetDsssRate(profile.unicastBps));
    }
  }

  bool IsModeSupported(WifiMode /*mode*/) const override { return true; }

  void StartReceivePreamble(Ptr<const WifiPpdu> ppdu, RxPowerWattPerChannelBand& power,
                            Time duration) override {
    if (!m_phy.m_powered) {
      return;
    }
    if (m_phy.Admit(*ppdu, power.begin()->second, Simulator::Now() + duration)) {
      DsssPhy::StartReceivePreamble(ppdu, power, duration);
    } else {
      m_phy.AddNoise(ppdu, power, duration);
    }
  }

 private:
  BackhopWaveLanPhy& m_phy;
};

NS_OBJECT_ENSURE_REGISTERED(BackhopWaveLanPhy);

TypeId BackhopWaveLanPhy::GetTypeId() {
  static TypeId id = TypeId("ns3::BackhopWaveLanPhy")
                         .SetParent<BackhopIndexedPhy>()
                         .SetGroupName("Backhop")
                         .AddConstructor<BackhopWaveLanPhy>()
                         .AddTraceSource("OnAir", "A frame begins to leave the antenna.",
                                         MakeTraceSourceAccessor(&BackhopWaveLanPhy::m_onAir),
                                         "ns3::BackhopWaveLanPhy::FrameCallback");
  return id;
}

void BackhopWaveLanPhy::DoDispose() {
  m_access = nullptr;
  BackhopIndexedPhy::DoDispose();
}

void BackhopWaveLanPhy::Tune(const BackhopWaveLanProfile& profile) {
  m_profile = profile;
  m_captureRatio = DbToRatio(profile.captureDb);
  m_collision = CreateObject<CollisionErrorModel>();
  SetTransmitDbm(profile.transmitDbm);
  SetReceiveDbm(profile.receiveDbm);
  SetRxNoiseFigure(0);  // ns-2 has no noise at all.

  // Admit sees the signals that come later. This holds a frame to the same threshold against those
  // that are already there.
  SetPreambleDetectionModel(CreateObjectWithAttributes<ThresholdPreambleDetectionModel>(
      "Threshold", DoubleValue(profile.captureDb), "MinimumRssi", DoubleValue(-1000)));

  auto entity = backhop_compat::MakePhyEntity<Entity>(this);
  m_phyEntities.clear();
  AddPhyEntity(WIFI_MOD_CLASS_DSSS, entity);
  AddPhyEntity(WIFI_MOD_CLASS_HR_DSSS, entity);

  Ptr<WifiMac> mac = GetDevice()->GetMac();
  m_access = mac->GetChannelAccessManager();
  mac->TraceConnectWithoutContext("MacTx", MakeCallback(&BackhopWaveLanPhy::OnMacTx, this));
}

void BackhopWaveLanPhy::SetTransmitDbm(double dbm) {
  m_profile.transmitDbm = dbm;
  SetTxPowerStart(dbm);
  SetTxPowerEnd(dbm);
}

void BackhopWaveLanPhy::SetReceiveDbm(double dbm) {
  m_profile.receiveDbm = dbm;
  m_receiveWatts = DbmToW(dbm);
  m_unicastWatts = DbmToW(dbm + m_profile.unicastMarginDb);
  // The channel scales the sensitivity from 20 MHz to the 22 MHz of DSSS.
  SetRxSensitivity(m_profile.carrierSenseDbm - RatioToDb(22.0 / 20));
  // Whatever the channel lets through is sensed.
  SetCcaEdThreshold(m_profile.carrierSenseDbm - 1);
  SetCcaSensitivityThreshold(m_profile.carrierSenseDbm - 1);
}

void BackhopWaveLanPhy::SetPowered(bool powered) {
  m_powered = powered;
  if (!powered) {
    Spoil();
  }
}

double BackhopWaveLanPhy::GetReach(double transmitDbm, bool flat) const {
  constexpr double kLosslessMetres = 0.5;  // TwoRayGroundPropagationLossModel's MinDistance
  double budgetDb = transmitDbm + GetRxGain() - m_profile.carrierSenseDbm;
  return kLosslessMetres +
         (flat ? m_profile.RangeMetres(budgetDb) : m_profile.FreeSpaceRangeMetres(budgetDb));
}

void BackhopWaveLanPhy::StartTx(BACKHOP_START_TX_PARAMETERS) {
  m_transmitEnd = Simulator::Now() + ppdu->GetTxDuration();
  if (m_powered) {
    m_onAir(ppdu->GetPsdu());
    BackhopIndexedPhy::StartTx(BACKHOP_START_TX_ARGUMENTS);
  }
}

bool BackhopWaveLanPhy::Admit(const WifiPpdu& ppdu, double watts, const Time& end) {
  Time now = Simulator::Now();
  if (m_lockEnd <= now) {
    // At the very instant that a frame ends, ns-3 may not yet have let go of it.
    bool decode = m_lockEnd < now && m_transmitEnd < now && CanDecode(ppdu, watts);
    m_lockEnd = end;
    m_lockWatts = watts;
    m_lockIsOurRts = decode && IsRtsForUs(ppdu);
    // ns-2 sends no CTS while it defers, which comes to the same as not hearing the RTS.
    if (decode && !(m_lockIsOurRts && m_deferEnd > end + GetSifs())) {
      SetPostReceptionErrorModel(nullptr);
      return true;
    }
  } else if (m_lockWatts < watts * m_captureRatio) {
    Spoil();
    if (end > m_lockEnd) {
      m_lockEnd = end;
      m_lockWatts = watts;
    }
    DeferAfter(m_lockEnd);
  } else if (m_lockIsOurRts) {
    Spoil();
  }
  DeferAfter(end);
  return false;
}

bool BackhopWaveLanPhy::CanDecode(const WifiPpdu& ppdu, double watts) const {
  if (watts < m_receiveWatts || watts >= m_unicastWatts) {
    return watts >= m_receiveWatts;
  }
  const WifiMacHeader& header = ppdu.GetPsdu()->GetHeader(0);
  return !header.IsData() || header.GetAddr1().IsBroadcast();
}

bool BackhopWaveLanPhy::IsRtsForUs(const WifiPpdu& ppdu) const {
  const WifiMacHeader& header = ppdu.GetPsdu()->GetHeader(0);
  return header.IsRts() && header.GetAddr1() == GetDevice()->GetMac()->GetAddress();
}

// As WifiPhy treats a signal whose modulation it does not know.
void BackhopWaveLanPhy::AddNoise(const Ptr<const WifiPpdu>& ppdu, RxPowerWattPerChannelBand& power,
                                 Time duration) {
  backhop_compat::AddInterference(*m_interference, ppdu, duration, power);
  SwitchMaybeToCcaBusy(nullptr);
}

void BackhopWaveLanPhy::Spoil() { SetPostReceptionErrorModel(m_collision); }

// Through the NAV, as in ns-2. A signal that ends during our own transmission goes unnoticed.
void BackhopWaveLanPhy::DeferAfter(const Time& end) {
  Time until = end + MicroSeconds(kEifsMicroseconds);
  if (end > m_transmitEnd && until > m_deferEnd) {
    m_deferEnd = until;
    m_access->NotifyNavStartNow(until - Simulator::Now());
  }
}

// ns-2 draws a backoff for every frame, ns-3 only for one that finds the medium busy. Without it,
// stations that react to the same event would always collide.
void BackhopWaveLanPhy::OnMacTx(Ptr<const Packet> /*packet*/) {
  m_access->NotifyNavStartNow(TimeStep(1));
}

}  // namespace ns3
