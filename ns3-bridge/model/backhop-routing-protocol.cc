#include "backhop-routing-protocol.h"

#include <algorithm>
#include <limits>
#include <utility>

#include "backhop-control.h"
#include "backhop-wavelan-profile.h"
#include "internal/aodv-attributes.h"
#include "internal/broadcast-memory.h"
#include "internal/interfaces.h"
#include "internal/port.h"
#include "internal/stop.h"
#include "internal/table-printer.h"
#include "internal/text.h"
#include "ns3/boolean.h"
#include "ns3/ipv4-list-routing.h"
#include "ns3/simulator.h"
#include "ns3/string.h"
#include "ns3/uinteger.h"

namespace ns3 {

namespace {

bool LacksFeedback(const std::vector<backhop_internal::Interface>& interfaces,
                   const backhop_internal::Directory& directory) {
  return std::any_of(interfaces.begin(), interfaces.end(), [&](const auto& interface) {
    return !backhop_internal::AsWifi(interface.device) && directory.HasPeer(interface);
  });
}

}  // namespace

NS_OBJECT_ENSURE_REGISTERED(BackhopRoutingProtocol);

TypeId BackhopRoutingProtocol::GetTypeId() {
  using Self = BackhopRoutingProtocol;
  const std::string packetSignature = "ns3::BackhopRoutingProtocol::PacketTracedCallback";
  static const TypeId id =
      TypeId("ns3::BackhopRoutingProtocol")
          .SetParent<Ipv4RoutingProtocol>()
          .SetGroupName("Backhop")
          .AddConstructor<Self>()
          .AddAttribute("Protocol", "A name that `backhop protocols` lists.", StringValue("aodv"),
                        MakeStringAccessor(&Self::m_protocol), MakeStringChecker())
          .AddAttribute("Parameters", "The protocol's parameters, as NAME=VALUE,NAME=VALUE.",
                        StringValue(""), MakeStringAccessor(&Self::m_parameterList),
                        MakeStringChecker())
          .AddAttribute("QueueLength",
                        "Packets in one queue, control first, that feeds an ad hoc radio a frame "
                        "at a time. Zero: the radio's own queues, or 50 for the WaveLAN radio.",
                        UintegerValue(0), MakeUintegerAccessor(&Self::m_queueLength),
                        MakeUintegerChecker<uint32_t>())
          .AddAttribute("EnableBroadcast", "Flood applications' broadcasts, as ns-3's AODV does.",
                        BooleanValue(false), MakeBooleanAccessor(&Self::m_floodsBroadcasts),
                        MakeBooleanChecker())
          .AddAttribute("RebootWhenDown", "The protocol forgets all when no interface is up.",
                        BooleanValue(false), MakeBooleanAccessor(&Self::m_rebootsWhenDown),
                        MakeBooleanChecker())
          .AddAttribute("PrintDetail", "Printed tables get a column for sequence numbers and such.",
                        BooleanValue(false), MakeBooleanAccessor(&Self::m_printsDetail),
                        MakeBooleanChecker())
          .AddTraceSource("ControlTx", "A routing packet is handed to a device.",
                          MakeTraceSourceAccessor(&Self::m_controlTxTrace), packetSignature)
          .AddTraceSource("DataTx", "A data packet is handed to a device.",
                          MakeTraceSourceAccessor(&Self::m_dataTxTrace), packetSignature)
          .AddTraceSource("DataRx", "A data packet arrives, to be delivered or forwarded.",
                          MakeTraceSourceAccessor(&Self::m_dataRxTrace), packetSignature)
          .AddTraceSource("Drop", "A copy of a data packet is given up.",
                          MakeTraceSourceAccessor(&Self::m_dropTrace),
                          "ns3::BackhopRoutingProtocol::DropTracedCallback");
  return id;
}

BackhopRoutingProtocol::BackhopRoutingProtocol()
    : m_agent(BackhopAgent::Get()),
      m_seeds(CreateObject<UniformRandomVariable>()),
      m_broadcasts(std::make_unique<backhop_internal::BroadcastMemory>()) {}

BackhopRoutingProtocol::~BackhopRoutingProtocol() = default;

void BackhopRoutingProtocol::NotifyConstructionCompleted() {
  using backhop_internal::ChosenDefaults;
  Ipv4RoutingProtocol::NotifyConstructionCompleted();
  const bool ownDefault = ChosenDefaults(GetTypeId()).count("EnableBroadcast") != 0;
  m_floodingChosen = ownDefault;
  for (const auto& [name, value] : ChosenDefaults(backhop_internal::NativeAodvTypeId())) {
    if (name != "EnableBroadcast" || !ownDefault) {
      SetAodvAttribute(name, value);
    }
  }
}

void BackhopRoutingProtocol::DoDispose() {
  m_port.reset();
  m_upInterfaces.clear();
  m_agent = nullptr;
  m_ipv4 = nullptr;
  Ipv4RoutingProtocol::DoDispose();
}

void BackhopRoutingProtocol::SetParameter(const std::string& name, const std::string& value) {
  m_parameters[backhop_internal::Canonical(name)] = value;
}

void BackhopRoutingProtocol::SetAodvAttribute(const std::string& name,
                                              Ptr<const AttributeValue> value) {
  if (name == "EnableBroadcast") {
    SetAttribute(name, *value);
    m_floodingChosen = true;
  } else {
    m_aodvAttributes[name] = value;
  }
}

std::map<std::string, std::string> BackhopRoutingProtocol::GetParameters() const {
  std::map<std::string, std::string> parameters = m_parameters;
  for (const std::string& item : backhop_internal::Items(m_parameterList, ',')) {
    const std::size_t equals = item.find('=');
    if (equals == std::string::npos) {
      throw backhop::BadInput("the attribute Parameters takes NAME=VALUE,NAME=VALUE, not '" +
                              m_parameterList + "'");
    }
    parameters.emplace(backhop_internal::Canonical(item.substr(0, equals)),
                       backhop_internal::Trimmed(item.substr(equals + 1)));
  }
  return parameters;
}

void BackhopRoutingProtocol::CompleteParameters(
    std::map<std::string, std::string>& parameters) const {
  backhop_internal::CarryOver(m_aodvAttributes, m_protocol, parameters, *m_agent);
  const std::vector<Interface> interfaces = backhop_internal::InterfacesOf(*m_ipv4);
  if (!LacksFeedback(interfaces, m_agent->GetDirectory())) {
    return;
  }
  const std::string cause = "a device that is not Wi-Fi reports no failed frames, so ";
  if (!backhop_internal::IsAodv(m_protocol)) {
    m_agent->Note(cause + m_protocol +
                  " notices a break there only by its own timers, if at all. " +
                  "The AODVs use Hellos for it");
  } else if (parameters.count("hellos") == 0) {
    backhop_internal::DefaultToHellos(parameters);
    m_agent->Note(cause + "nodes that have one send Hellos, unless EnableHello is set to false");
  }
  // LOADng keeps a route for as long as it hears of no failure, unless it is told to expect none.
  if (backhop_internal::Canonical(m_protocol).rfind("loadng", 0) == 0 &&
      !backhop_internal::AsWifi(interfaces.front().device)) {
    parameters.emplace("unicast", "best-effort");
  }
}

uint32_t BackhopRoutingProtocol::GetQueueLength() const {
  return m_queueLength != 0 ? m_queueLength : BackhopWaveLanProfile().queuePackets;
}

int64_t BackhopRoutingProtocol::AssignStreams(int64_t stream) {
  m_seeds->SetStream(stream);
  return 1;
}

std::vector<Ptr<const Packet>> BackhopRoutingProtocol::GetHeldPackets() const {
  return m_port ? m_port->GetHeldPackets() : std::vector<Ptr<const Packet>>();
}

void BackhopRoutingProtocol::SetIpv4(Ptr<Ipv4> ipv4) {
  m_ipv4 = ipv4;
  InterfacesChanged();
}

void BackhopRoutingProtocol::NotifyInterfaceUp(uint32_t /*interface*/) { InterfacesChanged(); }

void BackhopRoutingProtocol::NotifyInterfaceDown(uint32_t /*interface*/) { InterfacesChanged(); }

void BackhopRoutingProtocol::NotifyAddAddress(uint32_t /*interface*/,
                                              Ipv4InterfaceAddress /*address*/) {
  m_agent->AddressesChanged();
  InterfacesChanged();
}

void BackhopRoutingProtocol::NotifyRemoveAddress(uint32_t /*interface*/,
                                                 Ipv4InterfaceAddress /*address*/) {
  m_agent->AddressesChanged();
  InterfacesChanged();
}

// The protocol stops at once, but starts in an event: during set-up the program has yet to assign
// its streams and attributes.
void BackhopRoutingProtocol::InterfacesChanged() {
  const std::vector<Interface> interfaces = backhop_internal::InterfacesOf(*m_ipv4);
  m_upInterfaces.clear();
  for (const Interface& interface : interfaces) {
    if (m_ipv4->IsUp(interface.index)) {
      m_upInterfaces.push_back(interface);
      if (interface.adHoc) {
        RemoveSubnetRouteAbove(*this, *m_ipv4, interface);
      }
    }
  }
  // A protocol cannot change its address, so a new one takes its place.
  if (m_port &&
      (interfaces.empty() || interfaces.front().address != m_port->GetIdentity().address ||
       interfaces.front().device != m_port->GetIdentity().device ||
       (m_rebootsWhenDown && m_upInterfaces.empty()))) {
    m_port->GetNode().Down();
  }
  if (!std::exchange(m_startDue, true)) {
    Simulator::ScheduleWithContext(m_ipv4->GetObject<Node>()->GetId(), Time(0),
                                   &BackhopRoutingProtocol::StartIfDue,
                                   Ptr<BackhopRoutingProtocol>(this));
  }
}

void BackhopRoutingProtocol::StartIfDue() {
  if (std::exchange(m_startDue, false)) {
    backhop_internal::OrStop([this] { Start(); });
  }
}

void BackhopRoutingProtocol::Start() {
  if (m_upInterfaces.empty()) {
    return;
  }
  if (backhop_internal::Canonical(m_protocol).rfind("ns3-", 0) == 0) {
    throw backhop::BadInput(m_protocol + " is a scenario's name for one of ns-3's own protocols. " +
                            "A program installs those with their own helpers, such as OlsrHelper");
  }
  if (!m_port) {
    m_port = std::make_unique<BackhopPort>(*this);
  }
  const std::vector<Interface> interfaces = backhop_internal::InterfacesOf(*m_ipv4);
  m_port->Update(interfaces, m_queueLength != 0);
  if (m_port->GetNode().IsUp()) {
    if (m_countsOnFeedback && LacksFeedback(interfaces, m_agent->GetDirectory())) {
      m_agent->Note(
          "a device that is not Wi-Fi was added after the routing had started. It reports no "
          "failed frames, so a break there goes unnoticed. For an AODV, set EnableHello to true");
    }
    return;
  }
  // The monitor stands in for a list, and is then a part of this object.
  const auto list = DynamicCast<Ipv4ListRouting>(m_ipv4->GetRoutingProtocol());
  if (m_floodsBroadcasts && list && list != GetObject<Ipv4ListRouting>()) {
    m_agent->Note(
        "in list routing, broadcasts reach one hop whatever EnableBroadcast says, as under ns-3's "
        "AODV. To flood them, give the helper straight to SetRoutingHelper");
  }
  std::map<std::string, std::string> parameters = GetParameters();
  CompleteParameters(parameters);
  m_countsOnFeedback =
      parameters.count("hellos") == 0 && !LacksFeedback(interfaces, m_agent->GetDirectory());
  backhop::v1::NodeUp up;
  up.set_protocol(m_protocol);
  for (const auto& [name, value] : parameters) {
    backhop::v1::Setting& setting = *up.add_parameters();
    setting.set_name(name);
    setting.set_value(value);
  }
  constexpr uint32_t kMax = std::numeric_limits<uint32_t>::max() - 1;
  const uint64_t high = m_seeds->GetInteger(0, kMax);
  up.set_seed(high << 32 | m_seeds->GetInteger(0, kMax));
  m_port->Up(interfaces.front(), std::move(up));
}

bool BackhopRoutingProtocol::IsOwn(Ipv4Address address) const {
  return m_ipv4->GetInterfaceForAddress(address) >= 0;
}

bool BackhopRoutingProtocol::IsInNetwork(Ipv4Address destination) const {
  bool onRadio = false;
  for (const Interface& interface : m_upInterfaces) {
    if (interface.IsGroup(destination)) {
      return false;
    }
    onRadio |= interface.adHoc && interface.HasInSubnet(destination);
  }
  // A wired subnet may lie inside a radio's.
  return !m_upInterfaces.empty() &&
         (m_agent->IsStation(destination) ||
          (onRadio && !backhop_internal::OnLinkRoute(*m_ipv4, destination, nullptr)));
}

// The packet is not complete yet, and the answer cannot wait. So the route leads to the loopback
// device, and the port takes the finished packet from there.
Ptr<Ipv4Route> BackhopRoutingProtocol::RouteOutput(Ptr<Packet> /*packet*/, const Ipv4Header& header,
                                                   Ptr<NetDevice> device,
                                                   Socket::SocketErrno& error) {
  using backhop_internal::MakeRoute;
  const Ipv4Address to = header.GetDestination();
  const Interface* source = nullptr;
  const Interface* group = nullptr;
  for (const Interface& interface : m_upInterfaces) {
    if (device && device != interface.device) {
      continue;
    }
    if (source == nullptr || (interface.HasInSubnet(to) && !source->HasInSubnet(to))) {
      source = &interface;
    }
    if (group == nullptr && interface.IsGroup(to)) {
      group = &interface;
    }
  }
  const bool alone = backhop_internal::HasOneProtocol(*m_ipv4);
  Ptr<Ipv4Route> route;
  if (IsOwn(to)) {
    route = MakeRoute(to, to, Ipv4Address::GetLoopback(), m_ipv4->GetNetDevice(0));
  } else if (source != nullptr && IsInNetwork(to)) {
    route = MakeRoute(source->address.GetLocal(), to, Ipv4Address::GetLoopback(),
                      m_ipv4->GetNetDevice(0));
    if (m_port) {
      m_port->ExpectOwnPacket(route);
    }
  } else if (group != nullptr && (alone || !to.IsMulticast())) {
    route = MakeRoute(group->address.GetLocal(), to, Ipv4Address::GetAny(), group->device);
  } else if (alone) {
    route = backhop_internal::OnLinkRoute(*m_ipv4, to, device);
  }
  error = route ? Socket::ERROR_NOTERROR : Socket::ERROR_NOROUTETOHOST;
  return route;
}

bool BackhopRoutingProtocol::RouteInput(
    Ptr<const Packet> packet, const Ipv4Header& header, Ptr<const NetDevice> device,
    backhop_compat::RouteInputCallback<UnicastForwardCallback> forward,
    backhop_compat::RouteInputCallback<MulticastForwardCallback> /*multicast*/,
    backhop_compat::RouteInputCallback<LocalDeliverCallback> deliver,
    backhop_compat::RouteInputCallback<ErrorCallback> fail) {
  const Ipv4Address to = header.GetDestination();
  const int32_t interface = m_ipv4->GetInterfaceForDevice(device);
  if (IsOwn(to) || m_ipv4->IsDestinationAddress(to, interface)) {
    // List routing has delivered a multicast already, and then gives no callback.
    if (deliver.IsNull()) {
      return false;
    }
    for (const Interface& from : m_upInterfaces) {
      if (from.device == device && from.IsGroup(to) && !to.IsMulticast() &&
          !BackhopIsControl(header, packet)) {
        TakeBroadcast(packet, header, Interface(from), forward, deliver);
        return true;
      }
    }
    deliver(packet, header, interface);
    return true;
  }
  const bool fromOwnStack = interface == 0;
  if (!fromOwnStack && !m_ipv4->IsForwarding(interface)) {
    fail(packet, header, Socket::ERROR_NOROUTETOHOST);
    return true;
  }
  if (IsInNetwork(to)) {
    StartIfDue();
    m_port->Route({header, packet}, device, forward);
    return true;
  }
  if (backhop_internal::HasOneProtocol(*m_ipv4)) {
    if (const Ptr<Ipv4Route> route = backhop_internal::OnLinkRoute(*m_ipv4, to, nullptr)) {
      forward(route, packet, header);
      return true;
    }
  }
  return false;
}

// As ns-3's AODV does it: at once, on the same interface, and only for the subnet's own address.
void BackhopRoutingProtocol::TakeBroadcast(Ptr<const Packet> packet, const Ipv4Header& header,
                                           const Interface& from,
                                           const UnicastForwardCallback& forward,
                                           const LocalDeliverCallback& deliver) {
  if (IsOwn(header.GetSource()) || !m_broadcasts->Admit(header, *packet)) {
    return;
  }
  deliver(packet, header, from.index);
  const Ipv4Address to = header.GetDestination();
  if (header.GetTtl() <= 1) {
    return;
  }
  if (m_floodsBroadcasts && !to.IsBroadcast()) {
    forward(backhop_internal::MakeRoute(from.address.GetLocal(), to, to, from.device), packet,
            header);
  } else if (m_floodsBroadcasts) {
    m_agent->Note(
        "broadcasts to 255.255.255.255 reach one hop, as under ns-3's AODV. To flood them, send "
        "them to the subnet's broadcast address");
  } else if (!m_floodingChosen && !to.IsBroadcast()) {
    m_agent->Note(
        "applications' broadcasts reach one hop, where ns-3's AODV floods them. To flood them, "
        "call Set(\"EnableBroadcast\", BooleanValue(true)) on the helper");
  }
}

void BackhopRoutingProtocol::PrintRoutingTable(Ptr<OutputStreamWrapper> stream,
                                               Time::Unit unit) const {
  const auto node = m_ipv4->GetObject<Node>();
  std::ostream& out = *stream->GetStream();
  out << "Node: " << node->GetId() << "; Time: " << Now().As(unit)
      << ", Local time: " << node->GetLocalTime().As(unit) << ", Backhop " << m_protocol
      << " Routing table\n\nBackhop " << m_protocol << " Routing table\n";
  backhop::v1::Table table;
  if (m_port && m_port->GetNode().IsRunning()) {
    table =
        backhop_internal::OrStop([&] { return m_agent->GetSession().QueryTable(node->GetId()); });
  }
  backhop_internal::PrintHeading(m_printsDetail, out);
  for (const backhop::v1::Route& route : table.routes()) {
    const Ipv4Address nextHop(route.next_hop());
    const auto way = m_port->WayTo(nextHop, Ipv4Address(route.destination()));
    const Interface& interface = way ? way->outlet->GetInterface() : m_port->GetIdentity();
    backhop_internal::PrintRoute(route, way ? way->to : nextHop, interface.address.GetLocal(), unit,
                                 m_printsDetail, out);
  }
  out << "\n\n";
}

}  // namespace ns3
