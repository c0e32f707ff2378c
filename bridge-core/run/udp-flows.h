#ifndef BACKHOP_RUN_UDP_FLOWS_H
#define BACKHOP_RUN_UDP_FLOWS_H

#include <cstdint>
#include <functional>

#include "backhop/v1/run.pb.h"
#include "run/ledger.h"

namespace backhop::run {

/** When a plan's UDP packets are due. A runner derives from it to make and send them. */
class UdpFlows {
 public:
  virtual ~UdpFlows() = default;

 protected:
  UdpFlows(const v1::RunPlan& plan, const Ledger& ledger) : m_plan(plan), m_ledger(ledger) {}

  /** Opens each node that is an end of a flow, once, and then schedules the first packets. */
  void Start();

 private:
  virtual void Open(uint32_t node) = 0;
  virtual void Schedule(int64_t timeNs, uint32_t node, std::function<void()> task) = 0;
  virtual void Send(const UdpSend& send) = 0;

  void SendFrom(int flow, int packet);

  const v1::RunPlan& m_plan;
  const Ledger& m_ledger;
};

}  // namespace backhop::run

#endif  // BACKHOP_RUN_UDP_FLOWS_H
