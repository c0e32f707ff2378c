// Everything that differs between the supported versions of ns-3, 3.37 to 3.48.
#ifndef BACKHOP_COMPAT_H
#define BACKHOP_COMPAT_H

#include <type_traits>

#include "ns3/ipv4-routing-protocol.h"

// A source tree has no version header unless asked to, so there the module's build defines this.
#ifndef BACKHOP_NS3_MINOR
#include "ns3/version-defines.h"
#define BACKHOP_NS3_MINOR NS3_VERSION_MINOR
#endif

namespace ns3::backhop_compat {

/** How RouteInput takes its callbacks: by value until 3.38, then by reference. */
template <typename Callback>
using RouteInputCallback = std::conditional_t<(BACKHOP_NS3_MINOR < 39), Callback, const Callback&>;

/** Before 3.44 an unanswered RTS is repeated until its frame expires. */
constexpr bool kRtsHasRetryLimit = BACKHOP_NS3_MINOR >= 44;

}  // namespace ns3::backhop_compat

#endif  // BACKHOP_COMPAT_H
