#ifndef BACKHOP_NS2_MODEL_CLOCK_H
#define BACKHOP_NS2_MODEL_CLOCK_H

#include <cmath>
#include <cstdint>

#include "model/ns2.h"

namespace backhop::ns2 {

inline int64_t Nanoseconds(double seconds) { return std::llround(seconds * 1e9); }

inline int64_t NowNs() { return Nanoseconds(Scheduler::instance().clock()); }

/** Runs the task as an event of its own. If it throws, the process ends. */
void At(int64_t timeNs, Clock::Task task);

class SchedulerClock : public Clock {
 public:
  int64_t NowNs() const override { return ns2::NowNs(); }
  void Schedule(int64_t delayNs, Task task) override { At(NowNs() + delayNs, std::move(task)); }
  void ScheduleOn(uint32_t /*node*/, int64_t delayNs, Task task) override {
    Schedule(delayNs, std::move(task));
  }
};

}  // namespace backhop::ns2

#endif  // BACKHOP_NS2_MODEL_CLOCK_H
