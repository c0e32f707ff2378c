#ifndef BACKHOP_WAVELAN_PHY_H
#define BACKHOP_WAVELAN_PHY_H

#include "indexed-phy.h"
#include "ns3/backhop-wavelan-profile.h"
#include "ns3/channel-access-manager.h"
#include "ns3/traced-callback.h"
#include "ns3/wifi-psdu.h"
#include "wavelan-dsss.h"

namespace ns3::backhop_internal {

/**
 * ns-3's 802.11b PHY under the rules by which ns-2's Mac802_11 chooses what to receive:
 *
 * - An idle receiver locks on to the first signal that it senses, even one too weak to decode.
 * - That frame survives a later signal only if it is stronger by the capture threshold. The later
 *   signal is lost in any case.
 * - After a signal that it did not decode, a station waits for EIFS.
 *
 * The frames that pass go through ns-3's ordinary reception; the rest are its interference.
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
  void DeferAfter(const Time& end);
  void OnMacTx(Ptr<const Packet> packet);

  BackhopWaveLanProfile m_profile;
  double m_receiveWatts = 0;
  double m_unicastWatts = 0;
  double m_captureRatio = 1;
  bool m_powered = true;
  Ptr<ChannelAccessManager> m_access;
  WaveLanDsss* m_dsss = nullptr;

  // The signal that the receiver is locked on to.
  Time m_lockEnd{-1};
  double m_lockWatts = 0;
  bool m_lockIsOurRts = false;

  Time m_decodeEnd;
  Time m_transmitEnd;
  Time m_deferEnd;
  TracedCallback<Ptr<const WifiPsdu>> m_onAir;
};

}  // namespace ns3::backhop_internal

#endif  // BACKHOP_WAVELAN_PHY_H
