#include "backhop-helper.h"

#include "../model/internal/aodv-attributes.h"
#include "../model/internal/stop.h"
#include "ns3/backhop-agent.h"
#include "ns3/backhop-monitor.h"
#include "ns3/backhop-routing-protocol.h"
#include "ns3/string.h"

namespace ns3 {
namespace {

std::string AttributeNames(TypeId type) {
  std::string names;
  for (std::size_t i = 0; i < type.GetAttributeN(); ++i) {
    names += (i == 0 ? "" : ", ") + type.GetAttribute(i).name;
  }
  return names;
}

bool IsAodvAttribute(const std::string& name, TypeId::AttributeInformation& attribute) {
  return backhop_internal::NativeAodvTypeId().LookupAttributeByName(name, &attribute);
}

}  // namespace

BackhopHelper::BackhopHelper() { m_factory.SetTypeId(BackhopRoutingProtocol::GetTypeId()); }

BackhopHelper::BackhopHelper(const std::string& protocol) : BackhopHelper() {
  m_factory.Set("Protocol", StringValue(protocol));
}

void BackhopHelper::SetParameter(const std::string& name, const std::string& value) {
  m_parameters[name] = value;
}

void BackhopHelper::Set(const std::string& name, const AttributeValue& value) {
  TypeId::AttributeInformation attribute;
  const bool ofAodv = IsAodvAttribute(name, attribute);
  const bool perNode =
      !ofAodv && BackhopRoutingProtocol::GetTypeId().LookupAttributeByName(name, &attribute);
  if (!ofAodv && !perNode && !BackhopAgent::GetTypeId().LookupAttributeByName(name, &attribute)) {
    backhop_internal::Stop(backhop::BadInput(
        "BackhopHelper has no attribute '" + name + "'. A protocol's own parameters, which " +
        "`backhop protocols` lists, are set with SetParameter. The attributes are " +
        AttributeNames(BackhopRoutingProtocol::GetTypeId()) + ", " +
        AttributeNames(BackhopAgent::GetTypeId()) + ", and those of ns3::aodv::RoutingProtocol"));
  }
  const Ptr<AttributeValue> checked = attribute.checker->CreateValidValue(value);
  if (!checked) {
    backhop_internal::Stop(backhop::BadInput("the attribute " + name + " takes a value of " +
                                             attribute.checker->GetUnderlyingTypeInformation()));
  }
  if (perNode) {
    m_factory.Set(name, *checked);
  } else {
    m_otherAttributes[name] = checked;
  }
}

void BackhopHelper::AddPlugin(const std::string& jar) { m_plugins.push_back(jar); }

int64_t BackhopHelper::AssignStreams(NodeContainer nodes, int64_t stream) {
  int64_t taken = 0;
  for (auto node = nodes.Begin(); node != nodes.End(); ++node) {
    if (const auto routing = (*node)->GetObject<BackhopRoutingProtocol>()) {
      taken += routing->AssignStreams(stream + taken);
    }
  }
  return taken;
}

BackhopHelper* BackhopHelper::Copy() const { return new BackhopHelper(*this); }

Ptr<Ipv4RoutingProtocol> BackhopHelper::Create(Ptr<Node> node) const {
  if (node->GetObject<BackhopRoutingProtocol>()) {
    backhop_internal::Stop(backhop::BadInput("node " + std::to_string(node->GetId()) +
                                             " has a Backhop protocol already, and can run one"));
  }
  BackhopMonitor::Install();
  const Ptr<BackhopAgent> agent = BackhopAgent::Get();
  for (const std::string& jar : m_plugins) {
    agent->AddPlugin(jar);
  }
  const auto routing = m_factory.Create<BackhopRoutingProtocol>();
  for (const auto& [name, value] : m_otherAttributes) {
    if (TypeId::AttributeInformation attribute; IsAodvAttribute(name, attribute)) {
      routing->SetAodvAttribute(name, value);
    } else {
      agent->SetAttribute(name, *value);
    }
  }
  for (const auto& [name, value] : m_parameters) {
    routing->SetParameter(name, value);
  }
  node->AggregateObject(routing);
  return routing;
}

}  // namespace ns3
