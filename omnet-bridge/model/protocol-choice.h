#ifndef BACKHOP_OMNET_PROTOCOL_CHOICE_H
#define BACKHOP_OMNET_PROTOCOL_CHOICE_H

#include "model/agent.h"

namespace backhop::omnet {

/** The protocol and parameters of a BackhopRouting, with what is set for INET's AODV in its host.
 */
v1::NodeUp ReadProtocol(const omnetpp::cModule& routing, Agent& agent);

}  // namespace backhop::omnet

#endif  // BACKHOP_OMNET_PROTOCOL_CHOICE_H
