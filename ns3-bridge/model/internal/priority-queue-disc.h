#ifndef BACKHOP_PRIORITY_QUEUE_DISC_H
#define BACKHOP_PRIORITY_QUEUE_DISC_H

#include "ns3/queue-disc.h"

namespace ns3::backhop_internal {

/**
 * The interface queue of a Backhop node, for nodes that run ns-3's own protocols: the routing
 * packets of AODV, DSDV, DSR and OLSR go ahead of data, and a full queue loses its tail.
 */
class PriorityQueueDisc : public QueueDisc {
 public:
  static TypeId GetTypeId();
  PriorityQueueDisc();

 private:
  class Line;

  bool DoEnqueue(Ptr<QueueDiscItem> item) override;
  Ptr<QueueDiscItem> DoDequeue() override;
  bool CheckConfig() override;
  void InitializeParams() override {}

  Line* m_line = nullptr;
};

}  // namespace ns3::backhop_internal

#endif  // BACKHOP_PRIORITY_QUEUE_DISC_H
