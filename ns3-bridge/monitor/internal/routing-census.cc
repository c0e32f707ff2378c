#include "routing-census.h"

#include <array>
#include <string_view>

#include "ns3/ip-l4-protocol.h"
#include "ns3/ipv4-list-routing.h"
#include "ns3/string.h"
#include "session/error.h"

namespace ns3::backhop_monitor {
namespace {

struct NativeProtocol {
  std::string_view type;
  /** Null for those that send nothing. */
  const char* name;
  uint16_t port;
};

constexpr std::array<NativeProtocol, 7> kNativeProtocols{{
    {"ns3::aodv::RoutingProtocol", "ns3-aodv", 654},
    {"ns3::olsr::RoutingProtocol", "ns3-olsr", 698},
    {"ns3::dsdv::RoutingProtocol", "ns3-dsdv", 269},
    {"ns3::Rip", "ns3-rip", 520},
    {"ns3::Ipv4StaticRouting", nullptr, 0},
    {"ns3::Ipv4GlobalRouting", nullptr, 0},
    {"ns3::Ipv4NixVectorRouting", nullptr, 0},
}};

}  // namespace

void RoutingCensus::Add(const Ipv4& stack) {
  if (stack.GetProtocol(kDsrNumber)) {
    m_names.insert("ns3-dsr");
    m_hasDsr = true;
  }
  AddProtocol(stack.GetRoutingProtocol());
}

void RoutingCensus::AddProtocol(const Ptr<Ipv4RoutingProtocol>& protocol) {
  if (const auto list = DynamicCast<Ipv4ListRouting>(protocol)) {
    for (uint32_t i = 0; i < list->GetNRoutingProtocols(); ++i) {
      int16_t priority = 0;
      AddProtocol(list->GetRoutingProtocol(i, priority));
    }
    return;
  }
  const std::string type = protocol->GetInstanceTypeId().GetName();
  if (type == "ns3::BackhopRoutingProtocol") {
    StringValue name;
    protocol->GetAttribute("Protocol", name);
    m_names.insert(name.Get());
    m_hasBackhop = true;
    return;
  }
  for (const NativeProtocol& native : kNativeProtocols) {
    if (native.type == type) {
      if (native.name != nullptr) {
        m_names.insert(native.name);
        m_controlPorts.insert(native.port);
      }
      return;
    }
  }
  m_names.insert(type);
  m_unknown = type;
}

void RoutingCensus::Declare(const std::set<uint16_t>& controlPorts) {
  m_controlPorts.insert(controlPorts.begin(), controlPorts.end());
  m_declared = true;
}

void RoutingCensus::RequireKnown() const {
  if (!m_unknown.empty() && !m_declared) {
    throw backhop::BadInput("cannot tell the packets of " + m_unknown +
                            " from the applications'. Name its UDP ports, as in " +
                            "BackhopMonitor::Install({666}), or Install({}) if it has none");
  }
}

std::string RoutingCensus::Names() const {
  std::string names;
  for (const std::string& name : m_names) {
    names += (names.empty() ? "" : "+") + name;
  }
  return names.empty() ? "static" : names;
}

}  // namespace ns3::backhop_monitor
