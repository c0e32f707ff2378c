#ifndef BACKHOP_ASYMMETRY_HELPER_H
#define BACKHOP_ASYMMETRY_HELPER_H

#include <map>
#include <string>

#include "ns3/backhop-wavelan-helper.h"
#include "ns3/random-variable-stream.h"

namespace ns3 {

/**
 * Makes links one-way by one of the models of a scenario's `radio.asymmetry`.
 *
 *     BackhopAsymmetryHelper asymmetry("two-power");
 *     asymmetry.SetParameter("short-range", "125m");
 *     asymmetry.Install(radio, devices);
 */
class BackhopAsymmetryHelper {
 public:
  explicit BackhopAsymmetryHelper(std::string model);

  /** Sets one of the model's keys, as a scenario would. */
  void SetParameter(const std::string& name, const std::string& value);
  /** The range that the model starts from. The default is that of the radio's profile. */
  void SetRange(double metres);
  /** Fixes the stream that seeds the model, and returns 1. Call it before Install. */
  int64_t AssignStreams(int64_t stream);

  /** Draws the model over the nodes' present positions, and sets their radios accordingly. */
  void Install(BackhopWaveLanHelper& radio, const NetDeviceContainer& devices) const;

 private:
  std::string m_model;
  std::map<std::string, std::string> m_parameters;
  double m_rangeMetres = 0;
  Ptr<UniformRandomVariable> m_seeds;
};

}  // namespace ns3

#endif  // BACKHOP_ASYMMETRY_HELPER_H
