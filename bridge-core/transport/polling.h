#ifndef BACKHOP_TRANSPORT_POLLING_H
#define BACKHOP_TRANSPORT_POLLING_H

#include <algorithm>
#include <chrono>
#include <thread>
#include <utility>

namespace backhop {

/**
 * Looks for an answer for a moment before the caller sleeps, since waking a core takes longer than
 * answering. It stops while other work wants the core. PollBeforeSleep.java is the agent's side.
 */
template <typename WallClock = std::chrono::steady_clock>
class Polling {
 public:
  /** Returns once `arrived` says yes, or when it is time to sleep. */
  template <typename Look>
  void Until(Look arrived) {
    const Instant began = WallClock::now();
    for (Instant now = began; now - began < kWindow && m_restedAt - now <= kCredit && !arrived();) {
      std::this_thread::yield();
      const Instant looked = std::exchange(now, WallClock::now());
      if (now - looked > kDisplaced) {
        m_restedAt =
            std::max(m_restedAt, looked) + std::min(kRestFactor * (now - looked), kLongestRest);
      }
    }
  }

 private:
  using Instant = typename WallClock::time_point;

  static constexpr std::chrono::milliseconds kWindow{2};
  /** A look that takes longer than this gave the core to another thread for a whole turn. */
  static constexpr std::chrono::microseconds kDisplaced{333};
  /** Each such wait is repaid with a rest, so that a busy core costs at most a tenth. */
  static constexpr int kRestFactor = 10;
  static constexpr typename WallClock::duration kLongestRest = std::chrono::seconds(1);
  /** This much rest may be owed, so that a burst of compiling does not stop the polling. */
  static constexpr std::chrono::milliseconds kCredit{100};

  Instant m_restedAt = WallClock::now();
};

}  // namespace backhop

#endif  // BACKHOP_TRANSPORT_POLLING_H
