#include "interfaces.h"

#include <string>

#include "ns3/ipv4-list-routing.h"
#include "ns3/ipv4-routing-table-entry.h"
#include "ns3/ipv4-static-routing.h"
#include "ns3/ipv6.h"
#include "ns3/node-list.h"
#include "ns3/node.h"
#include "ns3/wifi-mac.h"
#include "ns3/wifi-net-device.h"
#include "session/error.h"

namespace ns3::backhop_internal {
namespace {

bool IsAdHoc(Ptr<NetDevice> device) {
  const auto wifi = DynamicCast<WifiNetDevice>(device);
  if (!wifi || !wifi->GetMac()) {
    return false;
  }
  const TypeOfStation type = wifi->GetMac()->GetTypeOfStation();
  return type == ADHOC_STA || type == OCB;
}

bool AnyNodeHasRadio() {
  for (auto node = NodeList::Begin(); node != NodeList::End(); ++node) {
    for (uint32_t i = 0; i < (*node)->GetNDevices(); ++i) {
      if (IsAdHoc((*node)->GetDevice(i))) {
        return true;
      }
    }
  }
  return false;
}

}  // namespace

Ipv4Address Radio::Broadcast() const {
  return address.GetMask().GetPrefixLength() >= 31 ? Ipv4Address::GetBroadcast()
                                                   : address.GetBroadcast();
}

bool Radio::IsGroup(Ipv4Address destination) const {
  return destination.IsBroadcast() || destination.IsMulticast() || destination == Broadcast();
}

std::optional<Radio> FindRadio(Ipv4& ipv4) {
  for (uint32_t i = 0; i < ipv4.GetNInterfaces(); ++i) {
    if (ipv4.GetNAddresses(i) > 0 && IsAdHoc(ipv4.GetNetDevice(i))) {
      return Radio{i, ipv4.GetNetDevice(i), ipv4.GetAddress(i, 0)};
    }
  }
  return std::nullopt;
}

void RequireSupported(Ipv4& ipv4) {
  const auto node = ipv4.GetObject<Node>();
  const auto ipv6 = node->GetObject<Ipv6>();
  const std::string name = "node " + std::to_string(node->GetId());
  int radios = 0;
  for (uint32_t i = 0; i < node->GetNDevices(); ++i) {
    const Ptr<NetDevice> device = node->GetDevice(i);
    if (!IsAdHoc(device)) {
      continue;
    }
    if (ipv6 && ipv6->GetInterfaceForDevice(device) >= 0) {
      throw backhop::BadInput(name + " has IPv6 on its radio; Backhop routes IPv4 only");
    }
    const int32_t interface = ipv4.GetInterfaceForDevice(device);
    const uint32_t addresses = interface < 0 ? 0 : ipv4.GetNAddresses(interface);
    if (addresses > 1) {
      throw backhop::BadInput(name + " has several addresses on its radio; Backhop supports one");
    }
    radios += static_cast<int>(addresses);
  }
  if (radios > 1) {
    throw backhop::BadInput(name + " has several ad hoc radios; Backhop routes over one");
  }
  if (radios == 0 && !AnyNodeHasRadio()) {
    throw backhop::BadInput(
        "no node has an ad hoc radio; Backhop routes over Wi-Fi with ns3::AdhocWifiMac");
  }
}

Ptr<Ipv4Route> MakeRoute(Ipv4Address from, Ipv4Address to, Ipv4Address gateway,
                         Ptr<NetDevice> device) {
  const auto route = Create<Ipv4Route>();
  route->SetSource(from);
  route->SetDestination(to);
  route->SetGateway(gateway);
  route->SetOutputDevice(device);
  return route;
}

Ptr<Ipv4Route> OnLinkRoute(Ipv4& ipv4, Ipv4Address to, Ptr<NetDevice> onlyDevice) {
  for (uint32_t i = 0; i < ipv4.GetNInterfaces(); ++i) {
    const Ptr<NetDevice> device = ipv4.GetNetDevice(i);
    if (!ipv4.IsUp(i) || (onlyDevice && device != onlyDevice)) {
      continue;
    }
    for (uint32_t j = 0; j < ipv4.GetNAddresses(i); ++j) {
      const Ipv4InterfaceAddress own = ipv4.GetAddress(i, j);
      if (own.GetMask().IsMatch(own.GetLocal(), to) && !IsAdHoc(device)) {
        return MakeRoute(own.GetLocal(), to, Ipv4Address::GetAny(), device);
      }
    }
  }
  return nullptr;
}

bool HasOneProtocol(Ipv4& ipv4) {
  const auto list = DynamicCast<Ipv4ListRouting>(ipv4.GetRoutingProtocol());
  return !list || list->GetNRoutingProtocols() == 1;
}

void RemoveSubnetRouteAbove(const Ipv4RoutingProtocol& protocol, Ipv4& ipv4, const Radio& radio) {
  const auto list = DynamicCast<Ipv4ListRouting>(ipv4.GetRoutingProtocol());
  const Ipv4Mask mask = radio.address.GetMask();
  for (uint32_t rank = 0; list && rank < list->GetNRoutingProtocols(); ++rank) {
    int16_t priority = 0;
    const Ptr<Ipv4RoutingProtocol> above = list->GetRoutingProtocol(rank, priority);
    if (PeekPointer(above) == &protocol) {
      return;
    }
    const auto table = DynamicCast<Ipv4StaticRouting>(above);
    for (uint32_t i = table ? table->GetNRoutes() : 0; i-- > 0;) {
      const Ipv4RoutingTableEntry route = table->GetRoute(i);
      if (route.GetInterface() == radio.interface && !route.IsGateway() &&
          route.GetDestNetworkMask() == mask &&
          route.GetDestNetwork() == radio.address.GetLocal().CombineMask(mask)) {
        table->RemoveRoute(i);
      }
    }
  }
}

}  // namespace ns3::backhop_internal
