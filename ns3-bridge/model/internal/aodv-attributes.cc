#include "aodv-attributes.h"

#include <cctype>
#include <cstdlib>

#include "ns3/aodv-routing-protocol.h"
#include "ns3/boolean.h"
#include "ns3/string.h"
#include "ns3/uinteger.h"
#include "program-text.h"
#include "text.h"

namespace ns3::backhop_internal {
namespace {

/** Empty for an attribute that has no counterpart. */
std::string ParameterFor(const std::string& attribute) {
  static const std::map<std::string, std::string> counterparts{
      {"ActiveRouteTimeout", "active-route-timeout"},
      {"AllowedHelloLoss", "allowed-hello-loss"},
      {"DeletePeriod", "delete-period"},
      {"DestinationOnly", "intermediate-replies"},
      {"EnableHello", "hellos"},
      {"GratuitousReply", "gratuitous-replies"},
      {"HelloInterval", "hello-interval"},
      {"MaxQueueLen", "buffer-size"},
      {"MaxQueueTime", "buffer-timeout"},
      {"MyRouteTimeout", "my-route-timeout"},
      {"NetDiameter", "net-diameter"},
      {"NetTraversalTime", "net-traversal-time"},
      {"NodeTraversalTime", "node-traversal-time"},
      {"PathDiscoveryTime", "path-discovery-time"},
      {"RerrRateLimit", "rerr-ratelimit"},
      {"RreqRateLimit", "rreq-ratelimit"},
      {"RreqRetries", "rreq-retries"},
      {"TimeoutBuffer", "timeout-buffer"},
      {"TtlIncrement", "ttl-increment"},
      {"TtlStart", "ttl-start"},
      {"TtlThreshold", "ttl-threshold"}};
  const auto found = counterparts.find(attribute);
  return found == counterparts.end() ? "" : found->second;
}

std::string ParameterText(const std::string& attribute, const AttributeValue& value) {
  if (const auto* time = dynamic_cast<const TimeValue*>(&value)) {
    return std::to_string(time->Get().GetNanoSeconds()) + "ns";
  }
  if (const auto* flag = dynamic_cast<const BooleanValue*>(&value)) {
    return flag->Get() != (attribute == "DestinationOnly") ? "true" : "false";
  }
  return std::to_string(dynamic_cast<const UintegerValue&>(value).Get());
}

}  // namespace

TypeId NativeAodvTypeId() { return aodv::RoutingProtocol::GetTypeId(); }

AttributeValues ChosenDefaults(TypeId type) {
  const char* environment = std::getenv("NS_ATTRIBUTE_DEFAULT");
  const std::vector<std::string> assignments = Items(environment ? environment : "", ';');
  AttributeValues values;
  for (std::size_t i = 0; i < type.GetAttributeN(); ++i) {
    const TypeId::AttributeInformation attribute = type.GetAttribute(i);
    if (attribute.initialValue != attribute.originalInitialValue) {
      values[attribute.name] = attribute.initialValue;
    }
    const std::string start = type.GetAttributeFullName(i) + "=";
    for (const std::string& assignment : assignments) {
      if (assignment.rfind(start, 0) != 0) {
        continue;
      }
      const StringValue text(assignment.substr(start.size()));
      if (const Ptr<AttributeValue> value = attribute.checker->CreateValidValue(text)) {
        values[attribute.name] = value;
      }
    }
  }
  return values;
}

std::string Canonical(const std::string& name) {
  std::string canonical = Trimmed(name);
  for (char& letter : canonical) {
    letter = letter == '_' ? '-' : std::tolower(static_cast<unsigned char>(letter));
  }
  return canonical;
}

bool IsAodv(const std::string& protocol) {
  return (Canonical(protocol) + "-").rfind("aodv-", 0) == 0;
}

void DefaultToHellos(std::map<std::string, std::string>& parameters) {
  if (parameters.emplace("hellos", "true").second) {
    parameters.emplace("hellos-when-idle", "true");
  }
}

void CarryOver(const AttributeValues& attributes, const std::string& protocol,
               std::map<std::string, std::string>& parameters, BackhopAgent& agent) {
  // Config::Set is silent when its path matches nothing.
  static const bool hasPath = ProgramContains("$" + NativeAodvTypeId().GetName());
  if (hasPath) {
    agent.Note("this program has a Config path through $" + NativeAodvTypeId().GetName() +
               ", which matches none of Backhop's nodes. Give the attribute to the helper's Set, "
               "or to Config::SetDefault");
  }
  std::string idle;
  // Hellos are on in ns-3's AODV, so a program that tunes them counts on them.
  bool wantsHellos = attributes.count("HelloInterval") + attributes.count("AllowedHelloLoss") > 0;
  for (const auto& [name, value] : attributes) {
    const std::string parameter = IsAodv(protocol) ? ParameterFor(name) : "";
    if (parameter.empty()) {
      idle += (idle.empty() ? "" : ", ") + name;
    } else if (name == "EnableHello" && ParameterText(name, *value) == "true") {
      wantsHellos = true;
    } else {
      parameters.emplace(parameter, ParameterText(name, *value));
    }
  }
  if (wantsHellos && IsAodv(protocol)) {
    DefaultToHellos(parameters);
  }
  if (!idle.empty()) {
    agent.Note(protocol + " has no counterpart of ns3::aodv::RoutingProtocol's " + idle +
               ". Its own parameters, which `backhop protocols` lists, are set with SetParameter");
  }
}

}  // namespace ns3::backhop_internal
