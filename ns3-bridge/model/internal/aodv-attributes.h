// What a program set on ns-3's own AODV, as the parameters of ours.
#ifndef BACKHOP_INTERNAL_AODV_ATTRIBUTES_H
#define BACKHOP_INTERNAL_AODV_ATTRIBUTES_H

#include <map>
#include <string>

#include "ns3/attribute.h"
#include "ns3/backhop-agent.h"
#include "ns3/type-id.h"

namespace ns3::backhop_internal {

using AttributeValues = std::map<std::string, Ptr<const AttributeValue>>;

TypeId NativeAodvTypeId();

/** The defaults of a type that the program has set, even to the value that they had. */
AttributeValues ChosenDefaults(TypeId type);

/** A protocol's or a parameter's name as the agent reads it: NET_DIAMETER is net-diameter. */
std::string Canonical(const std::string& name);
/** Whether the protocol is AODV or one of its variants. */
bool IsAodv(const std::string& protocol);

/** Hellos as ns-3's AODV sends them, unless `hellos` is among the parameters already. */
void DefaultToHellos(std::map<std::string, std::string>& parameters);

/**
 * Adds the parameters that stand for attributes of ns3::aodv::RoutingProtocol, where `parameters`
 * has no value of its own, and notes the attributes that have no effect.
 */
void CarryOver(const AttributeValues& attributes, const std::string& protocol,
               std::map<std::string, std::string>& parameters, BackhopAgent& agent);

}  // namespace ns3::backhop_internal

#endif  // BACKHOP_INTERNAL_AODV_ATTRIBUTES_H
