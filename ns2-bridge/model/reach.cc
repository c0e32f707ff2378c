#include "model/reach.h"

#include <algorithm>
#include <iostream>
#include <limits>
#include <string>

#include "model/interpreter.h"

namespace backhop::ns2 {
namespace {

struct ChannelReach : WirelessChannel {
  using WirelessChannel::distCST_;
  using WirelessChannel::highestAntennaZ_;
};

struct Reaches {
  double antennaHeight = 0;
  double shortest = std::numeric_limits<double>::max();
  double longest = 0;
};

Reaches MeasureReaches() {
  std::vector<WirelessPhy*> radios;
  Reaches reaches;
  for (const std::string& name : ListItems(Eval("Phy/WirelessPhy info instances"), "the radios")) {
    radios.push_back(&Lookup<WirelessPhy>(name));
    reaches.antennaHeight = std::max(reaches.antennaHeight, radios.back()->getAntennaZ());
  }
  for (WirelessPhy* radio : radios) {
    const double reach =
        radio->getDist(radio->getCSThresh(), radio->getPt(), 1, 1, reaches.antennaHeight,
                       reaches.antennaHeight, radio->getL(), radio->getLambda());
    reaches.shortest = std::min(reaches.shortest, reach);
    reaches.longest = std::max(reaches.longest, reach);
  }
  return reaches;
}

}  // namespace

void UseLongestReach() {
  const Reaches reaches = MeasureReaches();
  if (reaches.longest == 0) {
    throw BadInput("backhop-use-longest-reach must come after the nodes are made");
  }
  ChannelReach::distCST_ = reaches.longest;
  ChannelReach::highestAntennaZ_ = reaches.antennaHeight;
}

void WarnOfUnequalReach() {
  if (ChannelReach::distCST_ >= 0) {
    return;
  }
  if (const Reaches reaches = MeasureReaches(); reaches.shortest < reaches.longest) {
    std::cerr << "backhop: the radios differ in power, and ns-2 lets no signal go further than the "
                 "first sender's. Call backhop-use-longest-reach after making the nodes.\n";
  }
}

}  // namespace backhop::ns2
