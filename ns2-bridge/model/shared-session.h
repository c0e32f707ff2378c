#ifndef BACKHOP_NS2_MODEL_SHARED_SESSION_H
#define BACKHOP_NS2_MODEL_SHARED_SESSION_H

#include "model/ns2.h"

namespace backhop::ns2 {

/** Takes the place of the options in Tcl's variables. Call it before the simulation starts. */
void UseSessionOptions(SessionOptions options);

/** The process's one session. It opens when it is first asked for, and closes when ns exits. */
Session& SharedSession();

/** Such as "ns-2.35". */
std::string SimulatorName();

}  // namespace backhop::ns2

#endif  // BACKHOP_NS2_MODEL_SHARED_SESSION_H
