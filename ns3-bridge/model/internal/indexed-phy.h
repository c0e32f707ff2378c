#ifndef BACKHOP_INDEXED_PHY_H
#define BACKHOP_INDEXED_PHY_H

#include "../backhop-compat.h"
#include "neighbour-index.h"
#include "ns3/propagation-delay-model.h"
#include "ns3/propagation-loss-model.h"
#include "ns3/yans-wifi-phy.h"

namespace ns3 {

/**
 * A YansWifiPhy whose frames go only to the radios that would notice them. YansWifiChannel computes
 * a loss and schedules an event for every radio, and only then discards what is too weak.
 */
class BackhopIndexedPhy : public YansWifiPhy {
 public:
  static TypeId GetTypeId();

  void StartTx(BACKHOP_START_TX_PARAMETERS) override;

 protected:
  void DoDispose() override;

  /** The distance in metres beyond which no radio notices a frame sent with this power. */
  virtual double GetReach(double transmitDbm, bool flat) const;

 private:
  void BindToChannel();

  bool m_indexed = true;
  double m_reach = 0;
  Ptr<BackhopNeighbourIndex> m_index;
  Ptr<PropagationLossModel> m_loss;
  Ptr<PropagationDelayModel> m_delay;
};

}  // namespace ns3

#endif  // BACKHOP_INDEXED_PHY_H
