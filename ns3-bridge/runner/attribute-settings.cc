#include "runner/attribute-settings.h"

#include <algorithm>
#include <map>
#include <vector>

#include "ns3/config.h"
#include "ns3/nstime.h"
#include "ns3/string.h"
#include "run/plan.h"

namespace backhop::run {
namespace {

/** What follows the plain decimal number at the start of the text, or "?" if there is none. */
std::string AfterNumber(const std::string& text, bool whole) {
  constexpr std::size_t kMostDigits = 10;
  auto digitsFrom = [&](std::size_t start) {
    return std::min(text.find_first_not_of("0123456789", start), text.size());
  };
  std::size_t end = digitsFrom(0);
  if (end == 0 || end > kMostDigits) {
    return "?";
  }
  return text.substr(!whole && text[end] == '.' ? digitsFrom(end + 1) : end);
}

// Only some of the types' names begin with ns3::.
std::string TypeOf(const ns3::TypeId::AttributeInformation& attribute) {
  std::string name = attribute.checker->GetValueTypeName();
  return name.substr(name.rfind(':') + 1);
}

/** What the value should have been, or empty if ns-3 can be trusted with it. */
std::string Fault(const ns3::TypeId::AttributeInformation& attribute, const std::string& value) {
  std::string type = TypeOf(attribute);
  if (type == "TimeValue") {
    static const std::vector<std::string> units = {"", "ns", "us", "ms", "s", "min", "h"};
    if (std::count(units.begin(), units.end(), AfterNumber(value, false)) == 0) {
      return "a time such as 1.5s or 500ms";
    }
    // A timer of no length never lets time advance.
    bool periodic = attribute.name.find("Interval") != std::string::npos;
    return periodic && ns3::Time(value).IsZero() ? "more than zero" : "";
  }
  if (type == "BooleanValue") {
    return value == "true" || value == "false" ? "" : "true or false";
  }
  if (attribute.name == "CacheType") {
    return value == "LinkCache" || value == "PathCache" ? "" : "LinkCache or PathCache";
  }
  bool whole = type == "UintegerValue";
  if ((whole || type == "DoubleValue") && !AfterNumber(value, whole).empty()) {
    return whole ? "a whole number" : "a number";
  }
  return attribute.checker->CreateValidValue(ns3::StringValue(value))
             ? ""
             : "one of " + attribute.checker->GetUnderlyingTypeInformation();
}

}  // namespace

void SetAttributeDefaults(ns3::TypeId protocol, const v1::RunPlan& plan) {
  std::map<std::string, ns3::TypeId::AttributeInformation> attributes;
  for (std::size_t i = 0; i < protocol.GetAttributeN(); ++i) {
    ns3::TypeId::AttributeInformation attribute = protocol.GetAttribute(i);
    if (TypeOf(attribute) != "PointerValue") {
      attributes.emplace(attribute.name, attribute);
    }
  }
  for (const v1::Setting& setting : plan.parameters()) {
    auto found = attributes.find(setting.name());
    if (found == attributes.end()) {
      throw BadInput("this ns-3's " + plan.protocol() + " has no parameter " + setting.name());
    }
    std::string value = setting.value();
    value.erase(std::remove(value.begin(), value.end(), ' '), value.end());
    if (std::string fault = Fault(found->second, value); !fault.empty()) {
      throw BadInput(plan.protocol() + ": " + setting.name() + " must be " + fault + ", not '" +
                     setting.value() + "'");
    }
    ns3::Config::SetDefault(protocol.GetName() + "::" + setting.name(), ns3::StringValue(value));
  }
}

}  // namespace backhop::run
