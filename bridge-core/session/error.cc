#include "session/error.h"

#include <cstdio>
#include <cstdlib>

namespace backhop {

void ExitWith(const Error& error) {
  std::fprintf(stderr, "backhop: %s\n", error.what());
  std::fflush(stdout);
  std::_Exit(error.ExitStatus());
}

}  // namespace backhop
