#ifndef BACKHOP_INTERNAL_OUTLET_H
#define BACKHOP_INTERNAL_OUTLET_H

#include <functional>
#include <memory>
#include <optional>
#include <unordered_map>

#include "feed.h"
#include "interfaces.h"

namespace ns3::backhop_internal {

/** One of a node's interfaces as a way out: its feed, and what it has seen of its neighbours. */
class Outlet {
 public:
  struct Neighbour {
    /** When it last sent a frame, or acknowledged one. */
    std::optional<Time> heard;
    /** When it last left a frame unacknowledged. */
    std::optional<Time> failed;
  };

  /**
   * @param singleQueue whether an ad hoc radio takes its frames from the node's interface queue
   * @param roomMade is called when that queue may go on
   */
  Outlet(const Interface& interface, bool singleQueue, std::function<void()> roomMade);

  const Interface& GetInterface() const { return m_interface; }
  void SetInterface(const Interface& interface) { m_interface = interface; }
  bool HasSingleQueue() const { return m_singleQueue; }
  bool ReportsFailures() const { return m_wifi != nullptr; }
  bool HasRoom() const { return m_feed->HasRoom(); }

  void NoteHeard(uint64_t mac);
  Neighbour GetNeighbour(uint64_t mac) const;

  /** Takes `receiver` and `delivery` as the protocol meant them, and fits them to the device. */
  void Send(Outgoing frame);

 private:
  void FitUnacknowledged(Outgoing& frame);
  void NoteResult(uint64_t mac, backhop::MacResult result);

  Interface m_interface;
  Ptr<WifiNetDevice> m_wifi;
  bool m_singleQueue;
  /** The MAC adapts its rate or aggregates, and can do neither without acknowledgements. */
  bool m_needsAcknowledgements = false;
  std::shared_ptr<Feed> m_feed;
  std::unordered_map<uint64_t, Neighbour> m_neighbours;
};

}  // namespace ns3::backhop_internal

#endif  // BACKHOP_INTERNAL_OUTLET_H
