#include "transport/shared-core.h"

#include <filesystem>
#include <fstream>
#include <string>

namespace backhop {
namespace {

constexpr std::chrono::milliseconds kStay{100};

/** By Session.ANSWERING_THREAD. The JVM's compilers stay free to use another core. */
std::vector<pid_t> AnsweringThreadsOf(pid_t agent) {
  std::vector<pid_t> threads;
  std::error_code gone;
  std::filesystem::directory_iterator task("/proc/" + std::to_string(agent) + "/task", gone);
  for (; task != std::filesystem::directory_iterator(); task.increment(gone)) {
    std::string name;
    std::ifstream(task->path() / "comm") >> name;
    if (name.rfind("backhop-answer", 0) == 0) {
      threads.push_back(std::stoi(task->path().filename()));
    }
  }
  return threads;
}

}  // namespace

SharedCore::SharedCore(pid_t agent) : m_agent(agent) {
  if (sched_getaffinity(0, sizeof m_allowed, &m_allowed) != 0 || CPU_COUNT(&m_allowed) == 1) {
    m_agent = 0;
  }
}

SharedCore::~SharedCore() {
  if (m_agent != 0) {
    Confine(m_allowed);
  }
}

void SharedCore::BeforeTurn() {
  if (m_agent == 0) {
    return;
  }
  if (!m_joined) {
    Join();
  } else if (std::chrono::steady_clock::now() >= m_until) {
    sched_setaffinity(0, sizeof m_allowed, &m_allowed);
    m_joined = false;
  }
}

void SharedCore::Join() {
  // An agent starts its threads as it needs them, which is early on.
  if (++m_joins; (m_joins & (m_joins - 1)) == 0) {
    m_answeringThreads = AnsweringThreadsOf(m_agent);
  }
  if (const int core = sched_getcpu(); core >= 0 && core < CPU_SETSIZE) {
    cpu_set_t here{};
    CPU_SET(core, &here);
    Confine(here);
  }
  m_joined = true;
  m_until = std::chrono::steady_clock::now() + kStay;
}

// A refusal costs only speed.
void SharedCore::Confine(const cpu_set_t& cores) const {
  sched_setaffinity(0, sizeof cores, &cores);
  for (const pid_t thread : m_answeringThreads) {
    sched_setaffinity(thread, sizeof cores, &cores);
  }
}

}  // namespace backhop
