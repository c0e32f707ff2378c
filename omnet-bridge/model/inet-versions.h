// The differences between the versions of INET.
#ifndef BACKHOP_OMNET_INET_VERSIONS_H
#define BACKHOP_OMNET_INET_VERSIONS_H

#include "inet/common/INETDefs.h"

namespace backhop::omnet {

/** cmake/FindOmnet.cmake reads this line. */
constexpr int kNewestInetTried = 0x0406;

}  // namespace backhop::omnet

// Picks one of two names.
#if INET_VERSION < 0x0406
#define BACKHOP_INET(in45, since46) in45
#else
#define BACKHOP_INET(in45, since46) since46
#endif

#endif  // BACKHOP_OMNET_INET_VERSIONS_H
