#include "model/dcf.h"

#include <limits>
#include <utility>

#include "inet/common/Simsignals.h"

namespace backhop::omnet {
namespace {

namespace wifi = inet::ieee80211;
using inet::Packet;
using MacHeader = inet::Ptr<const wifi::Ieee80211MacHeader>;
using DataHeader = inet::Ptr<const wifi::Ieee80211DataOrMgmtHeader>;
using RtsFrame = inet::Ptr<const wifi::Ieee80211RtsFrame>;
using Mode = const inet::physicallayer::IIeee80211Mode*;

DataHeader DataHeaderOf(const Packet& frame) {
  return inet::dynamicPtrCast<const wifi::Ieee80211DataOrMgmtHeader>(
      frame.peekAtFront<wifi::Ieee80211MacHeader>());
}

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

/** The configured policy, but a best-effort frame goes without RTS. */
class Dcf::Rts : public wifi::IRtsPolicy {
 public:
  Rts(const Dcf& dcf, const IRtsPolicy& usual) : m_dcf(dcf), m_usual(usual) {}

  bool isRtsNeeded(Packet* frame, const MacHeader& header) const override {
    return !m_dcf.IsSentAs(*frame, v1::UNICAST_BEST_EFFORT) && m_usual.isRtsNeeded(frame, header);
  }
  omnetpp::simtime_t getCtsTimeout(Packet* frame, const RtsFrame& rts) const override {
    return m_usual.getCtsTimeout(frame, rts);
  }
  int getRtsThreshold() const override { return m_usual.getRtsThreshold(); }

 private:
  const Dcf& m_dcf;
  const IRtsPolicy& m_usual;
};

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
  wifi::Dcf::initialize(stage);
  if (stage == inet::INITSTAGE_LAST) {
    m_rts = std::make_unique<Rts>(*this, *rtsPolicy);
    rtsPolicy = m_rts.get();
    m_rates = std::make_unique<Rates>(*this, *rateSelection);
    rateSelection = m_rates.get();
    // INET has no signal for an acknowledged frame, only for one that leaves the MAC.
    channelAccess->subscribe(inet::packetPulledSignal, this);
    channelAccess->subscribe(inet::packetDroppedSignal, this);
    channelAccess->subscribe(wifi::InProgressFrames::packetEnqueuedSignal, this);
    channelAccess->subscribe(wifi::InProgressFrames::packetDequeuedSignal, this);
    subscribe(inet::linkBrokenSignal, this);
  }
}

bool Dcf::IsAwaited(const Packet& frame) const {
  if (!m_awaited || !m_awaited->sequence) {
    return false;
  }
  const DataHeader header = DataHeaderOf(frame);
  return header && header->getSequenceNumber().get() == *m_awaited->sequence;
}

bool Dcf::IsSentAs(const Packet& frame, v1::Delivery delivery) const {
  return m_awaited && m_awaited->delivery == delivery && IsAwaited(frame);
}

void Dcf::processUpperFrame(Packet* packet, const DataHeader& header) {
  if (const auto request = packet->findTag<DeliveryReq>()) {
    m_awaited.emplace(Awaited{}).delivery = request->delivery;
  }
  wifi::Dcf::processUpperFrame(packet, header);
  ReportIfDone();
}

void Dcf::processLowerFrame(Packet* packet, const MacHeader& header) {
  // INET would cancel the time-out for this frame of others', and wait for an answer for ever.
  if (frameSequenceHandler->isSequenceRunning() && startRxTimer->isScheduled() &&
      !isForUs(header)) {
    Enter_Method_Silent();
    take(packet);
    delete packet;
    return;
  }
  wifi::Dcf::processLowerFrame(packet, header);
}

void Dcf::receiveSignal(omnetpp::cComponent* source, omnetpp::simsignal_t signal,
                        omnetpp::cObject* object, omnetpp::cObject* details) {
  const auto* frame = dynamic_cast<const Packet*>(object);
  if (frame == nullptr) {
    wifi::Dcf::receiveSignal(source, signal, object, details);
  } else if (signal == inet::linkBrokenSignal) {
    // INET resets the window only for the first of several frames that fail in a row.
    stationRetryCounters->resetStationShortRetryCount();
    stationRetryCounters->resetStationLongRetryCount();
    channelAccess->resetCw();
    if (IsAwaited(*frame)) {
      m_awaited->result = MacResult::kRetryLimit;
    }
  } else {
    OnQueueSignal(signal, *frame);
  }
}

void Dcf::OnQueueSignal(omnetpp::simsignal_t signal, const Packet& frame) {
  if (signal == wifi::InProgressFrames::packetDequeuedSignal) {
    Retries::Forget(*recoveryProcedure);
    if (IsAwaited(frame) && !DataHeaderOf(frame)->getMoreFragments()) {
      m_awaited->lastFragmentDone = true;
    }
  } else if (!m_awaited || m_awaited->sequence) {
    return;
  } else if (signal == wifi::InProgressFrames::packetEnqueuedSignal) {
    if (m_awaited->leftQueue) {
      m_awaited->sequence = DataHeaderOf(frame)->getSequenceNumber().get();
    }
  } else if (frame.findTag<DeliveryReq>()) {
    m_awaited->leftQueue = true;
    if (signal == inet::packetDroppedSignal) {
      m_awaited->lastFragmentDone = true;
      m_awaited->result = MacResult::kDiscarded;
    }
  }
}

void Dcf::channelGranted(wifi::IChannelAccess* access) {
  Enter_Method_Silent();
  if (frameSequenceHandler->isSequenceRunning()) {
    return;
  }
  DropAbandoned();
  const Packet* frame = channelAccess->getInProgressFrames()->getFrameToTransmit();
  if (frame == nullptr) {
    channelAccess->releaseChannel(this);
    return;
  }
  Retries::SetThreshold(*recoveryProcedure, IsSentAs(*frame, v1::UNICAST_BEST_EFFORT)
                                                ? std::numeric_limits<int>::max()
                                                : rtsPolicy->getRtsThreshold());
  wifi::Dcf::channelGranted(access);
}

void Dcf::frameSequenceFinished() {
  wifi::Dcf::frameSequenceFinished();
  ReportIfDone();
}

void Dcf::ReportIfDone() {
  if (m_awaited && m_awaited->lastFragmentDone) {
    m_finished(std::exchange(m_awaited, std::nullopt)->result);
  }
}

void Dcf::Abandon() {
  Enter_Method_Silent();
  if (m_awaited) {
    m_awaited->abandoned = true;
  }
  // A radio that lost power in the middle of an answer never tells the MAC of its end.
  if (frameSequenceHandler->isSequenceRunning() && !isReceptionInProgress() &&
      frameSequenceHandler->getContext()->getLastStep()->getType() ==
          wifi::IFrameSequenceStep::Type::RECEIVE) {
    corruptedFrameReceived();
  }
}

void Dcf::DropAbandoned() {
  wifi::InProgressFrames& frames = *channelAccess->getInProgressFrames();
  while (m_awaited && m_awaited->abandoned) {
    Packet* frame = frames.getFrameToTransmit();
    if (frame == nullptr || !IsAwaited(*frame)) {
      return;
    }
    m_awaited->result = MacResult::kDiscarded;
    frames.dropFrame(frame);
    ackHandler->dropFrame(DataHeaderOf(*frame));
    channelAccess->resetCw();
    ReportIfDone();
  }
}

}  // namespace backhop::omnet
