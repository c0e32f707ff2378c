// What ns-2 can tell a protocol about its node.
#ifndef BACKHOP_NS2_MODEL_SENSING_H
#define BACKHOP_NS2_MODEL_SENSING_H

#include <optional>

#include "model/ns2.h"

namespace backhop::ns2 {

Motion MotionOf(MobileNode& node);

/** Absent for a node that has no energy model. */
std::optional<double> JoulesOf(WirelessPhy& radio);

/** Of a frame that has come off the air. */
double SignalDbmOf(const Packet& frame);

}  // namespace backhop::ns2

#endif  // BACKHOP_NS2_MODEL_SENSING_H
