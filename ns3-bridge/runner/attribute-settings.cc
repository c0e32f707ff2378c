#include "runner/attribute-settings.h"

#include <algorithm>
#include <cctype>
#include <map>
#include <numeric>
#include <vector>

#include "ns3/config.h"
#include "ns3/nstime.h"
#include "ns3/string.h"
#include "run/plan.h"

namespace backhop::run {
namespace {

std::size_t EditDistance(const std::string& a, const std::string& b) {
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (unsigned char letter : a) {
    std::size_t diagonal = row[0]++;
    for (std::size_t j = 1; j < row.size(); ++j) {
      bool same = std::tolower(letter) == std::tolower(static_cast<unsigned char>(b[j - 1]));
      std::size_t best = std::min({row[j] + 1, row[j - 1] + 1, diagonal + (same ? 0 : 1)});
      diagonal = row[j];
      row[j] = best;
    }
  }
  return row.back();
}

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
      auto nearest =
          std::min_element(attributes.begin(), attributes.end(), [&](const auto& a, const auto& b) {
            return EditDistance(setting.name(), a.first) < EditDistance(setting.name(), b.first);
          });
      throw BadInput(plan.protocol() + " has no parameter '" + setting.name() +
                     "'; did you mean '" + nearest->first + "'?");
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
