#ifndef BACKHOP_TRANSPORT_JAVA_CALL_H
#define BACKHOP_TRANSPORT_JAVA_CALL_H

#include <string>

#include "session/options.h"

namespace backhop {

/** Calls `static byte[] method(byte[])` of a class in backhop.jar, named with slashes. */
std::string CallJava(const JavaOptions& options, const char* className, const char* method,
                     const std::string& argument);

}  // namespace backhop

#endif  // BACKHOP_TRANSPORT_JAVA_CALL_H
