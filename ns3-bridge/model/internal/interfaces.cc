#include "interfaces.h"

#include <algorithm>

#include "ns3/channel.h"
#include "ns3/ipv4-list-routing.h"
#include "ns3/ipv4-routing-table-entry.h"
#include "ns3/ipv4-static-routing.h"
#include "ns3/loopback-net-device.h"
#include "ns3/wifi-mac.h"
#include "wire.h"

namespace ns3::backhop_internal {
namespace {

bool IsAdHoc(Ptr<NetDevice> device) {
  const Ptr<WifiNetDevice> wifi = AsWifi(device);
  if (!wifi) {
    return false;
  }
  const TypeOfStation type = wifi->GetMac()->GetTypeOfStation();
  return type == ADHOC_STA || type == OCB;
}

}  // namespace

Ipv4Address Interface::Broadcast() const {
  return address.GetMask().GetPrefixLength() >= 31 ? Ipv4Address::GetBroadcast()
                                                   : address.GetBroadcast();
}

bool Interface::IsGroup(Ipv4Address destination) const {
  return destination.IsBroadcast() || destination.IsMulticast() || destination == Broadcast();
}

bool Interface::HasInSubnet(Ipv4Address other) const {
  return address.GetMask().IsMatch(address.GetLocal(), other);
}

bool Interface::MayReach(const Interface& other) const {
  const Ptr<Channel> channel = device->GetChannel();
  if (channel && channel == other.device->GetChannel()) {
    return true;
  }
  // A bridge or a mesh joins several channels, and only the subnet shows it.
  return !device->IsPointToPoint() && !other.device->IsPointToPoint() && adHoc == other.adHoc &&
         HasInSubnet(other.address.GetLocal());
}

Ptr<WifiNetDevice> AsWifi(Ptr<NetDevice> device) {
  const auto wifi = DynamicCast<WifiNetDevice>(device);
  return wifi && wifi->GetMac() ? wifi : nullptr;
}

std::vector<Interface> InterfacesOf(Ipv4& ipv4) {
  std::vector<Interface> interfaces;
  for (uint32_t i = 0; i < ipv4.GetNInterfaces(); ++i) {
    const Ptr<NetDevice> device = ipv4.GetNetDevice(i);
    if (ipv4.GetNAddresses(i) > 0 && !DynamicCast<LoopbackNetDevice>(device)) {
      interfaces.push_back(
          {i, device, ipv4.GetAddress(i, 0), MacNumber(device->GetAddress()), IsAdHoc(device)});
    }
  }
  std::stable_partition(interfaces.begin(), interfaces.end(),
                        [](const Interface& interface) { return interface.adHoc; });
  return interfaces;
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

void RemoveSubnetRouteAbove(const Ipv4RoutingProtocol& protocol, Ipv4& ipv4,
                            const Interface& radio) {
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
      if (route.GetInterface() == radio.index && !route.IsGateway() &&
          route.GetDestNetworkMask() == mask &&
          route.GetDestNetwork() == radio.address.GetLocal().CombineMask(mask)) {
        table->RemoveRoute(i);
      }
    }
  }
}

}  // namespace ns3::backhop_internal
