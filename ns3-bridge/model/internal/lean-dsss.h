#ifndef BACKHOP_LEAN_DSSS_H
#define BACKHOP_LEAN_DSSS_H

#include <vector>

#include "wavelan-dsss.h"

namespace ns3::backhop_internal {

#if BACKHOP_HAS_LEAN_DSSS

/**
 * The same reception, through the same states at the same times, without the sums whose answer is
 * known beforehand: the error rate of a frame far above all else, a frame's rate and duration at
 * each step, and the record of interference that overlaps no frame.
 */
class LeanDsss : public WaveLanDsss {
 public:
  using WaveLanDsss::WaveLanDsss;

  void Decode(const Ptr<const WifiPpdu>& ppdu, double watts, const Time& duration) override;
  void AddNoise(const Ptr<const WifiPpdu>& ppdu, double watts, const Time& duration) override;

  Time GetDuration(WifiPpduField field, const WifiTxVector& txVector) const override;
  Ptr<WifiPpdu> BuildPpdu(const WifiConstPsduMap& psdus, const WifiTxVector& txVector,
                          Time duration) override;
  void SwitchMaybeToCcaBusy(Ptr<const WifiPpdu> ppdu) override;

 private:
  struct Noise {
    Ptr<const WifiPpdu> ppdu;
    double watts;
    Time end;
    bool recorded;
  };

  bool DoStartReceiveField(WifiPpduField /*field*/, Ptr<Event> /*event*/) override { return true; }
  PhyFieldRxStatus DoEndReceiveField(WifiPpduField field, Ptr<Event> event) override;
  Time DoStartReceivePayload(Ptr<Event> event) override;
  uint16_t GetMeasurementChannelWidth(Ptr<const WifiPpdu> ppdu) const override;
  void EndPayload(const Ptr<Event>& event);
  void ForgetEndedNoise(const Time& now);
  bool IsErrorFree() const;

  /** The signals on the air, but for the frame that is being decoded. */
  std::vector<Noise> m_noise;
  Time m_busyEnd;
  Time m_frameEnd;
  double m_frameWatts = 0;
  /** The sum of all signals that have overlapped the frame. */
  double m_overlapWatts = 0;

  const Time m_preamble = MicroSeconds(144);
  const Time m_header = MicroSeconds(48);
};

#else

using LeanDsss = WaveLanDsss;

#endif

}  // namespace ns3::backhop_internal

#endif  // BACKHOP_LEAN_DSSS_H
