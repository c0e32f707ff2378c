#ifndef BACKHOP_OMNET_DEPARTURES_H
#define BACKHOP_OMNET_DEPARTURES_H

#include <string>
#include <vector>

#include "model/link.h"

namespace backhop::omnet {

/**
 * What this host does not get that INET's AODV gave it, each with its remedy.
 *
 * @param singleQueue whether the user has set queueLength
 */
std::vector<std::string> DeparturesOf(Ip& ip, const Link& link, bool singleQueue);

}  // namespace backhop::omnet

#endif  // BACKHOP_OMNET_DEPARTURES_H
