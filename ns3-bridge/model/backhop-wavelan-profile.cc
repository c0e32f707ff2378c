#include "ns3/backhop-wavelan-profile.h"

#include <algorithm>
#include <cmath>

namespace ns3 {
namespace {

constexpr double kSpeedOfLight = 299792458;

}  // namespace

// The two laws meet at the crossover distance, and on either side of it the worse one holds.
double BackhopWaveLanProfile::LossDb(double metres) const {
  return std::max(20 * std::log10(4 * M_PI * metres * frequencyHz / kSpeedOfLight),
                  40 * std::log10(metres / antennaHeightMetres));
}

double BackhopWaveLanProfile::RangeMetres(double lossDb) const {
  return std::min(FreeSpaceRangeMetres(lossDb), antennaHeightMetres * std::pow(10, lossDb / 40));
}

double BackhopWaveLanProfile::FreeSpaceRangeMetres(double lossDb) const {
  return kSpeedOfLight / frequencyHz / (4 * M_PI) * std::pow(10, lossDb / 20);
}

}  // namespace ns3
