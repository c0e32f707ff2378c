#include "backhop-agent.h"

#include <charconv>
#include <utility>

#include "backhop-compat.h"
#include "backhop-routing-protocol.h"
#include "internal/interfaces.h"
#include "internal/stop.h"
#include "internal/text.h"
#include "internal/wire.h"
#include "ns3/boolean.h"
#include "ns3/node-list.h"
#include "ns3/node.h"
#include "ns3/rng-seed-manager.h"
#include "ns3/simulator.h"
#include "ns3/string.h"
#include "session/session.h"

namespace ns3 {
namespace {

/** Holds a reference, without a destructor that would run after ns-3's own at exit. */
BackhopAgent* g_currentAgent = nullptr;

class TaskEvent : public EventImpl {
 public:
  explicit TaskEvent(backhop::Clock::Task task) : m_task(std::move(task)) {}

 private:
  void Notify() override { backhop_internal::OrStop(m_task); }

  backhop::Clock::Task m_task;
};

std::vector<uint32_t> NodeNumbers(const std::string& list) {
  std::vector<uint32_t> nodes;
  for (const std::string& item : backhop_internal::Items(list, ',')) {
    const char* end = item.data() + item.size();
    const auto parsed = std::from_chars(item.data(), end, nodes.emplace_back());
    if (parsed.ec != std::errc() || parsed.ptr != end) {
      throw backhop::BadInput("the attribute LogNodes takes node numbers such as 0,4, not '" +
                              list + "'");
    }
  }
  return nodes;
}

}  // namespace

class BackhopAgent::Clock : public backhop::Clock {
 public:
  int64_t NowNs() const override { return Simulator::Now().GetNanoSeconds(); }

  void Schedule(int64_t delayNs, Task task) override {
    ScheduleOn(Simulator::NO_CONTEXT, delayNs, std::move(task));
  }

