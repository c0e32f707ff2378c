#include <unistd.h>

#include <cstdio>

#include "run/runner-main.h"
#include "runner/baseline.h"
#include "runner/host-driver.h"
#include "runner/new-reno.h"
#include "runner/planned-mobility.h"
#include "runner/simulation.h"
#include "runner/wavelan.h"

namespace backhop::omnet {

// In one file, because these macros name things by their line, and the sources compile as one unit.
Define_Module(BaselineAodv);
Define_Module(HostDriver);
Define_Module(PlannedMobility);
Define_Module(WaveLanMedium);
Define_Module(WaveLanPathLoss);
Define_Module(WaveLanRadio);
Define_Module(WaveLanRx);
Register_Class(ControlFirst);
Register_Class(PlannedNewReno);

}  // namespace backhop::omnet

int main(int argc, char** argv) {
  const omnetpp::cStaticFlag inMain;
  const int status = backhop::run::RunnerMain(argc, argv, backhop::omnet::Simulate);
  // Taking the network apart would only cost time.
  std::fflush(nullptr);
  _exit(status);
}
