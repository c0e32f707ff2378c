#include "run/air-log.h"

#include <set>

#include "run/plan.h"
#include "run/test/plans.h"

namespace backhop::run {
namespace {

v1::RunOutcome LogOneFrame(const v1::RunPlan& plan, int64_t timeNs, uint32_t sender,
                           std::string_view frame) {
  AirLog log(plan);
  log.AddFrame(timeNs, 1000, sender, frame, true);
  v1::RunOutcome outcome;
  log.Report(outcome);
  return outcome;
}

TEST(AirLogTest, TheFingerprintFollowsTimeSenderAndContent) {
  std::set<std::string> seen;
  seen.insert(LogOneFrame(ChainPlan(3), 1, 1, "0123456789").fingerprint());
  seen.insert(LogOneFrame(ChainPlan(3), 2, 1, "0123456789").fingerprint());
  seen.insert(LogOneFrame(ChainPlan(3), 1, 2, "0123456789").fingerprint());
  seen.insert(LogOneFrame(ChainPlan(3), 1, 1, "012345678x").fingerprint());
  seen.insert(LogOneFrame(ChainPlan(3), 1, 1, std::string_view("0123456789\0", 11)).fingerprint());
  EXPECT_EQ(seen.size(), 5U);
}

TEST(AirLogTest, ContentPastTheHashedBytesCountsOnlyByItsLength) {
  const auto fingerprint = [](std::string_view frame) {
    const v1::RunPlan plan = ChainPlan(3);
    AirLog log(plan, 4);
    log.AddFrame(1, 1000, 1, frame, true);
    v1::RunOutcome outcome;
    log.Report(outcome);
    return outcome.fingerprint();
  };
  EXPECT_EQ(fingerprint("01234"), fingerprint("0123x"));
  EXPECT_NE(fingerprint("01234"), fingerprint("012x4"));
  EXPECT_NE(fingerprint("01234"), fingerprint("012345"));
}

TEST(AirLogTest, TheHashIsTheOneInStoredBaselines) {
  EXPECT_EQ(LogOneFrame(ChainPlan(3), 1, 1, "0123456789").fingerprint(), "f20c4d5beaaa330d");
}

TEST(AirLogTest, BytesOnTheAirIncludeTheChecksum) {
  v1::RunOutcome outcome = LogOneFrame(ChainPlan(3), 1, 1, "0123456789");
  EXPECT_EQ(outcome.frame_bytes(), 14U);
  EXPECT_EQ(outcome.control_frame_bytes(), 14U);
}

TEST(AirLogTest, TheCaptureHoldsAHeaderAndEachFrame) {
  ScratchFile capture("air.pcap");
  v1::RunPlan plan = ChainPlan(3);
  plan.set_pcap_file(capture.path);
  LogOneFrame(plan, 1, 1, "0123456789");
  EXPECT_EQ(capture.Read().substr(24 + 16), "0123456789");
}

TEST(AirLogTest, ACaptureThatCannotBeWrittenFailsTheRun) {
  v1::RunPlan plan = ChainPlan(3);
  plan.set_pcap_file("/dev/full");
  EXPECT_THROW(LogOneFrame(plan, 1, 1, "0123456789"), std::runtime_error);
  plan.set_pcap_file("/dev/null/air.pcap");
  EXPECT_THROW(AirLog{plan}, BadInput);
}

}  // namespace
}  // namespace backhop::run
