#ifndef BACKHOP_OMNET_HCF_H
#define BACKHOP_OMNET_HCF_H

#include "inet/linklayer/ieee80211/mac/coordinationfunction/Hcf.h"
#include "model/coordination.h"

namespace backhop::omnet {

/** BackhopHcf.ned. */
class Hcf : public Coordinated<wifi::Hcf> {
 protected:
  void channelGranted(wifi::IChannelAccess* access) override {
    Enter_Method_Silent();
    auto& category = *omnetpp::check_and_cast<wifi::Edcaf*>(access);
    if (NextFrame(category, *category.getAckHandler()) != nullptr) {
      wifi::Hcf::channelGranted(access);
    } else {
      handleInternalCollision(edca->getInternallyCollidedEdcafs());
      category.releaseChannel(this);
    }
  }
};

}  // namespace backhop::omnet

#endif  // BACKHOP_OMNET_HCF_H
