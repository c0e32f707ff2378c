#include "run/runner-main.h"

#include <sys/prctl.h>
#include <sys/wait.h>

#include "run/plan.h"
#include "run/test/plans.h"

namespace backhop::run {
namespace {

class RunnerMainTest : public testing::Test {
 protected:
  RunnerMainTest() { planFile.Write(ChainPlan(2).SerializeAsString()); }

  [[noreturn]] void Run(const Simulate& simulate) const {
    const char* arguments[] = {"runner", planFile.path.c_str(), outcomeFile.path.c_str()};
    _exit(RunnerMain(3, arguments, simulate));
  }

  ScratchFile planFile{"plan"};
  ScratchFile outcomeFile{"outcome"};
};

v1::RunOutcome CountNodes(const v1::RunPlan& plan) {
  v1::RunOutcome outcome;
  outcome.set_frames(plan.nodes_size());
  return outcome;
}

TEST_F(RunnerMainTest, ACompleteRunWritesItsOutcome) {
  EXPECT_EXIT(Run(CountNodes), testing::ExitedWithCode(0), "");
  v1::RunOutcome outcome;
  ASSERT_TRUE(outcome.ParseFromString(outcomeFile.Read()));
  EXPECT_EQ(outcome.frames(), 2U);
  EXPECT_GT(outcome.peak_memory_bytes(), 1'000'000U);
}

TEST_F(RunnerMainTest, AFailedRunWritesNothing) {
  auto fail = [](const v1::RunPlan&) -> v1::RunOutcome { throw std::runtime_error("it broke"); };
  EXPECT_EXIT(Run(fail), testing::ExitedWithCode(1), "it broke");
  EXPECT_FALSE(outcomeFile.Exists());
}

TEST_F(RunnerMainTest, AFileThatIsNoPlanIsBadInput) {
  planFile.Write("duration: 100s\n");
  EXPECT_EXIT(Run(CountNodes), testing::ExitedWithCode(2), "is not a run plan");
}

TEST_F(RunnerMainTest, ARunnerEndsWithItsParent) {
  prctl(PR_SET_CHILD_SUBREAPER,
        1);  // The orphan comes to this process, which can then wait for it.
  int running[2];
  ASSERT_EQ(pipe(running), 0);
  pid_t parent = fork();
  if (parent == 0) {
    if (fork() == 0) {
      Run([&](const v1::RunPlan& plan) {
        close(running[1]);
        sleep(5);
        return CountNodes(plan);
      });
    }
    close(running[1]);
    char none = 0;
    _exit(static_cast<int>(read(running[0], &none, 1)));
  }
  close(running[0]);
  close(running[1]);
  int status = 0;
  waitpid(parent, &status, 0);
  ASSERT_GT(wait(&status), 0);
  EXPECT_EQ(WEXITSTATUS(status), 1);
  EXPECT_FALSE(outcomeFile.Exists());
}

}  // namespace
}  // namespace backhop::run
