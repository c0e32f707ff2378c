#include <algorithm>
#include <cstdint>
#include <set>
#include <utility>
#include <vector>

#include "model/interpreter.h"

namespace backhop::ns2 {
namespace {

/**
 * Runs events in the order of ns-2's calendar queue, faster. Each frame brings a burst of events
 * within microseconds, among timers that are seconds away, and no width of bucket suits both. Here
 * the events that are due soon are in a ring of very narrow buckets, and the rest in a tree.
 */
class BurstScheduler : public Scheduler {
 public:
  void insert(Event* event) override {
    if (event->time_ - clock_ < kSoonSeconds) {
      Link(event);
    } else {
      // The links of an event are the scheduler's, so this one can say where it is kept.
      event->prev_ = nullptr;
      m_later.insert(event);
    }
  }

  void cancel(Event* event) override {
    if (event->uid_ > 0) {
      Remove(event);
      event->uid_ = -event->uid_;
    }
  }

  const Event* head() override { return Next(); }

  Event* deque() override {
    Event* next = Next();
    if (next != nullptr) {
      Remove(next);
    }
    return next;
  }

  Event* lookup(scheduler_uid_t uid) override {
    const auto found = std::find_if(m_later.begin(), m_later.end(),
                                    [uid](const Event* event) { return event->uid_ == uid; });
    if (found != m_later.end()) {
      return *found;
    }
    for (Event* const first : m_buckets) {
      for (Event* event = first; event != nullptr; event = event->next_) {
        if (event->uid_ == uid) {
          return event;
        }
      }
    }
    return nullptr;
  }

 private:
  /** A tick is the time in which a signal goes 36 m, so few receivers of a frame share one. */
  static constexpr double kTicksPerSecond = 1U << 23U;
  static constexpr uint64_t kBuckets = 1U << 17U;
  static constexpr double kSoonSeconds = (kBuckets - 2) / kTicksPerSecond;
  static constexpr uint64_t kWordBits = 64;

  struct Earlier {
    bool operator()(const Event* a, const Event* b) const {
      return a->time_ < b->time_ || (a->time_ == b->time_ && a->uid_ < b->uid_);
    }
  };

  static uint64_t Tick(const Event* event) {
    return static_cast<int64_t>(event->time_ * kTicksPerSecond);
  }

  // A bucket is a list in order of time, whose first event's `prev_` is its last.
  void Link(Event* event) {
    const uint64_t tick = Tick(event);
    m_firstTick = m_soonCount++ == 0 ? tick : std::min(m_firstTick, tick);
    const uint64_t bucket = tick % kBuckets;
    Event*& first = m_buckets[bucket];
    if (first == nullptr || event->time_ < first->time_) {
      event->next_ = first;
      event->prev_ = first == nullptr ? event : std::exchange(first->prev_, event);
      first = event;
      m_occupied[bucket / kWordBits] |= uint64_t{1} << (bucket % kWordBits);
      return;
    }
    Event* before = first->prev_;
    while (event->time_ < before->time_) {
      before = before->prev_;
    }
    event->prev_ = before;
    event->next_ = std::exchange(before->next_, event);
    (event->next_ == nullptr ? first : event->next_)->prev_ = event;
  }

  void Remove(Event* event) {
    if (event->prev_ == nullptr) {
      m_later.erase(event);
      return;
    }
    --m_soonCount;
    const uint64_t bucket = Tick(event) % kBuckets;
    Event*& first = m_buckets[bucket];
    (event->next_ == nullptr ? first : event->next_)->prev_ = event->prev_;
    (event == first ? first : event->prev_->next_) = event->next_;
    if (first == nullptr) {
      m_occupied[bucket / kWordBits] &= ~(uint64_t{1} << (bucket % kWordBits));
    }
  }

  Event* FirstSoon() {
    for (;;) {
      const uint64_t bucket = m_firstTick % kBuckets;
      if (const uint64_t rest = m_occupied[bucket / kWordBits] >> (bucket % kWordBits); rest != 0) {
        m_firstTick += __builtin_ctzll(rest);
        return m_buckets[m_firstTick % kBuckets];
      }
      m_firstTick += kWordBits - bucket % kWordBits;
    }
  }

  Event* Next() {
    Event* later = m_later.empty() ? nullptr : *m_later.begin();
    if (m_soonCount == 0) {
      return later;
    }
    Event* soon = FirstSoon();
    return later != nullptr && Earlier()(later, soon) ? later : soon;
  }

  std::vector<Event*> m_buckets = std::vector<Event*>(kBuckets);
  /** A bit for each bucket. */
  std::vector<uint64_t> m_occupied = std::vector<uint64_t>(kBuckets / kWordBits);
  uint64_t m_soonCount = 0;
  /** No event in the ring is earlier. */
  uint64_t m_firstTick = 0;
  std::set<Event*, Earlier> m_later;
};

Factory<BurstScheduler> g_burstSchedulerFactory("Scheduler/Burst");

}  // namespace
}  // namespace backhop::ns2
