#ifndef BACKHOP_TRANSPORT_JVM_H
#define BACKHOP_TRANSPORT_JVM_H

#include <jni.h>

#include <string>

#include "session/options.h"

namespace backhop {

/**
 * The calling thread's entry to the process's JVM. A process can only ever have one, so the first
 * caller's options start it and it stays to the end.
 */
JNIEnv& AttachJvm(const JavaOptions& options);

/** Throws in a child of fork(), where the JVM would hang. */
void RequireJvmUnforked();

/** Throws a pending Java exception as an Error, with its stack. */
void CheckJava(JNIEnv& env, const char* doing);

/** Frees the local references of a scope. Outside a call from Java nothing else would. */
class LocalReferences {
 public:
  explicit LocalReferences(JNIEnv& env);
  ~LocalReferences() { m_env.PopLocalFrame(nullptr); }
  LocalReferences(const LocalReferences&) = delete;
  LocalReferences& operator=(const LocalReferences&) = delete;

 private:
  JNIEnv& m_env;
};

jbyteArray ToJavaBytes(JNIEnv& env, const std::string& bytes);
void FromJavaBytes(JNIEnv& env, jobject array, std::string& bytes);
jobject ToJavaString(JNIEnv& env, const std::string& utf8);

}  // namespace backhop

#endif  // BACKHOP_TRANSPORT_JVM_H
