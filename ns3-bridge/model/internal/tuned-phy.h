#ifndef BACKHOP_TUNED_PHY_H
#define BACKHOP_TUNED_PHY_H

#include <optional>

#include "indexed-phy.h"
#include "ns3/channel-access-manager.h"
#include "ns3/net-device-container.h"
#include "ns3/node-container.h"
#include "ns3/traced-callback.h"
#include "ns3/wifi-psdu.h"

namespace ns3::backhop_internal {

/**
 * What the radios that Backhop sets up have in common: a power and a threshold of their own, a
 * switch, and a MAC that holds one frame and draws a backoff for each.
 */
class TunedPhy : public IndexedPhy {
 public:
  struct Kind {
    /** Of a class derived from this. */
    TypeId phy;
    WifiStandard standard;
    WifiMode unicast;
    WifiMode broadcast;
    WifiMode control;
    bool rtsCts;
  };

  static TypeId GetTypeId();
  using FrameCallback = void (*)(Ptr<const WifiPsdu>, Time);

  static NetDeviceContainer Install(const Kind& kind, Ptr<YansWifiChannel> channel,
                                    const NodeContainer& nodes);
  /** Null if the device has another PHY, or none. */
  static Ptr<TunedPhy> Of(const Ptr<NetDevice>& device);

  void SetTransmitDbm(double dbm);
  /** The weakest broadcast that is decoded. */
  virtual void SetReceiveDbm(double dbm) = 0;
  /** A radio without power neither hears nor is heard. Its MAC carries on. */
  virtual void SetPowered(bool powered) { m_powered = powered; }

  /**
   * For whoever gives the channel another loss model.
   *
   * @param reachMetres beyond it no radio notices this one's frames
   * @param steady whether the loss between two nodes changes only when one of them moves
   */
  void DescribeChannel(double reachMetres, bool steady);

  void StartTx(BACKHOP_START_TX_PARAMETERS) override;

 protected:
  void DoDispose() override;
  bool HasSteadyChannel() const override { return m_steady; }
  double GetReach(double transmitDbm, bool flat) const final;
  /** The reach on a channel that nobody has described. */
  virtual double GetUsualReach(double transmitDbm, bool flat) const;

  bool IsPowered() const { return m_powered; }
  /** Keeps the MAC from sending for this long. */
  void Defer(const Time& duration) { m_access->NotifyNavStartNow(duration); }

 private:
  void OnMacTx(Ptr<const Packet> packet);

  bool m_powered = true;
  std::optional<double> m_describedReach;
  bool m_steady = true;
  Ptr<ChannelAccessManager> m_access;
  TracedCallback<Ptr<const WifiPsdu>, Time> m_onAir;
};

}  // namespace ns3::backhop_internal

#endif  // BACKHOP_TUNED_PHY_H
