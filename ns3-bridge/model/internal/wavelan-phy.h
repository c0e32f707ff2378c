#ifndef BACKHOP_WAVELAN_PHY_H
#define BACKHOP_WAVELAN_PHY_H

#include "indexed-phy.h"
#include "ns3/backhop-wavelan-profile.h"
#include "ns3/channel-access-manager.h"
#include "ns3/traced-callback.h"
#include "ns3/wifi-psdu.h"
#include "radio/wavelan-lock.h"
#include "wavelan-dsss.h"

namespace ns3::backhop_internal {

/**
 * ns-3's 802.11b PHY under ns-2's rules for what to receive, which are WaveLanLock's. The frames
 * that pass go through ns-3's ordinary reception; the rest are its interference.
 */
class WaveLanPhy : public IndexedPhy {
 public:
  static TypeId GetTypeId();
  using FrameCallback = void (*)(Ptr<const WifiPsdu>);

  /** Applies the profile, once the device has its MAC. */
  void Tune(const BackhopWaveLanProfile& profile);
  void SetTransmitDbm(double dbm);
  void SetReceiveDbm(double dbm);

  /** A radio without power neither hears nor is heard. Its MAC carries on. */
  void SetPowered(bool powered);

  void StartTx(BACKHOP_START_TX_PARAMETERS) override;
  void Receive(const Ptr<const WifiPpdu>& ppdu, double watts, const Time& duration) override;

 protected:
  void DoDispose() override;
  double GetReach(double transmitDbm, bool flat) const override;
  bool HasSteadyChannel() const override { return true; }

 private:
  template <typename Dsss>
  void InstallDsss();
  /** Applies the rules to a signal as it arrives, and says whether to try to decode it. */
  bool Admit(const WifiPpdu& ppdu, double watts, const Time& duration);
  bool CanDecode(const WifiPpdu& ppdu, double watts) const;
  bool IsRtsForUs(const WifiPpdu& ppdu) const;
  void OnMacTx(Ptr<const Packet> packet);

  BackhopWaveLanProfile m_profile;
  double m_receiveWatts = 0;
  double m_unicastWatts = 0;
  bool m_powered = true;
  Ptr<ChannelAccessManager> m_access;
  WaveLanDsss* m_dsss = nullptr;

  backhop::WaveLanLock<Time> m_lock;
  Time m_decodeEnd;
  TracedCallback<Ptr<const WifiPsdu>, Time> m_onAir;
};

}  // namespace ns3::backhop_internal

#endif  // BACKHOP_WAVELAN_PHY_H
