#include "priority-queue-disc.h"

#include <iterator>
#include <limits>

#include "ns3/backhop-control.h"
#include "ns3/ipv4-queue-disc-item.h"
#include "ns3/queue.h"

namespace ns3::backhop_internal {
namespace {

bool IsNativeRoutingPacket(const Ptr<QueueDiscItem>& item) {
  Ptr<Ipv4QueueDiscItem> datagram = DynamicCast<Ipv4QueueDiscItem>(item);
  // Whatever is not IPv4 is ARP.
  return !datagram || BackhopIsControl(datagram->GetHeader(), item->GetPacket());
}

}  // namespace

// A QueueDisc keeps its books through an internal ns-3 queue, and none of those can lose its tail.
class PriorityQueueDisc::Line : public Queue<QueueDiscItem> {
 public:
  bool Enqueue(Ptr<QueueDiscItem> item) override { return DoEnqueue(GetContainer().end(), item); }

  bool EnqueueControl(const Ptr<QueueDiscItem>& item) {
    return DoEnqueue(std::next(GetContainer().begin(), m_control++), item);
  }

  Ptr<QueueDiscItem> Dequeue() override {
    m_control -= m_control > 0 ? 1 : 0;
    return DoDequeue(GetContainer().begin());
  }

  /** Drops the last packet, which must be data. */
  Ptr<QueueDiscItem> Remove() override { return DoRemove(std::prev(GetContainer().end())); }

  Ptr<const QueueDiscItem> Peek() const override { return DoPeek(GetContainer().begin()); }

  bool HasData() const { return GetNPackets() > m_control; }

 private:
  uint32_t m_control = 0;
};

NS_OBJECT_ENSURE_REGISTERED(PriorityQueueDisc);

TypeId PriorityQueueDisc::GetTypeId() {
  static const TypeId id =
      TypeId("ns3::BackhopPriorityQueueDisc")
          .SetParent<QueueDisc>()
          .SetGroupName("Backhop")
          .AddConstructor<PriorityQueueDisc>()
          .AddAttribute("MaxSize", "How many packets it holds.", QueueSizeValue(QueueSize("50p")),
                        MakeQueueSizeAccessor(&QueueDisc::SetMaxSize, &QueueDisc::GetMaxSize),
                        MakeQueueSizeChecker());
  return id;
}

PriorityQueueDisc::PriorityQueueDisc()
    : QueueDisc(QueueDiscSizePolicy::MULTIPLE_QUEUES, QueueSizeUnit::PACKETS) {}

bool PriorityQueueDisc::CheckConfig() {
  Ptr<Line> line = CreateObject<Line>();
  line->SetMaxSize(QueueSize(QueueSizeUnit::PACKETS, std::numeric_limits<uint32_t>::max()));
  AddInternalQueue(line);
  m_line = PeekPointer(line);
  return GetNInternalQueues() == 1;
}

bool PriorityQueueDisc::DoEnqueue(Ptr<QueueDiscItem> item) {
  bool control = IsNativeRoutingPacket(item);
  if (m_line->GetNPackets() >= GetMaxSize().GetValue()) {
    if (!control || !m_line->HasData()) {
      DropBeforeEnqueue(item, "Queue full");
      return false;
    }
    m_line->Remove();
  }
  return control ? m_line->EnqueueControl(item) : m_line->Enqueue(item);
}

Ptr<QueueDiscItem> PriorityQueueDisc::DoDequeue() { return m_line->Dequeue(); }

}  // namespace ns3::backhop_internal
