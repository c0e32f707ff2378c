// What INET 4.6 has renamed.
#ifndef BACKHOP_OMNET_INET_VERSIONS_H
#define BACKHOP_OMNET_INET_VERSIONS_H

#include "inet/common/INETDefs.h"

#if INET_VERSION < 0x0406
#define BACKHOP_INET(in45, since46) in45
#else
#define BACKHOP_INET(in45, since46) since46
#endif

#endif  // BACKHOP_OMNET_INET_VERSIONS_H
