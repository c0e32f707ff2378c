#ifndef BACKHOP_TEST_SWAP_H
#define BACKHOP_TEST_SWAP_H

#include <string>

#include "chain.h"
#include "ns3/aodv-helper.h"

namespace ns3::dropin {

/** Runs one program under ns-3's AODV and under Backhop, so that a test can compare the counts. */
class SwapTest : public ChainTest {
 protected:
  /** @param program sets the network up with a helper, runs it, and returns what it counted */
  template <typename Program>
  auto Native(const Program& program) {
    return With(AodvHelper(), program);
  }

  template <typename Program>
  auto Swapped(const std::string& protocol, const Program& program) {
    return With(BackhopHelper(protocol), program);
  }

  template <typename Helper, typename Program>
  auto With(Helper routing, const Program& program) {
    testing::internal::CaptureStderr();
    auto result = program(routing);
    Reset();
    notes = testing::internal::GetCapturedStderr();
    return result;
  }

  /** As RunUntil, with the same random numbers whichever tests ran before. */
  static void Run(double seconds) {
    AodvHelper().AssignStreams(NodeContainer::GetGlobal(), 100);
    BackhopHelper().AssignStreams(NodeContainer::GetGlobal(), 100);
    RunUntil(seconds);
  }

  /** How often the last program's notes say this. */
  int TimesNoted(const std::string& words) const {
    int times = 0;
    for (auto at = notes.find(words); at != std::string::npos; at = notes.find(words, at + 1)) {
      ++times;
    }
    return times;
  }

  /** What the last program wrote to standard error. */
  std::string notes;
};

}  // namespace ns3::dropin

#endif  // BACKHOP_TEST_SWAP_H
