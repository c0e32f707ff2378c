#ifndef BACKHOP_RUN_PLAN_H
#define BACKHOP_RUN_PLAN_H

#include <cstdint>
#include <stdexcept>
#include <string>

#include "backhop/v1/run.pb.h"

namespace backhop::run {

/** The user's mistake, which ends a runner with status 2. */
class BadInput : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/** Reads and checks a serialized plan. */
v1::RunPlan ReadPlan(const std::string& file);

/** Throws BadInput for a plan that no simulator could run as it is meant. */
void CheckPlan(const v1::RunPlan& plan);

/** A node's IPv4 address, with its first octet highest. */
constexpr uint32_t AddressOf(uint32_t node) { return 0x0a000001 + node; }

constexpr uint32_t kNetmask = 0xff000000;
constexpr int kInitialTtl = 64;
constexpr double kSpeedOfLight = 299'792'458;

constexpr bool IsDsssRate(uint64_t bps) {
  return bps == 1'000'000 || bps == 2'000'000 || bps == 5'500'000 || bps == 11'000'000;
}

/** The plan's threshold, or lower: a radio senses whatever it can decode. */
double CarrierSenseDbm(const v1::RunPlan& plan);

}  // namespace backhop::run

#endif  // BACKHOP_RUN_PLAN_H
