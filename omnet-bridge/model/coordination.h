#ifndef BACKHOP_OMNET_COORDINATION_H
#define BACKHOP_OMNET_COORDINATION_H

#include <algorithm>
#include <functional>
#include <memory>

#include "inet/linklayer/ieee80211/mac/contract/IRtsPolicy.h"
#include "inet/linklayer/ieee80211/mac/framesequence/FrameSequenceContext.h"
#include "inet/networklayer/common/NetworkInterface.h"
#include "model/passage.h"

namespace backhop::omnet {

namespace wifi = inet::ieee80211;
using MacHeader = inet::Ptr<const wifi::Ieee80211MacHeader>;
using RtsFrame = inet::Ptr<const wifi::Ieee80211RtsFrame>;

/** One of 802.11's coordination functions, as Backhop needs it. */
class Coordination {
 public:
  virtual ~Coordination() = default;
  /** The node has restarted, which INET's MAC takes no notice of. */
  virtual void Restart() = 0;

  /** If set, it sees every frame that the MAC decodes, whoever it is for. */
  std::function<void(const inet::Packet& frame, const MacHeader& header)> onDecoded;
};

/** What Backhop adds to both INET's Dcf and its Hcf. */
template <typename Function>
class Coordinated : public Function, public Coordination {
 public:
  // A radio that lost power in the middle of an answer never tells the MAC of its end.
  void Restart() override {
    const omnetpp::cContextSwitcher context(this);
    if (this->frameSequenceHandler->isSequenceRunning() && !this->isReceptionInProgress() &&
        this->frameSequenceHandler->getContext()->getLastStep()->getType() ==
            wifi::IFrameSequenceStep::Type::RECEIVE) {
      this->corruptedFrameReceived();
    }
  }

  void processLowerFrame(inet::Packet* packet, const MacHeader& header) override {
    if (onDecoded) {
      onDecoded(*packet, header);
    }
    // INET would cancel the time-out for this frame of others', and wait for an answer for ever.
    if (this->frameSequenceHandler->isSequenceRunning() && this->startRxTimer->isScheduled() &&
        !this->isForUs(header)) {
      delete packet;
    } else {
      Function::processLowerFrame(packet, header);
    }
  }

 protected:
  void initialize(int stage) override {
    Function::initialize(stage);
    if (stage == inet::INITSTAGE_LAST) {
      m_interface = inet::getContainingNicModule(this);
      m_rts = std::make_unique<Rts>(*this, *this->rtsPolicy);
      this->rtsPolicy = m_rts.get();
    }
  }

  bool IsSentAs(const inet::Packet& frame, v1::Delivery delivery) const {
    return AllOf(frame, [delivery](const PassagePtr& of) { return of->delivery == delivery; });
  }

  /** The next frame to send, after dropping those that are abandoned. Null if none is left. */
  template <typename Access, typename AckHandler>
  inet::Packet* NextFrame(Access& access, AckHandler& acks) {
    wifi::InProgressFrames& frames = *access.getInProgressFrames();
    inet::Packet* frame = frames.getFrameToTransmit();
    while (frame != nullptr && AllOf(*frame, [](const PassagePtr& of) { return of->abandoned; })) {
      frames.dropFrame(frame);
      acks.dropFrame(frame->peekAtFront<wifi::Ieee80211DataOrMgmtHeader>());
      access.resetCw();
      frame = frames.getFrameToTransmit();
    }
    return frame;
  }

 private:
  /** The configured policy, but a best-effort frame goes without RTS. */
  class Rts : public wifi::IRtsPolicy {
   public:
    Rts(const Coordinated& function, const IRtsPolicy& usual)
        : m_function(function), m_usual(usual) {}

    bool isRtsNeeded(inet::Packet* frame, const MacHeader& header) const override {
      return !m_function.IsSentAs(*frame, v1::UNICAST_BEST_EFFORT) &&
             m_usual.isRtsNeeded(frame, header);
    }
    omnetpp::simtime_t getCtsTimeout(inet::Packet* frame, const RtsFrame& rts) const override {
      return m_usual.getCtsTimeout(frame, rts);
    }
    int getRtsThreshold() const override { return m_usual.getRtsThreshold(); }

   private:
    const Coordinated& m_function;
    const IRtsPolicy& m_usual;
  };

  /** False for a frame that is not the protocol's. */
  template <typename Predicate>
  bool AllOf(const inet::Packet& frame, Predicate holds) const {
    const std::vector<PassagePtr> passages = PassagesIn(frame, *m_interface);
    return !passages.empty() && std::all_of(passages.begin(), passages.end(), holds);
  }

  const omnetpp::cModule* m_interface = nullptr;
  std::unique_ptr<Rts> m_rts;
};

}  // namespace backhop::omnet

#endif  // BACKHOP_OMNET_COORDINATION_H
