#include "transport/java-call.h"

#include "transport/jvm.h"

namespace backhop {

std::string CallJava(const JavaOptions& options, const char* className, const char* method,
                     const std::string& argument) {
  const std::string doing = std::string("calling ") + className + " in backhop.jar";
  JNIEnv& env = AttachJvm(options);
  const LocalReferences references(env);
  jclass type = env.FindClass(className);
  CheckJava(env, doing.c_str());
  jmethodID entry = env.GetStaticMethodID(type, method, "([B)[B");
  CheckJava(env, doing.c_str());
  jobject answer = env.CallStaticObjectMethod(type, entry, ToJavaBytes(env, argument));
  CheckJava(env, doing.c_str());
  std::string bytes;
  FromJavaBytes(env, answer, bytes);
  return bytes;
}

}  // namespace backhop
