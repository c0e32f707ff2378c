#ifndef BACKHOP_OMNET_DCF_H
#define BACKHOP_OMNET_DCF_H

#include <functional>
#include <memory>
#include <optional>

#include "inet/common/TagBase.h"
#include "inet/linklayer/ieee80211/mac/coordinationfunction/Dcf.h"
#include "session/host.h"

namespace backhop::omnet {

/**
 * 802.11 acknowledges every frame that is addressed to one station. An unacknowledged unicast so
 * goes to a group that only its next hop listens to: that station's address with this bit set.
 */
constexpr uint64_t kGroupBit = 0x0100'0000'0000;

/** Marks the frame whose outcome the routing module waits for. It does not cross the air. */
struct DeliveryReq : inet::TagBase {
  DeliveryReq* dup() const override { return new DeliveryReq(*this); }

  v1::Delivery delivery = v1::BROADCAST;
};

/** BackhopDcf.ned. It has at most one frame with a DeliveryReq at a time. */
class Dcf : public inet::ieee80211::Dcf {
 public:
  using Finished = std::function<void(MacResult)>;

  Dcf();
  ~Dcf() override;

  /** The callback comes in the middle of the MAC's work, so it must not send. */
  void SetFinished(Finished finished) { m_finished = std::move(finished); }

  bool HasAwaitedFrame() const { return m_awaited.has_value(); }

  /** The node has restarted, which INET's MAC takes no notice of: an old frame must not go out. */
  void Abandon();

  void processUpperFrame(
      inet::Packet* packet,
      const inet::Ptr<const inet::ieee80211::Ieee80211DataOrMgmtHeader>& header) override;
  void processLowerFrame(
      inet::Packet* packet,
      const inet::Ptr<const inet::ieee80211::Ieee80211MacHeader>& header) override;

 protected:
  void initialize(int stage) override;
  void receiveSignal(omnetpp::cComponent* source, omnetpp::simsignal_t signal,
                     omnetpp::cObject* object, omnetpp::cObject* details) override;
  using inet::ieee80211::Dcf::receiveSignal;
  void channelGranted(inet::ieee80211::IChannelAccess* access) override;
  void frameSequenceFinished() override;

 private:
  class Rts;
  class Rates;

  /** The frame with the DeliveryReq. Its fragments have no tags, but share a sequence number. */
  struct Awaited {
    v1::Delivery delivery = v1::BROADCAST;
    bool leftQueue = false;
    std::optional<int> sequence;
    bool abandoned = false;
    bool lastFragmentDone = false;
    MacResult result = MacResult::kSent;
  };

  bool IsAwaited(const inet::Packet& frame) const;
  bool IsSentAs(const inet::Packet& frame, v1::Delivery delivery) const;
  void OnQueueSignal(omnetpp::simsignal_t signal, const inet::Packet& frame);
  void DropAbandoned();
  void ReportIfDone();

  Finished m_finished;
  std::optional<Awaited> m_awaited;
  std::unique_ptr<Rts> m_rts;
  std::unique_ptr<Rates> m_rates;
};

}  // namespace backhop::omnet

#endif  // BACKHOP_OMNET_DCF_H
