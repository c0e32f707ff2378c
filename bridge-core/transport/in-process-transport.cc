#include "transport/jvm.h"
#include "transport/transport.h"

namespace backhop {
namespace {

/** An org.backhop.server.InProcess, used from the thread that made it. */
class InProcessTransport final : public Transport {
 public:
  InProcessTransport(const JavaOptions& java, const std::vector<std::string>& plugins)
      : m_env(AttachJvm(java)) {
    const LocalReferences references(m_env);
    jclass type = m_env.FindClass("org/backhop/server/InProcess");
    CheckJava(m_env, "loading the agent from backhop.jar and the lib folder beside it");
    jmethodID constructor = Method(type, "<init>", "([Ljava/lang/String;)V");
    m_exchange = Method(type, "exchange", "([B)[B");
    m_close = Method(type, "close", "()V");

    const auto count = static_cast<jsize>(plugins.size());
    jobjectArray jars = m_env.NewObjectArray(count, m_env.FindClass("java/lang/String"), nullptr);
    for (jsize i = 0; i < count; ++i) {
      const LocalReferences each(m_env);
      m_env.SetObjectArrayElement(jars, i, ToJavaString(m_env, plugins[i]));
    }
    jobject agent = m_env.NewObject(type, constructor, jars);
    CheckJava(m_env, "starting the agent");
    m_agent = m_env.NewGlobalRef(agent);
  }

  ~InProcessTransport() override {
    m_env.CallVoidMethod(m_agent, m_close);
    m_env.ExceptionDescribe();
    m_env.DeleteGlobalRef(m_agent);
  }

  void Exchange(const std::string& request, std::string& response) override {
    RequireJvmUnforked();
    jbyteArray question = ToJavaBytes(m_env, request);
    jobject answer = m_env.CallObjectMethod(m_agent, m_exchange, question);
    m_env.DeleteLocalRef(question);
    CheckJava(m_env, "answering the simulator");
    FromJavaBytes(m_env, answer, response);
    m_env.DeleteLocalRef(answer);
  }

 private:
  jmethodID Method(jclass type, const char* name, const char* signature) {
    jmethodID method = m_env.GetMethodID(type, name, signature);
    CheckJava(m_env, "looking into backhop.jar, which may be of another release");
    return method;
  }

  JNIEnv& m_env;
  jobject m_agent = nullptr;
  jmethodID m_exchange = nullptr;
  jmethodID m_close = nullptr;
};

}  // namespace

std::unique_ptr<Transport> MakeInProcessTransport(const JavaOptions& java,
                                                  const std::vector<std::string>& plugins) {
  return std::make_unique<InProcessTransport>(java, plugins);
}

}  // namespace backhop
