#ifndef BACKHOP_CHAIN_SCHEDULER_H
#define BACKHOP_CHAIN_SCHEDULER_H

#include <cstdint>
#include <vector>

#include "ns3/scheduler.h"

namespace ns3::backhop_internal {

/**
 * A binary heap of sorted chains of events.
 *
 * One frame makes an event at each of many radios, and each of those makes its next one after the
 * same delay, so most events are no earlier than the one inserted just before. Such an event joins
 * that one's chain, and leaves it again, in constant time.
 */
class ChainScheduler : public Scheduler {
 public:
  static TypeId GetTypeId();

  void Insert(const Event& event) override;
  bool IsEmpty() const override { return m_heap.empty(); }
  Event PeekNext() const override { return m_cells[m_heap.front().cell].event; }
  Event RemoveNext() override;
  void Remove(const Event& event) override;

 private:
  static constexpr uint32_t kNone = UINT32_MAX;

  struct Cell {
    Event event;
    /** In its chain, or among the free cells. */
    uint32_t next;
  };

  /** A chain's first event. */
  struct Head {
    uint64_t time;
    uint32_t uid;
    uint32_t cell;

    bool operator<(const Head& other) const {
      return time != other.time ? time < other.time : uid < other.uid;
    }
  };

  Head HeadAt(uint32_t cell) const;
  uint32_t Allocate(const Event& event);
  void Release(uint32_t cell);
  void DropFirstOfChain(std::size_t place);
  void Rise(std::size_t place, Head head);
  void Sink(std::size_t place, Head head);

  std::vector<Cell> m_cells;
  std::vector<Head> m_heap;
  uint32_t m_free = kNone;
  /** The event that was inserted last, if it still waits. It is the end of its chain. */
  uint32_t m_latest = kNone;
};

}  // namespace ns3::backhop_internal

#endif  // BACKHOP_CHAIN_SCHEDULER_H
