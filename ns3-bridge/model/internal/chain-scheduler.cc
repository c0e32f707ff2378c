#include "chain-scheduler.h"

#include "ns3/fatal-error.h"

namespace ns3::backhop_internal {

NS_OBJECT_ENSURE_REGISTERED(ChainScheduler);

TypeId ChainScheduler::GetTypeId() {
  static const TypeId id = TypeId("ns3::BackhopChainScheduler")
                               .SetParent<Scheduler>()
                               .SetGroupName("Backhop")
                               .AddConstructor<ChainScheduler>();
  return id;
}

void ChainScheduler::Insert(const Event& event) {
  const uint32_t cell = Allocate(event);
  if (m_latest != kNone && m_cells[m_latest].event.key < event.key) {
    m_cells[m_latest].next = cell;
  } else {
    m_heap.emplace_back();
    Rise(m_heap.size() - 1, HeadAt(cell));
  }
  m_latest = cell;
}

Scheduler::Event ChainScheduler::RemoveNext() {
  const Event next = m_cells[m_heap.front().cell].event;
  DropFirstOfChain(0);
  return next;
}

// A search through all that waits. Nearly everything in ns-3 cancels its events instead.
void ChainScheduler::Remove(const Event& event) {
  for (std::size_t place = 0; place < m_heap.size(); ++place) {
    if (m_heap[place].uid == event.key.m_uid) {
      DropFirstOfChain(place);
      return;
    }
    for (Cell* before = &m_cells[m_heap[place].cell]; before->next != kNone;
         before = &m_cells[before->next]) {
      if (const uint32_t cell = before->next; m_cells[cell].event.key.m_uid == event.key.m_uid) {
        before->next = m_cells[cell].next;
        Release(cell);
        return;
      }
    }
  }
  NS_FATAL_ERROR("the event to remove is not in the scheduler");
}

ChainScheduler::Head ChainScheduler::HeadAt(uint32_t cell) const {
  const EventKey& key = m_cells[cell].event.key;
  return {key.m_ts, key.m_uid, cell};
}

uint32_t ChainScheduler::Allocate(const Event& event) {
  if (m_free == kNone) {
    m_cells.push_back({event, kNone});
    return m_cells.size() - 1;
  }
  const uint32_t cell = m_free;
  m_free = m_cells[cell].next;
  m_cells[cell] = {event, kNone};
  return cell;
}

void ChainScheduler::Release(uint32_t cell) {
  m_cells[cell].next = m_free;
  m_free = cell;
  if (m_latest == cell) {
    m_latest = kNone;
  }
}

void ChainScheduler::DropFirstOfChain(std::size_t place) {
  const uint32_t next = m_cells[m_heap[place].cell].next;
  Release(m_heap[place].cell);
  if (next != kNone) {
    Sink(place, HeadAt(next));
    return;
  }
  const Head last = m_heap.back();
  m_heap.pop_back();
  if (place == m_heap.size()) {
    return;
  }
  if (place > 0 && last < m_heap[(place - 1) / 2]) {
    Rise(place, last);
  } else {
    Sink(place, last);
  }
}

void ChainScheduler::Rise(std::size_t place, Head head) {
  for (; place > 0 && head < m_heap[(place - 1) / 2]; place = (place - 1) / 2) {
    m_heap[place] = m_heap[(place - 1) / 2];
  }
  m_heap[place] = head;
}

void ChainScheduler::Sink(std::size_t place, Head head) {
  for (std::size_t child = 2 * place + 1; child < m_heap.size(); child = 2 * place + 1) {
    child += child + 1 < m_heap.size() && m_heap[child + 1] < m_heap[child] ? 1 : 0;
    if (head < m_heap[child]) {
      break;
    }
    m_heap[place] = m_heap[child];
    place = child;
  }
  m_heap[place] = head;
}

}  // namespace ns3::backhop_internal
