#ifndef BACKHOP_OMNET_STATIONS_H
#define BACKHOP_OMNET_STATIONS_H

#include <omnetpp.h>

#include <cstdint>
#include <map>
#include <vector>

namespace backhop::omnet {

/** Which of the network's IPv4 addresses the protocols can find a route to. */
class Stations {
 public:
  struct Foreign {
    uint32_t address;
    uint64_t mac;
  };

  /** Adds the hosts in this module. Returns their radios that run no Backhop protocol. */
  std::vector<Foreign> Survey(omnetpp::cModule& module);

  /** The address by which the protocols know the host that has this one. Zero: they do not. */
  uint32_t NameOf(uint32_t address) const;
  /** Whether this is the address of a radio, or of another interface that is routed on. */
  bool Has(uint32_t address) const { return address != 0 && NameOf(address) == address; }
  /** Whether some interface has this address, and the protocols do not know its host. */
  bool IsOutside(uint32_t address) const;
  /** Whether some radio runs no Backhop protocol. */
  bool HasForeign() const { return m_foreign; }

 private:
  std::map<uint32_t, uint32_t> m_names;
  bool m_foreign = false;
};

}  // namespace backhop::omnet

#endif  // BACKHOP_OMNET_STATIONS_H
