#include "transport/shared-core.h"

#include <gtest/gtest.h>
#include <pthread.h>
#include <unistd.h>

#include <future>
#include <thread>

namespace backhop {
namespace {

/** A thread that only waits. */
class Bystander {
 public:
  explicit Bystander(const char* name) : m_thread([end = m_end.get_future()] { end.wait(); }) {
    pthread_setname_np(m_thread.native_handle(), name);
  }
  Bystander(const Bystander&) = delete;
  Bystander& operator=(const Bystander&) = delete;
  ~Bystander() {
    m_end.set_value();
    m_thread.join();
  }

  pthread_t Handle() { return m_thread.native_handle(); }

 private:
  std::promise<void> m_end;
  std::thread m_thread;
};

std::vector<int> CoresOf(pthread_t thread) {
  cpu_set_t set{};
  pthread_getaffinity_np(thread, sizeof set, &set);
  std::vector<int> cores;
  for (int core = 0; core < CPU_SETSIZE; ++core) {
    if (CPU_ISSET(core, &set)) {
      cores.push_back(core);
    }
  }
  return cores;
}

TEST(SharedCoreTest, HoldsTheCallerAndTheAnsweringThreadTogetherAndLetsGo) {
  const std::vector<int> all = CoresOf(pthread_self());
  if (all.size() < 2) {
    GTEST_SKIP() << "this process has only one core";
  }
  Bystander answering("backhop-answer");
  Bystander compiler("C2 CompilerThre");
  {
    SharedCore core(getpid());
    core.BeforeTurn();
    EXPECT_EQ(CoresOf(pthread_self()).size(), 1U);
    EXPECT_EQ(CoresOf(answering.Handle()), CoresOf(pthread_self()));
    EXPECT_EQ(CoresOf(compiler.Handle()), all);

    std::this_thread::sleep_for(std::chrono::milliseconds(110));
    core.BeforeTurn();
    EXPECT_EQ(CoresOf(pthread_self()), all);
    core.BeforeTurn();
    EXPECT_EQ(CoresOf(pthread_self()).size(), 1U);
  }
  EXPECT_EQ(CoresOf(pthread_self()), all);
  EXPECT_EQ(CoresOf(answering.Handle()), all);

  SharedCore nobody(0);
  nobody.BeforeTurn();
  EXPECT_EQ(CoresOf(pthread_self()), all);
}

}  // namespace
}  // namespace backhop
