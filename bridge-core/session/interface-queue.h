#ifndef BACKHOP_SESSION_INTERFACE_QUEUE_H
#define BACKHOP_SESSION_INTERFACE_QUEUE_H

#include <algorithm>
#include <cstddef>
#include <deque>
#include <iterator>
#include <optional>
#include <utility>
#include <vector>

namespace backhop {

/**
 * The queue in front of a MAC, after ns-2's PriQueue: control goes ahead of data, and a full queue
 * loses its tail. Unlike ns-2's, it keeps control packets in their order.
 */
template <typename Item>
class InterfaceQueue {
 public:
  explicit InterfaceQueue(std::size_t capacity) : m_capacity(capacity) {}

  /** Returns what there was no room for: this item, or the newest data that it displaced. */
  std::optional<Item> Push(Item item, bool control) {
    (control ? m_control : m_data).push_back(std::move(item));
    if (Size() <= m_capacity) {
      return std::nullopt;
    }
    std::deque<Item>& last = m_data.empty() ? m_control : m_data;
    std::optional<Item> lost(std::move(last.back()));
    last.pop_back();
    return lost;
  }

  std::optional<Item> Pop() {
    std::deque<Item>& first = m_control.empty() ? m_data : m_control;
    if (first.empty()) {
      return std::nullopt;
    }
    std::optional<Item> item(std::move(first.front()));
    first.pop_front();
    return item;
  }

  /** Takes out the items that match, in the order in which they would have left. */
  template <typename Predicate>
  std::vector<Item> Extract(Predicate matches) {
    std::vector<Item> taken;
    for (std::deque<Item>* band : {&m_control, &m_data}) {
      auto rest = std::stable_partition(band->begin(), band->end(),
                                        [&](const Item& item) { return !matches(item); });
      std::move(rest, band->end(), std::back_inserter(taken));
      band->erase(rest, band->end());
    }
    return taken;
  }

  template <typename Visitor>
  void ForEach(Visitor visit) const {
    std::for_each(m_control.begin(), m_control.end(), visit);
    std::for_each(m_data.begin(), m_data.end(), visit);
  }

  std::size_t Size() const { return m_control.size() + m_data.size(); }

 private:
  std::size_t m_capacity;
  std::deque<Item> m_control;
  std::deque<Item> m_data;
};

}  // namespace backhop

#endif  // BACKHOP_SESSION_INTERFACE_QUEUE_H
