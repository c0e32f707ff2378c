#ifndef BACKHOP_RUN_STORIES_H
#define BACKHOP_RUN_STORIES_H

#include <cstdint>
#include <optional>
#include <vector>

#include "backhop/v1/run.pb.h"
#include "run/packet-id.h"

namespace backhop::run {

/** The steps of each packet. When they grow too many, it keeps those of every other packet. */
class Stories {
 public:
  /** PacketStep of run.proto. */
  struct Step {
    v1::PacketStep::Kind kind = v1::PacketStep::HANDED;
    uint32_t node = 0;
    int64_t timeNs = 0;
    std::optional<uint32_t> previous = std::nullopt;
    int32_t nextHop = 0;
    v1::Drop::Reason reason = v1::Drop::OTHER;
    uint32_t tries = 0;
    int64_t lastTryNs = 0;
  };

  Stories(std::size_t flows, std::size_t mostSteps) : m_flows(flows), m_mostSteps(mostSteps) {}

  void Add(PacketId packet, const Step& step);
  /** The step in which the node last handed the packet to its MAC. Null if none is kept. */
  Step* LastHanded(PacketId packet, uint32_t node);

  /** The journal must already list its flows' packets. */
  void Report(v1::Journal& journal) const;

 private:
  using Story = std::vector<Step>;

  Story* Find(PacketId packet);
  void Thin();

  /** For each flow, the stories of packets 0, m_stride, and so on. */
  std::vector<std::vector<Story>> m_flows;
  std::size_t m_mostSteps;
  std::size_t m_steps = 0;
  uint32_t m_stride = 1;
};

}  // namespace backhop::run

#endif  // BACKHOP_RUN_STORIES_H
