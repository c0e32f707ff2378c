#ifndef BACKHOP_NS2_RUNNER_TCP_FLOW_H
#define BACKHOP_NS2_RUNNER_TCP_FLOW_H

#include <cstdint>
#include <map>
#include <string>

#include "runner/measurement.h"
#include "runner/network.h"

namespace backhop::ns2 {

/** One transfer over ns-2's NewReno, which counts in segments and numbers its SYN 0. */
class TcpFlow {
 public:
  TcpFlow(const v1::RunPlan& plan, int flow, const Network& network, Measurement& measurement);

 private:
  void Start();
  void Stop();
  void OnSegmentSent(Packet& segment);
  void OnSegmentReceived(const Packet& segment);
  uint32_t BytesOf(uint32_t index) const;

  const v1::FlowPlan& m_plan;
  uint32_t m_flow;
  run::Ledger& m_ledger;
  /** In Tcl. */
  std::string m_sender;
  uint32_t m_generated = 0;
  uint32_t m_delivered = 0;
  /** The segments that have arrived before an earlier one. */
  std::map<uint32_t, run::Trail> m_early;
};

}  // namespace backhop::ns2

#endif  // BACKHOP_NS2_RUNNER_TCP_FLOW_H
