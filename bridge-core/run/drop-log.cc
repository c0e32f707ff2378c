#include "run/drop-log.h"

#include <algorithm>
#include <cstdio>
#include <string>

#include "run/fate-names.h"

namespace backhop::run {
namespace {

bool Passes(const v1::LogFilter& filter, int64_t nowNs, uint32_t node) {
  const auto& nodes = filter.nodes();
  return nowNs >= filter.from_ns() && (filter.until_ns() == 0 || nowNs <= filter.until_ns()) &&
         (nodes.empty() || std::find(nodes.begin(), nodes.end(), node) != nodes.end());
}

}  // namespace

void LogDrop(const v1::RunPlan& plan, int64_t nowNs, uint32_t node, PacketId packet,
             v1::Drop::Reason reason) {
  if (!plan.agent().has_log() || !Passes(plan.agent().log(), nowNs, node)) {
    return;
  }
  std::string why = FateName(reason);
  std::replace(why.begin(), why.end(), '_', ' ');
  const uint32_t flows = plan.flows_size();
  // Whole numbers, because a Java in this process may have set a locale with a decimal comma.
  const long long microseconds = (nowNs + 500) / 1000;
  std::fprintf(stderr, "%lld.%06llds node %u: drops %s %u of flow %u: %s\n",
               microseconds / 1'000'000, microseconds % 1'000'000, node,
               packet.flow < flows ? "packet" : "answer", packet.index, packet.flow % flows,
               why.c_str());
}

}  // namespace backhop::run
