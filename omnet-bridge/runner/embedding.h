#ifndef BACKHOP_OMNET_RUNNER_EMBEDDING_H
#define BACKHOP_OMNET_RUNNER_EMBEDDING_H

#include <omnetpp.h>

#include <cstdint>
#include <map>
#include <string>

namespace backhop::omnet {

/**
 * What an omnetpp.ini would hold: NED expressions, by "ModuleType.parameter". One under the full
 * path of such a parameter takes its place for that module.
 */
using Settings = std::map<std::string, std::string>;

/**
 * Starts OMNeT++'s kernel in this process, with no user interface and no result files, and loads
 * the NED files of INET and Backhop. It lasts as long as the process.
 */
omnetpp::cSimulation& StartKernel(uint64_t seed);

/** Builds the network's modules, which are not yet initialized. */
omnetpp::cModule& BuildNetwork(const char* type, Settings settings);

}  // namespace backhop::omnet

#endif  // BACKHOP_OMNET_RUNNER_EMBEDDING_H
