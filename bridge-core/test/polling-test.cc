#include "transport/polling.h"

#include <gtest/gtest.h>

#include <chrono>

namespace backhop {
namespace {

using namespace std::chrono_literals;

struct FakeClock {
  using duration = std::chrono::nanoseconds;
  using time_point = std::chrono::time_point<std::chrono::steady_clock, duration>;
  static time_point now() { return time_point(elapsed); }
  static inline duration elapsed{0};
};

/** How often it looks for an answer that never comes, if each look takes this long. */
int Looks(Polling<FakeClock>& polling, FakeClock::duration each) {
  int looks = 0;
  polling.Until([&] {
    ++looks;
    FakeClock::elapsed += each;
    return false;
  });
  return looks;
}

TEST(Polling, EndsWithTheAnswer) {
  int looks = 0;
  Polling<FakeClock>().Until([&] { return ++looks == 3; });
  EXPECT_EQ(looks, 3);
}

TEST(Polling, GivesUpAfterTwoMilliseconds) {
  Polling<FakeClock> polling;
  EXPECT_EQ(Looks(polling, 10us), 200);
  EXPECT_EQ(Looks(polling, 10us), 200);
}

TEST(Polling, LosesATenthOfTheTimeOnABusyCoreAndResumesWhenItIsFree) {
  Polling<FakeClock> polling;
  const FakeClock::duration began = FakeClock::elapsed;
  FakeClock::duration lost{0};
  while (FakeClock::elapsed - began < 10s) {
    lost += Looks(polling, 3ms) * 3ms;
    FakeClock::elapsed += 300us;
  }
  EXPECT_NEAR(std::chrono::duration<double>(lost).count(), 1, 0.02);
  FakeClock::elapsed += 50ms;
  EXPECT_EQ(Looks(polling, 10us), 200);
}

}  // namespace
}  // namespace backhop
