#ifndef BACKHOP_WAVELAN_DSSS_H
#define BACKHOP_WAVELAN_DSSS_H

#include "../backhop-compat.h"
#include "indexed-phy.h"
#include "ns3/backhop-wavelan-profile.h"
#include "ns3/dsss-phy.h"

namespace ns3::backhop_internal {

/** ns-3's DSSS reception, with the choice of what to receive left to the PHY that owns it. */
class WaveLanDsss : public DsssPhy {
 public:
  WaveLanDsss(IndexedPhy* phy, InterferenceHelper* interference,
              const BackhopWaveLanProfile& profile);

  /** Starts ns-3's ordinary reception of a frame. */
  virtual void Decode(const Ptr<const WifiPpdu>& ppdu, double watts, const Time& duration);
  /** Takes a signal as interference, as WifiPhy does one whose modulation it does not know. */
  virtual void AddNoise(const Ptr<const WifiPpdu>& ppdu, double watts, const Time& duration);
  /** Makes the frame that is being decoded fail its checksum. */
  void Spoil();

  bool IsModeSupported(WifiMode /*mode*/) const override { return true; }
  /** Where ns-3's own channel delivers a signal. */
  void StartReceivePreamble(Ptr<const WifiPpdu> ppdu, RxPowerWattPerChannelBand& power,
                            Time duration) override;

 protected:
  void AddInterference(const Ptr<const WifiPpdu>& ppdu, double watts, const Time& duration);
  bool IsSpoiled() const { return m_spoiled; }

 private:
  IndexedPhy& m_phy;
  InterferenceHelper& m_interference;
  Ptr<ErrorModel> m_collision;
  bool m_spoiled = false;
};

}  // namespace ns3::backhop_internal

#endif  // BACKHOP_WAVELAN_DSSS_H
