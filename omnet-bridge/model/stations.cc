#include "model/stations.h"

#include "inet/networklayer/common/NetworkInterface.h"
#include "model/ip.h"

namespace backhop::omnet {

std::vector<Stations::Foreign> Stations::Survey(omnetpp::cModule& module) {
  std::vector<Foreign> found;
  const auto* interface = dynamic_cast<inet::NetworkInterface*>(&module);
  if (interface == nullptr) {
    for (omnetpp::cModule::SubmoduleIterator child(&module); !child.end(); ++child) {
      const std::vector<Foreign> inside = Survey(**child);
      found.insert(found.end(), inside.begin(), inside.end());
    }
    return found;
  }
  const auto* ip = dynamic_cast<Ip*>(module.findModuleByPath("^.ipv4.ip"));
  const inet::NetworkInterface* routed = ip != nullptr ? ip->RoutedInterface() : nullptr;
  const bool foreign = routed == nullptr && interface->isWireless();
  m_foreign = m_foreign || foreign;
  // A host that starts later has no address yet.
  const uint32_t address = interface->getIpv4Address().getInt();
  if (address != 0 && !interface->isLoopback()) {
    m_names[address] = routed != nullptr ? routed->getIpv4Address().getInt() : 0;
    if (foreign) {
      m_names[address] = address;
      found.push_back({address, interface->getMacAddress().getInt()});
    }
  }
  return found;
}

uint32_t Stations::NameOf(uint32_t address) const {
  const auto found = m_names.find(address);
  return found != m_names.end() ? found->second : 0;
}

bool Stations::IsOutside(uint32_t address) const {
  return m_names.count(address) != 0 && NameOf(address) == 0;
}

}  // namespace backhop::omnet
