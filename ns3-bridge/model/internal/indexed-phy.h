#ifndef BACKHOP_INDEXED_PHY_H
#define BACKHOP_INDEXED_PHY_H

#include <vector>

#include "../backhop-compat.h"
#include "neighbour-index.h"
#include "ns3/propagation-delay-model.h"
#include "ns3/propagation-loss-model.h"
#include "ns3/yans-wifi-phy.h"

namespace ns3::backhop_internal {

/** A power in the one band that a YansWifiPhy has. */
inline RxPowerWattPerChannelBand InYansBand(YansWifiPhy& phy, double watts) {
  return {{phy.GetBand(20), watts}};
}

/**
 * A YansWifiPhy whose frames go only to the radios that would notice them. YansWifiChannel computes
 * a loss and schedules an event for every radio, and only then discards what is too weak.
 */
class IndexedPhy : public YansWifiPhy {
 public:
  static TypeId GetTypeId();

  void StartTx(BACKHOP_START_TX_PARAMETERS) override;
  /** A signal above the sensitivity begins to arrive. */
  virtual void Receive(const Ptr<const WifiPpdu>& ppdu, double watts, const Time& duration);

 protected:
  void DoDispose() override;
  bool IsAccelerated() const { return m_accelerated; }

  /** The distance in metres beyond which no radio notices a frame sent with this power. */
  virtual double GetReach(double transmitDbm, bool flat) const;
  /** Whether what a radio gets of this one's frames changes only when one of them moves. */
  virtual bool HasSteadyChannel() const { return false; }

 private:
  struct Link {
    YansWifiPhy* phy;
    IndexedPhy* indexed;
    uint32_t node;
    double watts;
    Time delay;
  };
  class Arrival;

  void BindToChannel();
  void FindLinks(const WifiPpdu& ppdu, double transmitDbm);

  bool m_accelerated = true;
  double m_reach = 0;
  Ptr<NeighbourIndex> m_index;
  Ptr<PropagationLossModel> m_loss;
  Ptr<PropagationDelayModel> m_delay;

  // Who got the last frame, nearest first, and under what conditions.
  std::vector<Link> m_links;
  uint64_t m_linksEpoch = 0;
  double m_linksDbm = 0;
};

}  // namespace ns3::backhop_internal

#endif  // BACKHOP_INDEXED_PHY_H
