#include "model/interpreter.h"

namespace backhop::ns2 {
namespace {

/** ns-2's link layer, as if its ARP table were full. A node's MAC address is its number. */
class LinkWithoutArp final : public LL {
 public:
  void sendDown(Packet* packet) override {
    hdr_cmn& common = *HDR_CMN(packet);
    if (common.addr_type() == NS_AF_INET &&
        common.next_hop() != static_cast<nsaddr_t>(IP_BROADCAST)) {
      common.addr_type() = NS_AF_ILINK;
    }
    LL::sendDown(packet);
  }
};

Factory<LinkWithoutArp> g_linkWithoutArpFactory("LL/WithoutArp");

}  // namespace
}  // namespace backhop::ns2
