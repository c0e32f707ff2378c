#ifndef BACKHOP_TRANSPORT_ENVIRONMENT_H
#define BACKHOP_TRANSPORT_ENVIRONMENT_H

#include <cstdlib>
#include <string>

namespace backhop {

/** An environment variable, or the empty string. */
inline std::string Environment(const char* name) {
  const char* value = std::getenv(name);
  return value == nullptr ? "" : value;
}

}  // namespace backhop

#endif  // BACKHOP_TRANSPORT_ENVIRONMENT_H
