// ns-2's headers, which depend on their order. They define short macros and global names such as
// Node, so bridge-core's come first.
#ifndef BACKHOP_NS2_MODEL_NS2_H
#define BACKHOP_NS2_MODEL_NS2_H

#include "session/error.h"
#include "session/session.h"

// clang-format off
#include <config.h>
#include <agent.h>
#include <ip.h>
#include <mobilenode.h>
#include <mac.h>
#include <mac-802_11.h>
#include <wireless-phy.h>
#include <cmu-trace.h>
#include <random.h>
// clang-format on

#endif  // BACKHOP_NS2_MODEL_NS2_H
