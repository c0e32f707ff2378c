#ifndef BACKHOP_RUN_CHANNEL_USE_H
#define BACKHOP_RUN_CHANNEL_USE_H

#include <cstdint>
#include <set>
#include <utility>
#include <vector>

#include "backhop/v1/run.pb.h"

namespace backhop::run {

/**
 * How long each node finds the channel busy: it sends, or a frame arrives above the carrier-sense
 * threshold. It comes from the plan and not from a simulator's PHY, so that it means the same in
 * all.
 */
class ChannelUse {
 public:
  explicit ChannelUse(const v1::RunPlan& plan);

  /** A radio began to send. Frames come in order of time. */
  void Add(int64_t timeNs, int64_t durationNs, uint32_t sender);

  /** Sets the outcome's busy times. */
  void Report(v1::RunOutcome& outcome) const;

 private:
  struct Station {
    double x = 0;
    double y = 0;
    int64_t busyUntilNs = 0;
    int64_t busyNs = 0;
    /** The nodes that sense this one's frames, and itself. Empty until it sends after a move. */
    std::vector<uint32_t> sensedBy;
  };

  void Place(int64_t timeNs);
  std::vector<uint32_t> FindSensing(uint32_t sender) const;

  const v1::RunPlan& m_plan;
  std::vector<Station> m_stations;
  std::set<std::pair<uint32_t, uint32_t>> m_blocked;
  int64_t m_placedUntilNs = 0;
};

}  // namespace backhop::run

#endif  // BACKHOP_RUN_CHANNEL_USE_H
