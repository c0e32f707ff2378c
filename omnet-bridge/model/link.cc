#include "model/link.h"

#include <utility>

#include "inet/common/Simsignals.h"
#include "inet/linklayer/ieee80211/mac/queue/InProgressFrames.h"
#include "model/task-message.h"
#include "session/error.h"

namespace backhop::omnet {
namespace {

using wifi::InProgressFrames;

/** Null for a MAC other than 802.11. */
Coordination* CoordinationOf(const inet::NetworkInterface& interface) {
  omnetpp::cModule* hcf = interface.findModuleByPath(".mac.hcf");
  omnetpp::cModule* function = hcf != nullptr ? hcf : interface.findModuleByPath(".mac.dcf");
  auto* coordination = dynamic_cast<Coordination*>(function);
  if (function != nullptr && coordination == nullptr) {
    throw BadInput(
        std::string("Backhop needs ") + interface.getInterfaceName() +
        (hcf != nullptr ? "'s mac.hcf to be a BackhopHcf" : "'s mac.dcf to be a BackhopDcf"));
  }
  return coordination;
}

bool AwaitsBlockAck(const inet::Packet& frame) {
  const auto* data = dynamic_cast<const wifi::Ieee80211DataHeader*>(
      frame.peekAtFront<wifi::Ieee80211MacHeader>().get());
  return data != nullptr && data->getAckPolicy() == wifi::BLOCK_ACK;
}

}  // namespace

/** A packet that tells of its deletion. Its copies do not. */
class Link::Watched : public inet::Packet {
 public:
  explicit Watched(const Packet& packet) : Packet(packet) {}
  Watched(const Watched&) = delete;
  Watched* dup() const override { return new Watched(static_cast<const Packet&>(*this)); }

  ~Watched() override {
    if (const auto living = link.lock(); living && !passage->started) {
      (*living)->FinishSoon(passage);
    }
  }

  std::weak_ptr<Link*> link;
  PassagePtr passage;
};

Link::Link(omnetpp::cSimpleModule& owner, inet::NetworkInterface& interface, Finished finished)
    : m_owner(owner),
      m_interface(interface),
      m_mac(interface.getSubmodule("mac")),
      m_coordination(CoordinationOf(interface)),
      m_finished(std::move(finished)) {
  if (!interface.isBroadcast() || interface.getMacAddress().isUnspecified()) {
    throw BadInput(std::string("Backhop cannot route on ") + interface.getInterfaceName() +
                   ", which has no MAC address; route on the radio, and set gatewayAddress to " +
                   "reach what is behind a cable");
  }
  interface.subscribe(inet::linkBrokenSignal, this);
  interface.subscribe(inet::packetDroppedSignal, this);
  if (IsWifi()) {
    interface.subscribe(InProgressFrames::packetEnqueuedSignal, this);
    interface.subscribe(InProgressFrames::packetDequeuedSignal, this);
    interface.subscribe(inet::packetSentToPeerSignal, this);
  }
}

Link::~Link() = default;

bool Link::HasGroups() const {
  return IsWifi() || (m_mac != nullptr && std::string(m_mac->getClassName()) == "inet::AckingMac");
}

bool Link::Acknowledges() const {
  if (m_mac == nullptr || !m_interface.isWireless()) {
    return false;
  }
  for (const char* name : {"useAck", "useMACAcks"}) {
    if (m_mac->hasPar(name)) {
      return m_mac->par(name).boolValue();
    }
  }
  return m_mac->getProperties()->get("signal", "linkBroken") != nullptr;
}

PacketPtr Link::Watch(const inet::Packet& packet, uint64_t id, v1::Delivery delivery) {
  auto watched = std::make_unique<Watched>(packet);
  watched->link = m_self;
  watched->passage = std::make_shared<Passage>(Passage{&m_interface, id, delivery});
  m_passages.insert(watched->passage);
  MarkPassage(*watched, watched->passage);
  return watched;
}

void Link::Restart() {
  for (const PassagePtr& passage : m_passages) {
    passage->abandoned = true;
  }
  if (IsWifi()) {
    m_coordination->Restart();
  }
}

void Link::receiveSignal(omnetpp::cComponent* /*source*/, omnetpp::simsignal_t signal,
                         omnetpp::cObject* object, omnetpp::cObject* details) {
  if (signal == inet::packetDroppedSignal) {
    if (const auto* frame = dynamic_cast<Watched*>(object); frame != nullptr && frame->passage) {
      const auto* drop = dynamic_cast<inet::PacketDropDetails*>(details);
      const bool unanswered = drop != nullptr && drop->getReason() == inet::RETRY_LIMIT_REACHED;
      frame->passage->result = unanswered ? MacResult::kRetryLimit : MacResult::kDiscarded;
    }
  } else if (const auto* frame = dynamic_cast<inet::Packet*>(object)) {
    for (const PassagePtr& passage : PassagesIn(*frame, m_interface)) {
      OnSignal(signal, *frame, passage);
    }
  }
}

void Link::OnSignal(omnetpp::simsignal_t signal, const inet::Packet& frame,
                    const PassagePtr& passage) {
  if (signal == inet::linkBrokenSignal) {
    passage->result = MacResult::kRetryLimit;
  } else if (signal == InProgressFrames::packetEnqueuedSignal) {
    passage->started = true;
    ++passage->parts;
  } else if (signal == InProgressFrames::packetDequeuedSignal) {
    if (--passage->parts == 0) {
      FinishSoon(passage);
    }
  } else if (AwaitsBlockAck(frame)) {
    // INET asks for that only after several frames, and never gives one up.
    passage->parts = 0;
    FinishSoon(passage);
  }
}

// In an event of its own: the MAC is in the middle of its work, and has more to signal.
void Link::FinishSoon(const PassagePtr& passage) {
  const omnetpp::cContextSwitcher context(&m_owner);
  m_owner.scheduleAfter(0, new TaskMessage([this, passage] {
                          if (passage->parts <= 0 && m_passages.erase(passage) != 0) {
                            m_finished(passage->id, IsWifi() && !passage->started
                                                        ? MacResult::kDiscarded
                                                        : passage->result);
                          }
                        }));
}

}  // namespace backhop::omnet
