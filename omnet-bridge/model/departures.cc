#include "model/departures.h"

namespace backhop::omnet {
namespace {

bool IsTypeChosenInIniFile(const omnetpp::cModule& module) {
  return omnetpp::getEnvir()->getConfig()->getPerObjectConfigValue(module.getFullPath().c_str(),
                                                                   "typename") != nullptr;
}

/** As INET's radio media do by default from 4.6 on. */
bool StopsAtSimultaneousFrames(const inet::NetworkInterface& interface) {
  constexpr const char* kCheck = "sameTransmissionStartTimeCheck";
  const omnetpp::cModule* radio = interface.getSubmodule("radio");
  const omnetpp::cModule* medium = radio != nullptr && radio->hasPar("radioMediumModule")
                                       ? radio->findModuleByPath(radio->par("radioMediumModule"))
                                       : nullptr;
  return medium != nullptr && medium->hasPar(kCheck) &&
         medium->par(kCheck).stdstringValue() == "error";
}

}  // namespace

std::vector<std::string> DeparturesOf(Ip& ip, const Link& link, bool singleQueue) {
  std::vector<std::string> notes;
  const inet::NetworkInterface& interface = link.Interface();
  const bool qos = interface.findModuleByPath(".mac.hcf") != nullptr;
  if (link.IsWifi() && !qos && !IsTypeChosenInIniFile(*interface.findModuleByPath(".mac.dcf"))) {
    notes.emplace_back(
        "Backhop's hosts have BackhopDcf, which mends four faults of INET's Dcf. To compare with "
        "another protocol, give it to all hosts: **.dcf.typename = \"BackhopDcf\"");
  }
  if (StopsAtSimultaneousFrames(interface)) {
    notes.emplace_back(
        "INET stops the run if two frames start at the very same time, which Backhop's batch "
        "window makes likelier. Do as INET's own AODV example does: "
        "**.sameTransmissionStartTimeCheck = \"ignore\"");
  }
  if (qos && singleQueue) {
    notes.emplace_back(
        "with queueLength set, all packets wait in one queue, so QoS stations lose their "
        "priorities and aggregation. Leave it unset to keep them.");
  }
  if (!link.Acknowledges()) {
    notes.push_back(std::string(interface.getInterfaceName()) +
                    " reports no broken links, so a protocol needs Hellos to notice one. For AODV: "
                    "backhop.protocolParameters = {hellos: true}");
  }
  if (ip.AsksByArp()) {
    notes.emplace_back(
        "Backhop's protocols send no ARP requests. To compare with another protocol, spare it them "
        "too: **.arp.typename = \"GlobalArp\"");
  }
  if (!ip.Table().isForwardingEnabled()) {
    notes.emplace_back(
        "a host with forwarding = false still relays for its Backhop protocol. For a host that "
        "must not relay, use a type without one.");
  }
  if (ip.HasFilters()) {
    notes.emplace_back(
        "netfilter hooks, such as NAT's, do not see what a Backhop protocol relays. Put them at a "
        "packet's source, destination or gateway.");
  }
  return notes;
}

}  // namespace backhop::omnet
