#ifndef BACKHOP_WAVELAN_PHY_H
#define BACKHOP_WAVELAN_PHY_H

#include "ns3/backhop-wavelan-profile.h"
#include "radio/wavelan-lock.h"
#include "tuned-phy.h"
#include "wavelan-dsss.h"

namespace ns3::backhop_internal {

/**
 * ns-3's 802.11b PHY under ns-2's rules for what to receive, which are WaveLanLock's. The frames
 * that pass go through ns-3's ordinary reception; the rest are its interference.
 */
class WaveLanPhy : public TunedPhy {
 public:
  static TypeId GetTypeId();

  /** Applies the profile, once the device has its MAC. */
  void Tune(const BackhopWaveLanProfile& profile);
  void SetReceiveDbm(double dbm) override;
  void SetPowered(bool powered) override;

  void StartTx(BACKHOP_START_TX_PARAMETERS) override;
  void Receive(const Ptr<const WifiPpdu>& ppdu, double watts, const Time& duration) override;

 protected:
  double GetUsualReach(double transmitDbm, bool flat) const override;

 private:
  template <typename Dsss>
  void InstallDsss();
  /** Applies the rules to a signal as it arrives, and says whether to try to decode it. */
  bool Admit(const WifiPpdu& ppdu, double watts, const Time& duration);
  bool CanDecode(const WifiPpdu& ppdu, double watts) const;
  bool IsRtsForUs(const WifiPpdu& ppdu) const;

  BackhopWaveLanProfile m_profile;
  double m_receiveWatts = 0;
  double m_unicastWatts = 0;
  WaveLanDsss* m_dsss = nullptr;

  backhop::WaveLanLock<Time> m_lock;
  Time m_decodeEnd;
};

}  // namespace ns3::backhop_internal

#endif  // BACKHOP_WAVELAN_PHY_H
