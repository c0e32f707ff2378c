#include "model/protocol-choice.h"

#include <algorithm>
#include <string>

#include "session/error.h"

namespace backhop::omnet {
namespace {

using omnetpp::cPar;

void AddSetting(v1::NodeUp& up, const std::string& name, const std::string& value) {
  v1::Setting& setting = *up.add_parameters();
  setting.set_name(name);
  setting.set_value(value);
}

/** BackhopAodvSettings.ned has false or -1 for what the user has left alone. */
bool IsChanged(const cPar& parameter) {
  switch (parameter.getType()) {
    case cPar::BOOL:
      return parameter.boolValue();
    case cPar::INT:
      return parameter.intValue() != -1;
    case cPar::DOUBLE:
      return parameter.isExpression() || parameter.doubleValue() != -1;
    default:
      return false;
  }
}

std::string TextOf(const cPar& parameter) {
  return parameter.getType() == cPar::DOUBLE ? omnetpp::SimTime(parameter.doubleValue()).str() + "s"
                                             : parameter.str();
}

void CarryOver(const cPar& parameter, v1::NodeUp& up, Agent& agent) {
  const std::string given = std::string("aodv.") + parameter.getName();
  const omnetpp::cProperty* counterpart = parameter.getProperties()->get("counterpart");
  if (counterpart == nullptr || up.protocol().rfind("aodv", 0) != 0) {
    agent.Note(given + " has no effect on " + up.protocol() + ". `backhop protocols " +
               up.protocol() + "` lists what backhop.protocolParameters can set.");
    return;
  }
  const std::string name = counterpart->getValue("", 0);
  const auto isIt = [&name](const v1::Setting& setting) { return setting.name() == name; };
  if (std::any_of(up.parameters().begin(), up.parameters().end(), isIt)) {
    agent.Note(given + " has no effect where backhop.protocolParameters sets " + name + ".");
  } else {
    const char* fixed = counterpart->getValue("", 1);
    AddSetting(up, name, fixed != nullptr ? fixed : TextOf(parameter));
  }
}

}  // namespace

v1::NodeUp ReadProtocol(const omnetpp::cModule& routing, Agent& agent) {
  v1::NodeUp up;
  up.set_protocol(routing.par("protocol").stdstringValue());
  const auto* map =
      dynamic_cast<omnetpp::cValueMap*>(routing.par("protocolParameters").objectValue());
  if (map == nullptr) {
    throw BadInput("protocolParameters must be a map, such as {radius: 2}");
  }
  for (const auto& [name, value] : map->getFields()) {
    AddSetting(up, name,
               value.getType() == omnetpp::cValue::STRING ? value.stdstringValue() : value.str());
  }
  const omnetpp::cModule* aodv = routing.getParentModule()->getSubmodule("aodv");
  if (aodv != nullptr && std::string(aodv->getNedTypeName()) == "backhop.BackhopAodvSettings") {
    for (int i = 0; i < aodv->getNumParams(); ++i) {
      if (IsChanged(aodv->par(i))) {
        CarryOver(aodv->par(i), up, agent);
      }
    }
  }
  return up;
}

}  // namespace backhop::omnet