  void ScheduleOn(uint32_t node, int64_t delayNs, Task task) override {
    // The simulator takes over the event's one reference.
    EventImpl* event = new TaskEvent(std::move(task));
    Simulator::ScheduleWithContext(node, NanoSeconds(delayNs), event);
  }
};

NS_OBJECT_ENSURE_REGISTERED(BackhopAgent);

TypeId BackhopAgent::GetTypeId() {
  using Self = BackhopAgent;
  static const TypeId id =
      TypeId("ns3::BackhopAgent")
          .SetParent<Object>()
          .SetGroupName("Backhop")
          .AddAttribute("Address", "HOST:PORT or unix:PATH of a running agent. Empty: in-process.",
                        StringValue(""), MakeStringAccessor(&Self::m_address), MakeStringChecker())
          .AddAttribute("BatchWindow", "Events this close cross together. Zero: lock-step.",
                        TimeValue(NanoSeconds(backhop::SessionOptions::kDefaultBatchWindowNs)),
                        MakeTimeAccessor(&Self::m_batchWindow), MakeTimeChecker(Time(0)))
          .AddAttribute("Timeout", "Wall time to wait for a running agent's answer. Zero: 30 s.",
                        TimeValue(Time(0)), MakeTimeAccessor(&Self::m_timeout),
                        MakeTimeChecker(Time(0)))
          .AddAttribute("Jar", "The backhop.jar to load in-process. Empty: search for it.",
                        StringValue(""), MakeStringAccessor(&Self::m_jar), MakeStringChecker())
          .AddAttribute("JavaHome", "The Java to load in-process. Empty: search for one.",
                        StringValue(""), MakeStringAccessor(&Self::m_javaHome), MakeStringChecker())
          .AddAttribute("Plugins", "Jars with your own protocols, separated by colons.",
                        StringValue(""), MakeStringAccessor(&Self::m_plugins), MakeStringChecker())
          .AddAttribute("RecordFile", "Gets the session's recording, for `backhop replay`.",
                        StringValue(""), MakeStringAccessor(&Self::m_recordFile),
                        MakeStringChecker())
          .AddAttribute("TraceDiscoveries", "List every route discovery in the final report.",
                        BooleanValue(false), MakeBooleanAccessor(&Self::m_traceDiscoveries),
                        MakeBooleanChecker())
          .AddAttribute("Log", "Write the protocols' log to standard error. Any filter implies it.",
                        BooleanValue(false), MakeBooleanAccessor(&Self::m_log),
                        MakeBooleanChecker())
          .AddAttribute("LogNodes", "Log only these nodes, such as 0,4.", StringValue(""),
                        MakeStringAccessor(&Self::m_logNodes), MakeStringChecker())
          .AddAttribute("LogFrom", "Log only from this time.", TimeValue(Time(0)),
                        MakeTimeAccessor(&Self::m_logFrom), MakeTimeChecker(Time(0)))
          .AddAttribute("LogUntil", "Log only until this time. Zero: to the end.",
                        TimeValue(Time(0)), MakeTimeAccessor(&Self::m_logUntil),
                        MakeTimeChecker(Time(0)));
  return id;
}

Ptr<BackhopAgent> BackhopAgent::Get() {
  if (g_currentAgent == nullptr) {
    g_currentAgent = GetPointer(CreateObject<BackhopAgent>());
    Simulator::ScheduleDestroy(&BackhopAgent::EndSimulation, Ptr<BackhopAgent>(g_currentAgent));
  }
  return g_currentAgent;
}

bool BackhopAgent::IsControlPort(uint16_t port) {
  return g_currentAgent != nullptr && g_currentAgent->m_session &&
         g_currentAgent->m_session->IsControlPort(port);
}

BackhopAgent::BackhopAgent() : m_clock(std::make_unique<Clock>()) {}

BackhopAgent::~BackhopAgent() = default;

void BackhopAgent::EndSimulation() {
  if (m_session) {
    Finish();
  }
  std::exchange(g_currentAgent, nullptr)->Unref();
}

void BackhopAgent::AddPlugin(const std::string& jar) {
  if (std::find(m_addedPlugins.begin(), m_addedPlugins.end(), jar) == m_addedPlugins.end()) {
    m_addedPlugins.push_back(jar);
  }
}

backhop::SessionOptions BackhopAgent::GetOptions() const {
  backhop::SessionOptions options;
  options.simulator = "ns-3." + std::to_string(BACKHOP_NS3_MINOR);
  options.seed = RngSeedManager::GetRun();
  options.batchWindowNs = m_batchWindow.GetNanoSeconds();
  options.address = m_address;
  options.timeout = std::chrono::ceil<std::chrono::milliseconds>(
      std::chrono::nanoseconds(m_timeout.GetNanoSeconds()));
  options.java = {m_jar, m_javaHome};
  options.plugins = backhop_internal::Items(m_plugins, ':');
  options.plugins.insert(options.plugins.end(), m_addedPlugins.begin(), m_addedPlugins.end());
  options.recordFile = m_recordFile;
  options.traceDiscoveries = m_traceDiscoveries;
  options.log = {m_log || !m_logNodes.empty() || !m_logFrom.IsZero() || !m_logUntil.IsZero(),
                 NodeNumbers(m_logNodes), m_logFrom.GetNanoSeconds(), m_logUntil.GetNanoSeconds()};
  return options;
}

backhop::Session& BackhopAgent::GetSession() {
  if (!m_session) {
    m_session = std::make_unique<backhop::Session>(GetOptions(), *m_clock);
    FindStations();
  }
  return *m_session;
}

void BackhopAgent::FindStations() {
  for (auto node = NodeList::Begin(); node != NodeList::End(); ++node) {
    const auto ipv4 = (*node)->GetObject<Ipv4>();
    const auto radio = ipv4 ? backhop_internal::FindRadio(*ipv4) : std::nullopt;
    if (!radio) {
      continue;
    }
    m_stations.insert(radio->address.GetLocal());
    if (m_session && !(*node)->GetObject<BackhopRoutingProtocol>()) {
      m_foreignStations = true;
      m_session->AddStation(radio->address.GetLocal().Get(),
                            backhop_internal::MacNumber(radio->device->GetAddress()));
    }
  }
}

bool BackhopAgent::IsStation(Ipv4Address address) {
  // A program may connect its sockets while it is still setting up.
  if (!m_session && m_stations.count(address) == 0) {
    FindStations();
  }
  return m_stations.count(address) != 0;
}

const backhop::v1::Report& BackhopAgent::Finish() {
  if (!m_session) {
    return backhop::v1::Report::default_instance();
  }
  return *backhop_internal::OrStop([this] { return &m_session->Close(); });
}

std::map<std::string, uint64_t> BackhopAgent::GetCounters() {
  std::map<std::string, uint64_t> counters;
  for (const backhop::v1::Metric& metric : Finish().metrics()) {
    counters[metric.name()] = metric.count();
  }
  return counters;
}

int64_t BackhopAgent::GetWallNanoseconds() const { return m_session ? m_session->WallNs() : 0; }

}  // namespace ns3
