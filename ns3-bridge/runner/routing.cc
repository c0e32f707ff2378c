#include "runner/routing.h"

#include "ns3/backhop-agent.h"
#include "ns3/backhop-helper.h"
#include "ns3/backhop-routing-protocol.h"
#include "ns3/boolean.h"
#include "ns3/internet-stack-helper.h"
#include "ns3/ipv4-static-routing-helper.h"
#include "ns3/string.h"
#include "ns3/uinteger.h"
#include "run/role.h"
#include "runner/baselines.h"

namespace backhop::run {
namespace {

class AgentRouting : public Routing {
 public:
  explicit AgentRouting(const v1::RunPlan& plan) : m_plan(plan) {
    const v1::AgentPlan& agent = plan.agent();
    for (const std::string& jar : agent.plugins()) {
      m_helper.AddPlugin(jar);
    }
    m_helper.Set("QueueLength", ns3::UintegerValue(plan.radio().queue_packets()));
    m_helper.Set("RebootWhenDown", ns3::BooleanValue(true));
    m_helper.Set("Notes", ns3::BooleanValue(false));
    m_helper.Set("Address", ns3::StringValue(agent.address()));
    m_helper.Set("Jar", ns3::StringValue(agent.jar()));
    m_helper.Set("JavaHome", ns3::StringValue(agent.java_home()));
    m_helper.Set("RecordFile", ns3::StringValue(agent.record_file()));
    m_helper.Set("BatchWindow", ns3::TimeValue(ns3::NanoSeconds(agent.batch_window_ns())));
    m_helper.Set("Timeout", ns3::TimeValue(ns3::MilliSeconds(agent.timeout_ms())));
    m_helper.Set("TraceDiscoveries", ns3::BooleanValue(agent.trace_discoveries()));
    m_helper.Set("CountFrom", ns3::TimeValue(ns3::NanoSeconds(plan.warm_up_ns())));
    if (agent.has_log()) {
      SetLog(agent.log());
    }
  }

  void Install(const ns3::NodeContainer& nodes, int64_t stream) override {
    for (uint32_t i = 0; i < nodes.GetN(); ++i) {
      const v1::RolePlan role = RoleOf(m_plan, i);
      ns3::BackhopHelper helper = m_helper;
      helper.Set("Protocol", ns3::StringValue(role.protocol()));
      for (const v1::Setting& setting : role.parameters()) {
        helper.SetParameter(setting.name(), setting.value());
      }
      InstallStack(nodes.Get(i), &helper);
    }
    m_helper.AssignStreams(nodes, stream);
  }

  void Watch(const Network& network, Measurement& measurement) override {
    for (uint32_t i = 0; i < network.Size(); ++i) {
      Trace<const ns3::Ipv4Header&, ns3::Ptr<const ns3::Packet>, ns3::BackhopDropReason>(
          network.Node(i)->GetObject<ns3::BackhopRoutingProtocol>(), "Drop",
          [&measurement, i](const ns3::Ipv4Header&, ns3::Ptr<const ns3::Packet> packet,
                            ns3::BackhopDropReason reason) {
            measurement.NoteDropped(i, *packet, static_cast<v1::Drop::Reason>(reason));
          });
    }
    if (Journal* journal = measurement.GetLedger().GetJournal()) {
      journal->WatchTables([](uint32_t node) { return ns3::BackhopAgent::Get()->GetTable(node); },
                           [](int64_t timeNs, std::function<void()> task) {
                             At(timeNs, 0, [task = std::move(task)] { task(); });
                           });
    }
  }

  void Finish(const Network& network, Measurement& measurement, v1::RunOutcome& outcome) override {
    for (uint32_t i = 0; i < network.Size(); ++i) {
      for (const auto& packet :
           network.Node(i)->GetObject<ns3::BackhopRoutingProtocol>()->GetHeldPackets()) {
        measurement.NoteHeld(i, *packet);
      }
    }
    outcome.set_bridge_wall_ns(ns3::BackhopAgent::Get()->GetWallNanoseconds());
    *outcome.mutable_agent() = ns3::BackhopAgent::Get()->Finish();
  }

 private:
  void SetLog(const v1::LogFilter& filter) {
    std::string nodes;
    for (uint32_t node : filter.nodes()) {
      nodes += (nodes.empty() ? "" : ",") + std::to_string(node);
    }
    m_helper.Set("Log", ns3::BooleanValue(true));
    m_helper.Set("LogNodes", ns3::StringValue(nodes));
    m_helper.Set("LogFrom", ns3::TimeValue(ns3::NanoSeconds(filter.from_ns())));
    m_helper.Set("LogUntil", ns3::TimeValue(ns3::NanoSeconds(filter.until_ns())));
  }

  const v1::RunPlan& m_plan;
  /** Has what all the nodes share. */
  ns3::BackhopHelper m_helper;
};

}  // namespace

std::unique_ptr<Routing> Routing::For(const v1::RunPlan& plan) {
  std::unique_ptr<Routing> baseline = BaselineFor(plan);
  return baseline ? std::move(baseline) : std::make_unique<AgentRouting>(plan);
}

void Routing::InstallStack(const ns3::NodeContainer& nodes, const ns3::Ipv4RoutingHelper* helper) {
  ns3::InternetStackHelper stack;
  ns3::Ipv4StaticRoutingHelper onLink;
  stack.SetIpv6StackInstall(false);
  stack.SetRoutingHelper(helper != nullptr ? *helper : onLink);
  stack.Install(nodes);
}

}  // namespace backhop::run
