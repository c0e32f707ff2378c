#ifndef BACKHOP_RUN_TEST_PLANS_H
#define BACKHOP_RUN_TEST_PLANS_H

#include <google/protobuf/text_format.h>
#include <gtest/gtest.h>
#include <unistd.h>

#include <fstream>
#include <iterator>
#include <string>

#include "backhop/v1/run.pb.h"

namespace backhop::run {

/** 100 s on WaveLAN, with nodes 200 m apart on a line, and then whatever `more` sets. */
inline v1::RunPlan ChainPlan(int nodes, const std::string& more = "") {
  std::string text = R"(
    duration_ns: 100000000000 seed: 1
    radio {
      frequency_hz: 914e6 antenna_height_m: 1.5 carrier_sense_dbm: -78.072 capture_db: 10
      unicast_bps: 2000000 broadcast_bps: 2000000 control_bps: 1000000 rts_cts: true
      queue_packets: 50
    })";
  for (int i = 0; i < nodes; ++i) {
    text += " nodes { transmit_dbm: 24.5 receive_dbm: -64.375 waypoints { x_m: " +
            std::to_string(200 * i) + " } } ";
  }
  v1::RunPlan plan;
  EXPECT_TRUE(google::protobuf::TextFormat::MergeFromString(text + more, &plan));
  return plan;
}

/** A file name that is this test's alone, and is gone afterwards. */
struct ScratchFile {
  explicit ScratchFile(const std::string& name)
      : path(testing::TempDir() + "backhop-" + std::to_string(getpid()) + "-" + name) {}
  ~ScratchFile() { std::remove(path.c_str()); }

  bool Exists() const { return std::ifstream(path).is_open(); }
  void Write(const std::string& bytes) const { std::ofstream(path, std::ios::binary) << bytes; }
  std::string Read() const {
    std::ifstream in(path, std::ios::binary);
    return {std::istreambuf_iterator<char>(in), {}};
  }

  std::string path;
};

}  // namespace backhop::run

#endif  // BACKHOP_RUN_TEST_PLANS_H
