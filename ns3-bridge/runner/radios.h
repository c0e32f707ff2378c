#ifndef BACKHOP_RUNNER_RADIOS_H
#define BACKHOP_RUNNER_RADIOS_H

#include "backhop/v1/run.pb.h"
#include "ns3/backhop-wavelan-helper.h"

namespace backhop::run {

ns3::BackhopWaveLanProfile WaveLanProfileOf(const v1::RunPlan& plan);

/**
 * Gives the nodes the plan's radios, on a channel with its loss, shadowing, blocked links and
 * fading, all of them ns-3's own models. The nodes must have their mobility models.
 */
ns3::NetDeviceContainer InstallRadios(const v1::RunPlan& plan, const ns3::NodeContainer& nodes);

}  // namespace backhop::run

#endif  // BACKHOP_RUNNER_RADIOS_H
