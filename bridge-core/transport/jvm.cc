#include "transport/jvm.h"

#include <dlfcn.h>

#include <algorithm>
#include <clocale>
#include <cstdio>
#include <mutex>
#include <sstream>
#include <vector>

#include "session/error.h"
#include "transport/environment.h"
#include "transport/fork-guard.h"
#include "transport/java-search.h"

namespace backhop {
namespace {

/** Java refuses to start with two. */
bool UserChoseCollector() {
  const std::string options = Environment("JAVA_TOOL_OPTIONS") + Environment("_JAVA_OPTIONS") +
                              Environment("BACKHOP_JAVA_OPTS");
  const std::vector<std::string> names{"Serial", "Parallel", "G1", "Z", "Shenandoah", "Epsilon"};
  return std::any_of(names.begin(), names.end(), [&](const std::string& name) {
    return options.find("-XX:+Use" + name + "GC") != std::string::npos;
  });
}

std::vector<std::string> JvmArguments(const std::filesystem::path& jar) {
  std::vector<std::string> arguments{
      "-Djava.class.path=" + jar.string(),
      // Ctrl-C and SIGTERM stay the simulator's.
      "-Xrs",
      // The JVM caps the stack of the thread that starts it, which is the simulator's.
      "-Xss8m",
      // Protocols make short-lived garbage on one thread.
      "-Xms24m", "-Xmn12m", "-Xmx1g",
      // The optimising compiler costs a run more CPU than its code saves.
      "-XX:TieredStopAtLevel=1",
      // Standard output is the simulator's, and nothing is left in /tmp.
      "-XX:+DisplayVMOutputToStderr", "-Xlog:disable", "-XX:-UsePerfData", "-Xshare:auto",
      "-Dsun.jnu.encoding=UTF-8"};
  if (!UserChoseCollector()) {
    arguments.emplace_back("-XX:+UseSerialGC");
  }
  std::error_code ignored;
  if (const auto archive = jar.parent_path() / "backhop.jsa"; exists(archive, ignored)) {
    arguments.push_back("-XX:SharedArchiveFile=" + archive.string());
  }
  std::istringstream users(Environment("BACKHOP_JAVA_OPTS"));
  for (std::string argument; users >> argument;) {
    arguments.push_back(argument);
  }
  return arguments;
}

/** Null until the JVM has started, and never freed: a crash may come after static destructors. */
const std::string* g_crashAdvice = nullptr;

// The JVM takes SIGSEGV for itself, so it also reports crashes that have nothing to do with it.
void ExplainCrash() {
  if (g_crashAdvice != nullptr) {
    std::fprintf(stderr,
                 "backhop: the program crashed. Java reports any crash in its process; a "
                 "problematic frame marked C is in C++.%s\n",
                 g_crashAdvice->c_str());
  }
}

JavaVM* StartJvm(const std::filesystem::path& jar, const std::filesystem::path& libjvm) {
  void* library = dlopen(libjvm.c_str(), RTLD_NOW | RTLD_GLOBAL);
  void* create = library == nullptr ? nullptr : dlsym(library, "JNI_CreateJavaVM");
  if (create == nullptr) {
    throw Error(std::string("cannot load Java: ") + dlerror());
  }
  std::vector<std::string> arguments = JvmArguments(jar);
  std::vector<JavaVMOption> options;
  options.reserve(arguments.size());
  for (std::string& argument : arguments) {
    options.push_back({argument.data(), nullptr});
  }
  std::string abortHook = "abort";
  options.push_back({abortHook.data(), reinterpret_cast<void*>(&ExplainCrash)});
  JavaVMInitArgs init{JNI_VERSION_10, static_cast<jint>(options.size()), options.data(), JNI_FALSE};
  JavaVM* vm = nullptr;
  void* env = nullptr;
  // The JVM adopts the user's locale for the whole process: printf would get decimal commas.
  const std::string locale = std::setlocale(LC_ALL, nullptr);
  const jint status = reinterpret_cast<decltype(&JNI_CreateJavaVM)>(create)(&vm, &env, &init);
  std::setlocale(LC_ALL, locale.c_str());
  if (status != JNI_OK) {
    throw Error("cannot start the Java of " + libjvm.string() + " (JNI error " +
                std::to_string(status) + "); check BACKHOP_JAVA_OPTS");
  }
  return vm;
}

}  // namespace

void RequireJvmUnforked() { RequireUnforked<JavaVM>("Java"); }

JNIEnv& AttachJvm(const JavaOptions& options) {
  RequireJvmUnforked();
  static std::mutex mutex;
  static JavaVM* vm = nullptr;
  static std::filesystem::path jar;
  const std::lock_guard lock(mutex);
  if (vm == nullptr) {
    jar = FindJar(options.jar);
    vm = StartJvm(jar, FindLibjvm(options.javaHome));
    g_crashAdvice = new std::string(options.crashAdvice.empty() ? "" : " " + options.crashAdvice);
  } else if (!options.jar.empty() && FindJar(options.jar) != jar) {
    throw BadInput("this process already runs " + jar.string() + ", and cannot change to " +
                   options.jar);
  }
  void* env = nullptr;
  if (vm->AttachCurrentThreadAsDaemon(&env, nullptr) != JNI_OK) {
    throw Error("cannot attach this thread to Java");
  }
  return *static_cast<JNIEnv*>(env);
}

void CheckJava(JNIEnv& env, const char* doing) {
  if (env.ExceptionCheck() == JNI_TRUE) {
    env.ExceptionDescribe();
    throw Error(std::string("Java failed, as shown above, while ") + doing);
  }
}

LocalReferences::LocalReferences(JNIEnv& env) : m_env(env) {
  env.PushLocalFrame(16);
  CheckJava(env, "making room for references");
}

jbyteArray ToJavaBytes(JNIEnv& env, const std::string& bytes) {
  const auto size = static_cast<jsize>(bytes.size());
  jbyteArray array = env.NewByteArray(size);
  if (array == nullptr) {
    CheckJava(env, "taking a message; BACKHOP_JAVA_OPTS=-Xmx4g gives it more memory");
  }
  env.SetByteArrayRegion(array, 0, size, reinterpret_cast<const jbyte*>(bytes.data()));
  return array;
}

void FromJavaBytes(JNIEnv& env, jobject array, std::string& bytes) {
  auto* source = static_cast<jbyteArray>(array);
  const jsize size = env.GetArrayLength(source);
  bytes.resize(size);
  env.GetByteArrayRegion(source, 0, size, reinterpret_cast<jbyte*>(bytes.data()));
}

// NewStringUTF takes a dialect of UTF-8 that misreads some characters.
jobject ToJavaString(JNIEnv& env, const std::string& utf8) {
  jclass type = env.FindClass("java/lang/String");
  jmethodID decode = env.GetMethodID(type, "<init>", "([BLjava/lang/String;)V");
  jobject text = env.NewObject(type, decode, ToJavaBytes(env, utf8), env.NewStringUTF("UTF-8"));
  CheckJava(env, "decoding text");
  return text;
}

}  // namespace backhop
