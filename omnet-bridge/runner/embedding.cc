#include "runner/embedding.h"

#include <dlfcn.h>

#include <cstring>
#include <filesystem>

#include "inet/common/INETUtils.h"

namespace backhop::omnet {
namespace {

namespace fs = std::filesystem;

class NoIniFile : public omnetpp::cConfiguration {
  struct NoEntry : KeyValue {
    const char* getKey() const override { return nullptr; }
    const char* getValue() const override { return nullptr; }
    const char* getBaseDirectory() const override { return nullptr; }
  };

  const char* getConfigValue(const char* /*key*/) const override { return nullptr; }
  const KeyValue& getConfigEntry(const char* /*key*/) const override { return m_none; }
  // INET's statistics would take a good part of the run's time, and nothing reads them.
  const char* getPerObjectConfigValue(const char* /*path*/, const char* key) const override {
    return std::strcmp(key, "statistic-recording") == 0 ? "false" : nullptr;
  }
  const KeyValue& getPerObjectConfigEntry(const char*, const char*) const override {
    return m_none;
  }
  const char* substituteVariables(const char* value) const override { return value; }

  NoEntry m_none;
};

class Environment : public omnetpp::cNullEnvir {
 public:
  explicit Environment(uint64_t seed) : cNullEnvir(0, nullptr, new NoIniFile) {
    loggingEnabled = false;
    suppressNotifications = true;
    rng->initialize(static_cast<int>(seed ^ (seed >> 32) * 0x9e3779b9), 0, 1, 0, 1, cfg);
  }

  void readParameter(omnetpp::cPar* parameter) override {
    const auto* owner = omnetpp::check_and_cast<omnetpp::cComponent*>(parameter->getOwner());
    const std::string key =
        std::string(owner->getComponentType()->getName()) + "." + parameter->getName();
    if (const auto setting = settings.find(key); setting != settings.end()) {
      const auto own = settings.find(parameter->getFullPath());
      parameter->parse((own != settings.end() ? own : setting)->second.c_str());
    } else {
      parameter->acceptDefault();
    }
  }

  // The network's only XML is the empty table of IP's address translation.
  omnetpp::cXMLElement* getParsedXMLString(const char* /*text*/, const char* /*path*/) override {
    return &m_emptyXml;
  }

  Settings settings;

 private:
  omnetpp::cXMLElement m_emptyXml{"config"};
};

/** Beside the library that this process has loaded, whatever INET_ROOT says now. */
fs::path InetSources() {
  Dl_info library{};
  if (dladdr(reinterpret_cast<void*>(&inet::utils::stripnonalnum), &library) == 0) {
    throw std::runtime_error("cannot find where INET's library is");
  }
  return fs::canonical(library.dli_fname).parent_path();
}

}  // namespace

omnetpp::cSimulation& StartKernel(uint64_t seed) {
  omnetpp::CodeFragments::executeAll(omnetpp::CodeFragments::STARTUP);
  omnetpp::SimTime::setScaleExp(omnetpp::SIMTIME_PS);
  auto* environment = new Environment(seed);
  for (auto* listener : omnetpp::getEnvir()->getLifecycleListeners()) {
    environment->addLifecycleListener(listener);
  }
  auto* simulation = new omnetpp::cSimulation("simulation", environment);
  omnetpp::cSimulation::setActiveSimulation(simulation);

  const fs::path share = fs::canonical("/proc/self/exe").parent_path() / "../../share/backhop";
  for (const fs::path& folder : {InetSources(), share / "ned", share / "omnet-runner"}) {
    omnetpp::cSimulation::loadNedSourceFolder(folder.c_str());
  }
  omnetpp::cSimulation::doneLoadingNedFiles();
  return *simulation;
}

omnetpp::cModule& BuildNetwork(const char* type, Settings settings) {
  dynamic_cast<Environment&>(*omnetpp::getEnvir()).settings = std::move(settings);
  omnetpp::getSimulation()->setupNetwork(omnetpp::cModuleType::get(type));
  return *omnetpp::getSimulation()->getSystemModule();
}

}  // namespace backhop::omnet
