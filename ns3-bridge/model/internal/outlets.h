#ifndef BACKHOP_INTERNAL_OUTLETS_H
#define BACKHOP_INTERNAL_OUTLETS_H

#include <list>
#include <vector>

#include "directory.h"
#include "outlet.h"

namespace ns3::backhop_internal {

/** A transmission's way over one interface. */
struct Leg {
  Outlet* outlet;
  /** The next hop's own addresses on that link, or the link's broadcast addresses. */
  Ipv4Address to;
  Address receiver;
  /** Zero for a broadcast. */
  uint64_t mac;
};

/**
 * Makes a node's interfaces look like one to its protocol: a broadcast leaves by all of them, and a
 * unicast by the one that best reaches its next hop.
 */
class Outlets {
 public:
  explicit Outlets(Ptr<Ipv4> ipv4) : m_ipv4(ipv4) {}

  /** Takes on the node's present interfaces. Throws BadInput for one that cannot work. */
  void Update(const std::vector<Interface>& interfaces, bool singleQueue,
              const std::function<void()>& roomMade);
  const std::vector<Outlet*>& All() const { return m_present; }
  /** Null for a device that has no address. */
  Outlet* Of(const NetDevice& device) const;
  bool IsUp(const Outlet& outlet) const { return m_ipv4->IsUp(outlet.GetInterface().index); }

  /** @param destination of the data, whose own subnet is preferred */
  std::vector<Leg> LegsOf(const backhop::v1::Transmit& transmit, Ipv4Address destination,
                          const Directory& directory) const;

 private:
  std::vector<Leg> WaysTo(const backhop::v1::Transmit& transmit, const Directory& directory) const;

  Ptr<Ipv4> m_ipv4;
  /** Also those whose address has gone, since their frames are still to finish. */
  std::list<Outlet> m_outlets;
  std::vector<Outlet*> m_present;
};

}  // namespace ns3::backhop_internal

#endif  // BACKHOP_INTERNAL_OUTLETS_H
