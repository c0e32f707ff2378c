#include "queue-feed.h"

#include <utility>

#include "ns3/ipv4-queue-disc-item.h"
#include "ns3/node.h"
#include "ns3/simulator.h"
#include "ns3/traffic-control-layer.h"

namespace ns3::backhop_internal {
namespace {

void CallFinished(const std::function<void(backhop::MacResult)>& finished,
                  backhop::MacResult result) {
  finished(result);
}

}  // namespace

/** Its end is the one sign that covers every queue disc and every way of dropping. */
class QueueFeed::Item final : public Ipv4QueueDiscItem {
 public:
  Item(Ptr<Packet> packet, const Outgoing& frame, std::weak_ptr<QueueFeed> feed)
      : Ipv4QueueDiscItem(packet, frame.receiver, frame.etherType,
                          Checksummed(frame.packet.header)),
        m_feed(std::move(feed)),
        m_serial(frame.tag.serial) {}

  ~Item() override {
    if (const std::shared_ptr<QueueFeed> feed = m_feed.lock()) {
      feed->OnLeftTrafficControl(m_serial, m_handedOn);
    }
  }

  void AddHeader() override {
    Ipv4QueueDiscItem::AddHeader();
    m_handedOn = true;
  }

 private:
  std::weak_ptr<QueueFeed> m_feed;
  uint32_t m_serial;
  bool m_handedOn = false;
};

void QueueFeed::Send(Outgoing frame) {
  frame.tag.serial = ++m_lastSerial;
  m_pending[frame.tag.serial] = {frame.delivery, Now(), std::move(frame.finished)};
  const Ptr<Packet> packet = WithAttached(*frame.packet.payload, frame.attached);
  packet->ReplacePacketTag(frame.tag);
  m_device->GetNode()->GetObject<TrafficControlLayer>()->Send(
      m_device, Create<Item>(packet, frame, weak_from_this()));
}

const QueueFeed::Pending* QueueFeed::Find(uint32_t serial) const {
  const auto found = m_pending.find(serial);
  return found == m_pending.end() ? nullptr : &found->second;
}

void QueueFeed::Finish(uint32_t serial, backhop::MacResult result, const Time& delay) {
  if (auto frame = m_pending.extract(serial)) {
    Simulator::Schedule(delay, &CallFinished, std::move(frame.mapped().finished), result);
  }
}

void QueueFeed::OnLeftTrafficControl(uint32_t serial, bool handedOn) {
  Finish(serial, handedOn ? backhop::MacResult::kSent : backhop::MacResult::kDiscarded);
}

}  // namespace ns3::backhop_internal
