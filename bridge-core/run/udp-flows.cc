#include "run/udp-flows.h"

#include <set>

namespace backhop::run {

void UdpFlows::Start() {
  std::set<uint32_t> opened;
  for (const v1::FlowPlan& flow : m_plan.flows()) {
    for (const uint32_t node : {flow.from(), flow.to()}) {
      if (flow.has_udp() && opened.insert(node).second) {
        Open(node);
      }
    }
  }
  for (int flow = 0; flow < m_plan.flows_size(); ++flow) {
    SendFrom(flow, 0);
  }
}

void UdpFlows::SendFrom(int flow, int packet) {
  const v1::FlowPlan& plan = m_plan.flows(flow);
  if (packet < plan.udp().times_ns_size()) {
    Schedule(plan.udp().times_ns(packet), plan.from(), [this, flow, packet] {
      Send(m_ledger.SendOf(flow));
      SendFrom(flow, packet + 1);
    });
  }
}

}  // namespace backhop::run
