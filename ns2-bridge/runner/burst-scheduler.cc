#include <algorithm>
#include <set>
#include <vector>

#include "model/interpreter.h"

namespace backhop::ns2 {
namespace {

/**
 * Runs events in the order of ns-2's calendar queue, faster. Each frame brings a burst of events
 * within microseconds, among timers that are seconds away, and no width of bucket suits both. Here
 * the events that are due soon are in a short sorted array, and the rest in a tree.
 */
class BurstScheduler : public Scheduler {
 public:
  void insert(Event* event) override {
    // The links of an event are the scheduler's. One says where it is kept.
    const bool soon = event->time_ - clock_ < kSoonSeconds;
    event->prev_ = soon ? event : nullptr;
    if (soon) {
      m_soon.insert(FirstNotAfter(event->time_), {event->time_, event});
    } else {
      m_later.insert(event);
    }
  }

  void cancel(Event* event) override {
    if (event->uid_ <= 0) {
      return;
    }
    if (event->prev_ != nullptr) {
      m_soon.erase(std::find_if(FirstNotAfter(event->time_), m_soon.end(),
                                [event](const Entry& entry) { return entry.event == event; }));
    } else {
      m_later.erase(event);
    }
    event->uid_ = -event->uid_;
  }

  const Event* head() override { return Next(); }

  Event* deque() override {
    Event* next = Next();
    if (next != nullptr && next->prev_ != nullptr) {
      m_soon.pop_back();
    } else if (next != nullptr) {
      m_later.erase(m_later.begin());
    }
    return next;
  }

  Event* lookup(scheduler_uid_t uid) override {
    for (const Entry& entry : m_soon) {
      if (entry.event->uid_ == uid) {
        return entry.event;
      }
    }
    const auto found = std::find_if(m_later.begin(), m_later.end(),
                                    [uid](const Event* event) { return event->uid_ == uid; });
    return found == m_later.end() ? nullptr : *found;
  }

 private:
  static constexpr double kSoonSeconds = 0.03;

  struct Entry {
    double time;
    Event* event;
  };

  struct Earlier {
    bool operator()(const Event* a, const Event* b) const {
      return a->time_ < b->time_ || (a->time_ == b->time_ && a->uid_ < b->uid_);
    }
  };

  // A binary search without branches, which the processor could not predict.
  std::vector<Entry>::iterator FirstNotAfter(double time) {
    auto first = m_soon.begin();
    auto count = static_cast<std::ptrdiff_t>(m_soon.size());
    while (count > 1) {
      const std::ptrdiff_t half = count / 2;
      first += first[half - 1].time > time ? half : 0;
      count -= half;
    }
    return first + (count == 1 && first->time > time ? 1 : 0);
  }

  Event* Next() const {
    Event* later = m_later.empty() ? nullptr : *m_later.begin();
    if (m_soon.empty()) {
      return later;
    }
    return later != nullptr && Earlier()(later, m_soon.back().event) ? later : m_soon.back().event;
  }

  /** The next one last. */
  std::vector<Entry> m_soon;
  std::set<Event*, Earlier> m_later;
};

Factory<BurstScheduler> g_burstSchedulerFactory("Scheduler/Burst");

}  // namespace
}  // namespace backhop::ns2
