#ifndef BACKHOP_TRANSPORT_JAVA_SEARCH_H
#define BACKHOP_TRANSPORT_JAVA_SEARCH_H

#include <filesystem>
#include <string>

namespace backhop {

/**
 * The jar that holds the agent: the one given, else $BACKHOP_JAR, else the first of those beside
 * this library, of the checkout that it was built in, and of `backhop` on the PATH.
 * An Error lists what was looked for.
 */
std::filesystem::path FindJar(const std::string& given);

/**
 * The libjvm of the Java home given, else of the first Java 17 or later among $JAVA_HOME, `java` on
 * the PATH and the system's folders. An Error lists what was looked for.
 */
std::filesystem::path FindLibjvm(const std::string& givenHome);

}  // namespace backhop

#endif  // BACKHOP_TRANSPORT_JAVA_SEARCH_H
