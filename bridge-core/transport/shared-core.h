#ifndef BACKHOP_TRANSPORT_SHARED_CORE_H
#define BACKHOP_TRANSPORT_SHARED_CORE_H

#include <sched.h>

#include <chrono>
#include <vector>

namespace backhop {

/**
 * Keeps the calling thread and its own agent on one core. They only ever take turns. On two cores
 * each would leave its core idle between turns, and waking an idle core takes longer than a turn.
 *
 * Every so often the caller is let go for one turn, so that the kernel can move it to an idle core.
 * The agent then follows.
 */
class SharedCore {
 public:
  /** @param agent its process, which nobody else may use. Zero: do nothing. */
  explicit SharedCore(pid_t agent);
  SharedCore(const SharedCore&) = delete;
  SharedCore& operator=(const SharedCore&) = delete;
  ~SharedCore();

  void BeforeTurn();

 private:
  void Join();
  void Confine(const cpu_set_t& cores) const;

  pid_t m_agent;
  cpu_set_t m_allowed{};
  std::vector<pid_t> m_answeringThreads;
  unsigned m_joins = 0;
  bool m_joined = false;
  std::chrono::steady_clock::time_point m_until;
};

}  // namespace backhop

#endif  // BACKHOP_TRANSPORT_SHARED_CORE_H
