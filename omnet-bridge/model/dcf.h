#ifndef BACKHOP_OMNET_DCF_H
#define BACKHOP_OMNET_DCF_H

#include <memory>

#include "inet/linklayer/ieee80211/mac/coordinationfunction/Dcf.h"
#include "model/coordination.h"

namespace backhop::omnet {

/** BackhopDcf.ned. */
class Dcf : public Coordinated<wifi::Dcf> {
 public:
  Dcf();
  ~Dcf() override;

 protected:
  void initialize(int stage) override;
  void receiveSignal(omnetpp::cComponent* source, omnetpp::simsignal_t signal,
                     omnetpp::cObject* object, omnetpp::cObject* details) override;
  using wifi::Dcf::receiveSignal;
  void channelGranted(wifi::IChannelAccess* access) override;

 private:
  class Rates;

  std::unique_ptr<Rates> m_rates;
};

}  // namespace backhop::omnet

#endif  // BACKHOP_OMNET_DCF_H
