#include "transport/java-search.h"

#include <dlfcn.h>

#include <algorithm>
#include <cstdlib>
#include <fstream>
#include <sstream>
#include <vector>

#include "session/error.h"
#include "transport/environment.h"

namespace backhop {
namespace {

namespace fs = std::filesystem;

constexpr int kOldestJava = 17;
constexpr const char* kJarInPrefix = "share/backhop/backhop.jar";

struct Candidate {
  fs::path path;
  std::string origin;
};

bool IsFile(const fs::path& path) {
  std::error_code ignored;
  return fs::is_regular_file(path, ignored);
}

/** The folder above the one that really holds a file: PREFIX for PREFIX/bin/java. */
fs::path PrefixOf(const fs::path& file) {
  std::error_code ignored;
  return fs::weakly_canonical(file, ignored).parent_path().parent_path();
}

/** Empty if there is no such program. */
fs::path PrefixOnPath(const std::string& program) {
  std::istringstream folders(Environment("PATH"));
  for (std::string folder; std::getline(folders, folder, ':');) {
    if (!folder.empty() && IsFile(fs::path(folder) / program)) {
      return PrefixOf(fs::path(folder) / program);
    }
  }
  return {};
}

fs::path OwnPrefix() {
  Dl_info library{};
  return dladdr(reinterpret_cast<void*>(&FindJar), &library) != 0 ? PrefixOf(library.dli_fname)
                                                                  : fs::path();
}

/** Found as the library loads: its path may be relative, and the program may change folder. */
const fs::path kOwnPrefix = OwnPrefix();

std::vector<Candidate> JarCandidates(const std::string& given) {
  if (!given.empty()) {
    return {{given, "as given"}};
  }
  if (const std::string jar = Environment("BACKHOP_JAR"); !jar.empty()) {
    return {{jar, "BACKHOP_JAR"}};
  }
  std::vector<Candidate> candidates{{kOwnPrefix / kJarInPrefix, "beside this library"}};
#ifdef BACKHOP_CHECKOUT_PREFIX
  candidates.push_back(
      {fs::path(BACKHOP_CHECKOUT_PREFIX) / kJarInPrefix, "made by ./backhop build java"});
#endif
  if (const fs::path prefix = PrefixOnPath("backhop"); !prefix.empty()) {
    candidates.push_back({prefix / kJarInPrefix, "of backhop on the PATH"});
  }
  return candidates;
}

std::vector<Candidate> JavaCandidates(const std::string& given) {
  if (!given.empty()) {
    return {{given, "as given"}};
  }
  std::vector<Candidate> candidates;
  if (const std::string home = Environment("JAVA_HOME"); !home.empty()) {
    candidates.push_back({home, "JAVA_HOME"});
  }
  if (const fs::path home = PrefixOnPath("java"); !home.empty()) {
    candidates.push_back({home, "java on the PATH"});
  }
  candidates.push_back({PrefixOf("/usr/bin/java"), "/usr/bin/java"});
  std::error_code ignored;
  std::vector<fs::path> installed(fs::directory_iterator("/usr/lib/jvm", ignored), {});
  std::sort(installed.begin(), installed.end());
  for (const fs::path& home : installed) {
    candidates.push_back({home, "in /usr/lib/jvm"});
  }
  return candidates;
}

/** From the home's "release" file: 17 for "17.0.2" and 1 for "1.8.0". Zero if it does not say. */
int JavaVersion(const fs::path& home) {
  const std::string key = "JAVA_VERSION=\"";
  std::ifstream release(home / "release");
  for (std::string line; std::getline(release, line);) {
    if (line.rfind(key, 0) == 0) {
      return std::atoi(line.c_str() + key.size());
    }
  }
  return 0;
}

std::string Line(const Candidate& candidate) {
  return "\n  " + candidate.path.string() + " (" + candidate.origin + ")";
}

}  // namespace

fs::path FindJar(const std::string& given) {
  std::string tried;
  for (const Candidate& candidate : JarCandidates(given)) {
    if (IsFile(candidate.path)) {
      return fs::canonical(candidate.path);
    }
    tried += Line(candidate);
  }
  throw Error("cannot find backhop.jar; BACKHOP_JAR can name it. Looked for:" + tried);
}

fs::path FindLibjvm(const std::string& givenHome) {
  std::string tried;
  for (const Candidate& candidate : JavaCandidates(givenHome)) {
    fs::path library = candidate.path / "lib/server/libjvm.so";
    const int version = JavaVersion(candidate.path);
    if (version != 0 && version < kOldestJava) {
      tried += Line(candidate) + ": too old";
    } else if (!IsFile(library)) {
      tried += Line(candidate) + ": no lib/server/libjvm.so";
    } else {
      return library;
    }
  }
  throw Error("cannot find Java " + std::to_string(kOldestJava) +
              " or later; JAVA_HOME can name it. Looked in:" + tried);
}

}  // namespace backhop
