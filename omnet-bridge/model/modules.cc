// In one file, because these macros name things by their line, and the sources compile as one unit.
#include "model/agent.h"
#include "model/dcf.h"
#include "model/hcf.h"
#include "model/ip.h"
#include "model/routing.h"

namespace backhop::omnet {

Define_Module(Agent);
Define_Module(Dcf);
Define_Module(Hcf);
Define_Module(Ip);
Define_Module(Routing);

}  // namespace backhop::omnet
