#ifndef BACKHOP_OMNET_RUNNER_NEW_RENO_H
#define BACKHOP_OMNET_RUNNER_NEW_RENO_H

#include "inet/transportlayer/tcp/flavours/TcpNewReno.h"

namespace backhop::omnet {

/** A flow's receiver listens on this port plus the flow's place in the plan. */
constexpr int kFirstTcpPort = 20000;

/** INET's NewReno with the ns-3 runner's settings, most of which INET has no parameter for. */
class PlannedNewReno : public inet::tcp::TcpNewReno {
 public:
  void established(bool active) override;

 protected:
  void processRexmitTimer(inet::tcp::TcpEventCode& event) override;
  void rttMeasurementComplete(omnetpp::simtime_t sent, omnetpp::simtime_t acknowledged) override;

 private:
  bool m_measured = false;
};

}  // namespace backhop::omnet

#endif  // BACKHOP_OMNET_RUNNER_NEW_RENO_H
