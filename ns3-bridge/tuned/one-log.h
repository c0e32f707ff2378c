// Lets a module's files be compiled as one. Each would define a g_log of its own, and with logging
// compiled out they can share one. The components stay, because templates look them up by name.
#ifndef BACKHOP_TUNED_ONE_LOG_H
#define BACKHOP_TUNED_ONE_LOG_H

#include "ns3/log.h"

#define BACKHOP_JOIN(left, right) left##right
#define BACKHOP_LOG_NAME(number) BACKHOP_JOIN(g_log, number)
#undef NS_LOG_COMPONENT_DEFINE
#define NS_LOG_COMPONENT_DEFINE(name) \
  static ns3::LogComponent BACKHOP_LOG_NAME(__COUNTER__)(name, __FILE__)

static ns3::LogComponent g_log(__BASE_FILE__, __FILE__);

#endif  // BACKHOP_TUNED_ONE_LOG_H
