#include "lean-dsss.h"

#if BACKHOP_HAS_LEAN_DSSS

#include <algorithm>

#include "ns3/dsss-ppdu.h"
#include "ns3/simulator.h"
#include "ns3/wifi-psdu.h"
#include "ns3/wifi-utils.h"

namespace ns3::backhop_internal {
namespace {

// Thermal noise as InterferenceHelper has it, over the 20 MHz that it measures DSSS in.
constexpr double kThermalWatts = 1.3803e-23 * 290 * 20e6;
// From this ratio of signal to noise on, every DSSS rate's error rate rounds to zero.
constexpr double kErrorFreeRatio = 10;

/** DsssPpdu works both of these out from its header bits, each time for each receiver. */
class RememberingPpdu : public DsssPpdu {
 public:
  RememberingPpdu(const WifiPpdu& plain, uint16_t frequency)
      : DsssPpdu(plain.GetPsdu(), plain.GetTxVector(), frequency, plain.GetTxDuration(),
                 plain.GetUid()),
        m_vector(plain.GetTxVector()),
        m_duration(plain.GetTxDuration()) {}

  Time GetTxDuration() const override { return m_duration; }

 private:
  WifiTxVector DoGetTxVector() const override { return m_vector; }

  WifiTxVector m_vector;
  Time m_duration;
};

}  // namespace

Ptr<WifiPpdu> LeanDsss::BuildPpdu(const WifiConstPsduMap& psdus, const WifiTxVector& txVector,
                                  Time duration) {
  return Create<RememberingPpdu>(*WaveLanDsss::BuildPpdu(psdus, txVector, duration),
                                 m_wifiPhy->GetFrequency());
}

Time LeanDsss::GetDuration(WifiPpduField field, const WifiTxVector& txVector) const {
  if (txVector.GetPreambleType() != WIFI_PREAMBLE_LONG) {
    return WaveLanDsss::GetDuration(field, txVector);
  }
  return field == WIFI_PPDU_FIELD_PREAMBLE        ? m_preamble
         : field == WIFI_PPDU_FIELD_NON_HT_HEADER ? m_header
                                                  : Time();
}

uint16_t LeanDsss::GetMeasurementChannelWidth(Ptr<const WifiPpdu> ppdu) const {
  return ppdu ? 20 : 22;
}

void LeanDsss::ForgetEndedNoise(const Time& now) {
  m_noise.erase(std::remove_if(m_noise.begin(), m_noise.end(),
                               [&now](const Noise& noise) { return noise.end <= now; }),
                m_noise.end());
}

void LeanDsss::Decode(const Ptr<const WifiPpdu>& ppdu, double watts, const Time& duration) {
  const Time now = Simulator::Now();
  ForgetEndedNoise(now);
  m_overlapWatts = 0;
  for (Noise& noise : m_noise) {
    m_overlapWatts += noise.watts;
    if (!noise.recorded) {
      noise.recorded = true;
      AddInterference(noise.ppdu, noise.watts, noise.end - now);
    }
  }
  m_frameWatts = watts;
  m_frameEnd = now + duration;
  m_busyEnd = std::max(m_busyEnd, m_frameEnd);
  WaveLanDsss::Decode(ppdu, watts, duration);
}

void LeanDsss::AddNoise(const Ptr<const WifiPpdu>& ppdu, double watts, const Time& duration) {
  const Time now = Simulator::Now();
  const bool overlaps = now <= m_frameEnd;
  if (overlaps) {
    m_overlapWatts += watts;
    AddInterference(ppdu, watts, duration);
  }
  ForgetEndedNoise(now);
  m_noise.push_back({ppdu, watts, now + duration, overlaps});
  m_busyEnd = std::max(m_busyEnd, now + duration);
  m_state->SwitchMaybeToCcaBusy(m_busyEnd - now, WIFI_CHANLIST_PRIMARY, {});
}

// Every signal that arrives is above the carrier-sense threshold by itself.
void LeanDsss::SwitchMaybeToCcaBusy(Ptr<const WifiPpdu> /*ppdu*/) {
  const Time left = m_busyEnd - Simulator::Now();
  if (left.IsStrictlyPositive()) {
    m_state->SwitchMaybeToCcaBusy(left, WIFI_CHANLIST_PRIMARY, {});
  }
}

bool LeanDsss::IsErrorFree() const {
  return m_frameWatts >= kErrorFreeRatio * (m_overlapWatts + kThermalWatts);
}

// Here and in EndPayload a random number is drawn even if nothing hangs on it, as ns-3 does.
PhyEntity::PhyFieldRxStatus LeanDsss::DoEndReceiveField(WifiPpduField field, Ptr<Event> event) {
  if (field != WIFI_PPDU_FIELD_NON_HT_HEADER ||
      GetRandomValue() > (IsErrorFree() ? 0 : GetPhyHeaderSnrPer(field, event).per)) {
    return {true};
  }
  return {false, L_SIG_FAILURE, ABORT};
}

// ns-3 has one event for the end of the MPDU, and straight after it one for the end of the payload.
Time LeanDsss::DoStartReceivePayload(Ptr<Event> event) {
  Time duration = event->GetEndTime() - Simulator::Now();
  NotifyPayloadBegin(event->GetTxVector(), duration);
  m_endRxPayloadEvents.push_back(Simulator::Schedule(duration, &LeanDsss::EndPayload, this, event));
  return duration;
}

void LeanDsss::EndPayload(const Ptr<Event>& event) {
  const Ptr<const WifiPpdu> ppdu = event->GetPpdu();
  const UidStaIdPair key{ppdu->GetUid(), SU_STA_ID};
  SignalNoiseDbm& levels = m_signalNoiseMap[key];
  std::vector<bool>& status = m_statusPerMpduMap[key];
  if (IsSpoiled() || IsErrorFree()) {
    GetRandomValue();
    static const double thermalDbm = WToDbm(kThermalWatts);
    levels.signal = WToDbm(m_frameWatts);
    levels.noise = m_overlapWatts > 0 ? WToDbm(m_overlapWatts + kThermalWatts) : thermalDbm;
    status.push_back(!IsSpoiled());
  } else {
    const Time preamble = CalculatePhyPreambleAndHeaderDuration(event->GetTxVector());
    EndOfMpdu(event, ppdu->GetPsdu(), 0, Time(), event->GetDuration() - preamble);
  }
  EndReceivePayload(event);
}

}  // namespace ns3::backhop_internal

#endif
