#ifndef BACKHOP_RUNNER_STANDARD_PHY_H
#define BACKHOP_RUNNER_STANDARD_PHY_H

#include <map>

#include "backhop/v1/run.pb.h"
#include "model/internal/tuned-phy.h"

namespace ns3::backhop_internal {

/**
 * ns-3's 802.11a, b, g or p, with its own preamble detection, interference and error rates. One
 * rule is added: a frame below the sensitivity of its rate fails. So a link on a quiet channel is
 * there or not, whatever the frame's length, just as the plan's graph has it.
 */
class StandardPhy : public TunedPhy {
 public:
  static TypeId GetTypeId();

  /** The channel has no loss model yet. */
  static NetDeviceContainer InstallAll(const backhop::v1::RunPlan& plan,
                                       const NodeContainer& nodes);

  void SetReceiveDbm(double dbm) override;
  void SetPowered(bool powered) override;
  void StartTx(BACKHOP_START_TX_PARAMETERS) override;

 private:
  class Sensitivity;

  void Tune(const backhop::v1::RadioPlan& radio, double carrierSenseDbm);
  /** Of the frame whose end is arriving. */
  bool CanDecode() const;

  std::map<WifiMode, double> m_marginsDb;
  double m_receiveDbm = 0;
  Time m_poweredSince;
};

}  // namespace ns3::backhop_internal

#endif  // BACKHOP_RUNNER_STANDARD_PHY_H
