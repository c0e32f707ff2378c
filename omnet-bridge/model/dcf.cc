#include "model/dcf.h"

#include <limits>

#include "inet/common/Simsignals.h"

namespace backhop::omnet {
namespace {

using inet::Packet;
using DataHeader = inet::Ptr<const wifi::Ieee80211DataOrMgmtHeader>;
using Mode = const inet::physicallayer::IIeee80211Mode*;

/** Dcf.ned fixes the type of this submodule, so its state is reached through member pointers. */
struct Retries : wifi::NonQosRecoveryProcedure {
  /** Frames of at least this length get the long retry limit. */
  static void SetThreshold(NonQosRecoveryProcedure& of, int bytes) {
    of.*& Retries::rtsThreshold = bytes;
  }

  /** INET keeps a frame's count of failed RTS, and charges it to the frame 4096 numbers later. */
  static void Forget(NonQosRecoveryProcedure& of) {
    (of.*&Retries::shortRetryCounter).clear();
    (of.*&Retries::longRetryCounter).clear();
  }
};

}  // namespace

/** The configured rates, but an unacknowledged unicast goes at the unicast rate. */
class Dcf::Rates : public wifi::IRateSelection {
 public:
  Rates(const Dcf& dcf, IRateSelection& usual) : m_dcf(dcf), m_usual(usual) {
    // INET reads this parameter and then sends every RTS at the fastest rate.
    const double control = dcf.getSubmodule("rateSelection")->par("controlFrameBitrate");
    m_rtsMode = control > 0 ? dcf.modeSet->getMode(inet::bps(control)) : nullptr;
  }

  Mode computeMode(Packet* frame, const MacHeader& header) override {
    if (header->getType() == wifi::ST_RTS && m_rtsMode != nullptr) {
      return m_rtsMode;
    }
    if (!m_dcf.IsSentAs(*frame, v1::UNICAST_UNACKNOWLEDGED)) {
      return m_usual.computeMode(frame, header);
    }
    const auto unicast = inet::staticPtrCast<wifi::Ieee80211MacHeader>(header->dupShared());
    unicast->setReceiverAddress(
        inet::MacAddress(header->getReceiverAddress().getInt() & ~kGroupBit));
    return m_usual.computeMode(frame, unicast);
  }
  Mode computeResponseCtsFrameMode(Packet* frame, const RtsFrame& rts) override {
    return m_usual.computeResponseCtsFrameMode(frame, rts);
  }
  Mode computeResponseAckFrameMode(Packet* frame, const DataHeader& header) override {
    return m_usual.computeResponseAckFrameMode(frame, header);
  }

 private:
  const Dcf& m_dcf;
  IRateSelection& m_usual;
  Mode m_rtsMode;
};

Dcf::Dcf() = default;
Dcf::~Dcf() = default;

void Dcf::initialize(int stage) {
  Coordinated::initialize(stage);
  if (stage == inet::INITSTAGE_LAST) {
    m_rates = std::make_unique<Rates>(*this, *rateSelection);
    rateSelection = m_rates.get();
    channelAccess->subscribe(wifi::InProgressFrames::packetDequeuedSignal, this);
    subscribe(inet::linkBrokenSignal, this);
  }
}

void Dcf::receiveSignal(omnetpp::cComponent* source, omnetpp::simsignal_t signal,
                        omnetpp::cObject* object, omnetpp::cObject* details) {
  if (signal == inet::linkBrokenSignal) {
    // INET resets the window only for the first of several frames that fail in a row.
    stationRetryCounters->resetStationShortRetryCount();
    stationRetryCounters->resetStationLongRetryCount();
    channelAccess->resetCw();
  } else if (signal == wifi::InProgressFrames::packetDequeuedSignal) {
    Retries::Forget(*recoveryProcedure);
  } else {
    wifi::Dcf::receiveSignal(source, signal, object, details);
  }
}

void Dcf::channelGranted(wifi::IChannelAccess* access) {
  Enter_Method_Silent();
  if (frameSequenceHandler->isSequenceRunning()) {
    return;
  }
  const Packet* frame = NextFrame(*channelAccess, *ackHandler);
  if (frame == nullptr) {
    channelAccess->releaseChannel(this);
    return;
  }
  Retries::SetThreshold(*recoveryProcedure, IsSentAs(*frame, v1::UNICAST_BEST_EFFORT)
                                                ? std::numeric_limits<int>::max()
                                                : rtsPolicy->getRtsThreshold());
  wifi::Dcf::channelGranted(access);
}

}  // namespace backhop::omnet
