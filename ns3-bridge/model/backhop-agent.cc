#include "backhop-agent.h"

#include <charconv>
#include <iostream>
#include <utility>

#include "backhop-compat.h"
#include "backhop-routing-protocol.h"
#include "internal/directory.h"
#include "internal/stop.h"
#include "internal/text.h"
#include "ns3/boolean.h"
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
          .AddAttribute("CountFrom", "The protocols' counters leave out what happens before this.",
                        TimeValue(Time(0)), MakeTimeAccessor(&Self::m_countFrom),
                        MakeTimeChecker(Time(0)))
          .AddAttribute("Log", "Write the protocols' log to standard error. Any filter implies it.",
                        BooleanValue(false), MakeBooleanAccessor(&Self::m_log),
                        MakeBooleanChecker())
          .AddAttribute("LogNodes", "Log only these nodes, such as 0,4.", StringValue(""),
                        MakeStringAccessor(&Self::m_logNodes), MakeStringChecker())
          .AddAttribute("LogFrom", "Log only from this time.", TimeValue(Time(0)),
                        MakeTimeAccessor(&Self::m_logFrom), MakeTimeChecker(Time(0)))
          .AddAttribute("LogUntil", "Log only until this time. Zero: to the end.",
                        TimeValue(Time(0)), MakeTimeAccessor(&Self::m_logUntil),
                        MakeTimeChecker(Time(0)))
          .AddAttribute("Notes", "Say on standard error what differs from ns-3's own AODV.",
                        BooleanValue(true), MakeBooleanAccessor(&Self::m_notes),
                        MakeBooleanChecker());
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
  m_directory.reset();
  m_directoryIsStale = true;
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
  options.java = {m_jar, m_javaHome,
                  "After a swap, GetObject<aodv::RoutingProtocol>() is null: use "
                  "BackhopRoutingProtocol, and set AODV's attributes with BackhopHelper::Set."};
  options.plugins = backhop_internal::Items(m_plugins, ':');
  options.plugins.insert(options.plugins.end(), m_addedPlugins.begin(), m_addedPlugins.end());
  options.recordFile = m_recordFile;
  options.traceDiscoveries = m_traceDiscoveries;
  options.countFromNs = m_countFrom.GetNanoSeconds();
  options.log = {m_log || !m_logNodes.empty() || !m_logFrom.IsZero() || !m_logUntil.IsZero(),
                 NodeNumbers(m_logNodes), m_logFrom.GetNanoSeconds(), m_logUntil.GetNanoSeconds()};
  return options;
}

backhop::Session& BackhopAgent::GetSession() {
  if (!m_session) {
    m_session = std::make_unique<backhop::Session>(GetOptions(), *m_clock);
    AddressesChanged();
    GetDirectory();
  }
  return *m_session;
}

const backhop_internal::Directory& BackhopAgent::GetDirectory() {
  if (!std::exchange(m_directoryIsStale, false)) {
    return *m_directory;
  }
  m_directory = std::make_unique<backhop_internal::Directory>();
  for (const backhop_internal::Station& station : m_directory->Stations()) {
    if (m_session && !station.runsBackhop &&
        m_announced.emplace(station.Identity(), station.Mac()).second) {
      m_session->AddStation(station.Identity().Get(), station.Mac());
    }
  }
  if (m_session && m_directory->HidesAddressesFromNativeAodv()) {
    Note(
        "ns-3's own AODV finds a Backhop node that has several interfaces only by its first ad hoc "
        "radio's address. Send to that one, or give all the nodes the same helper");
  }
  return *m_directory;
}

bool BackhopAgent::IsStation(Ipv4Address address) {
  // A program may connect its sockets while it is still setting up.
  if (!m_session && GetDirectory().WithAddress(address) == nullptr) {
    AddressesChanged();
  }
  return GetDirectory().WithAddress(address) != nullptr;
}

void BackhopAgent::Note(const std::string& sentence) {
  if (m_notes && m_notesShown.insert(sentence).second) {
    std::cerr << "backhop: " + sentence + ".\n";
  }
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

backhop::v1::Table BackhopAgent::GetTable(uint32_t node) {
  return m_session ? backhop_internal::OrStop([&] { return m_session->QueryTable(node); })
                   : backhop::v1::Table();
}

int64_t BackhopAgent::GetWallNanoseconds() const { return m_session ? m_session->WallNs() : 0; }

}  // namespace ns3
