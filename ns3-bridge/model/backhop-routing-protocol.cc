#include "backhop-routing-protocol.h"

#include <limits>
#include <utility>

#include "internal/interfaces.h"
#include "internal/port.h"
#include "internal/stop.h"
#include "internal/table-printer.h"
#include "internal/text.h"
#include "ns3/simulator.h"
#include "ns3/string.h"
#include "ns3/uinteger.h"

namespace ns3 {

NS_OBJECT_ENSURE_REGISTERED(BackhopRoutingProtocol);

struct BackhopRoutingProtocol::ActiveRadio : backhop_internal::Radio {};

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
          .AddAttribute("QueueLength", "Packets in the interface queue, where control goes first.",
                        UintegerValue(50), MakeUintegerAccessor(&Self::m_queueLength),
                        MakeUintegerChecker<uint32_t>(1))
          .AddTraceSource("ControlTx", "A routing packet is handed to the MAC.",
                          MakeTraceSourceAccessor(&Self::m_controlTxTrace), packetSignature)
          .AddTraceSource("DataTx", "A data packet is handed to the MAC.",
                          MakeTraceSourceAccessor(&Self::m_dataTxTrace), packetSignature)
          .AddTraceSource("DataRx", "A data packet arrives, to be delivered or forwarded.",
                          MakeTraceSourceAccessor(&Self::m_dataRxTrace), packetSignature)
          .AddTraceSource("Drop", "A copy of a data packet is given up.",
                          MakeTraceSourceAccessor(&Self::m_dropTrace),
                          "ns3::BackhopRoutingProtocol::DropTracedCallback");
  return id;
}

BackhopRoutingProtocol::BackhopRoutingProtocol()
    : m_agent(BackhopAgent::Get()), m_seeds(CreateObject<UniformRandomVariable>()) {}

BackhopRoutingProtocol::~BackhopRoutingProtocol() = default;

void BackhopRoutingProtocol::DoDispose() {
  m_port.reset();
  m_radio.reset();
  m_agent = nullptr;
  m_ipv4 = nullptr;
  Ipv4RoutingProtocol::DoDispose();
}

void BackhopRoutingProtocol::SetParameter(const std::string& name, const std::string& value) {
  m_parameters[name] = value;
}

std::map<std::string, std::string> BackhopRoutingProtocol::GetParameters() const {
  std::map<std::string, std::string> parameters = m_parameters;
  for (const std::string& item : backhop_internal::Items(m_parameterList, ',')) {
    const std::size_t equals = item.find('=');
    if (equals == std::string::npos) {
      throw backhop::BadInput("the attribute Parameters takes NAME=VALUE,NAME=VALUE, not '" +
                              m_parameterList + "'");
    }
    parameters.emplace(backhop_internal::Trimmed(item.substr(0, equals)),
                       backhop_internal::Trimmed(item.substr(equals + 1)));
  }
  return parameters;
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
  InterfacesChanged();
}

void BackhopRoutingProtocol::NotifyRemoveAddress(uint32_t /*interface*/,
                                                 Ipv4InterfaceAddress /*address*/) {
  InterfacesChanged();
}

// The protocol stops at once, but starts in an event: during set-up the program has yet to assign
// its streams and attributes.
void BackhopRoutingProtocol::InterfacesChanged() {
  m_radio.reset();
  if (const auto radio = backhop_internal::FindRadio(*m_ipv4);
      radio && m_ipv4->IsUp(radio->interface)) {
    m_radio = std::make_unique<ActiveRadio>(ActiveRadio{*radio});
    RemoveSubnetRouteAbove(*this, *m_ipv4, *radio);
  }
  if (m_port && (!m_radio || m_radio->address != m_port->GetRadio().address)) {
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
  backhop_internal::RequireSupported(*m_ipv4);
  if (!m_radio || (m_port && m_port->GetNode().IsUp())) {
    return;
  }
  if (!m_port) {
    m_port = std::make_unique<BackhopPort>(*this, *m_radio);
  } else if (m_port->GetRadio().device != m_radio->device) {
    throw backhop::BadInput("a node has changed radios; Backhop routes over one");
  }
  m_agent->m_stations.insert(m_radio->address.GetLocal());
  backhop::v1::NodeUp up;
  up.set_protocol(m_protocol);
  for (const auto& [name, value] : GetParameters()) {
    backhop::v1::Setting& setting = *up.add_parameters();
    setting.set_name(name);
    setting.set_value(value);
  }
  constexpr uint32_t kMax = std::numeric_limits<uint32_t>::max() - 1;
  const uint64_t high = m_seeds->GetInteger(0, kMax);
  up.set_seed(high << 32 | m_seeds->GetInteger(0, kMax));
  m_port->Up(*m_radio, std::move(up));
}

bool BackhopRoutingProtocol::IsOwn(Ipv4Address address) const {
  return m_ipv4->GetInterfaceForAddress(address) >= 0;
}

bool BackhopRoutingProtocol::IsInNetwork(Ipv4Address destination) const {
  if (!m_radio || m_radio->IsGroup(destination)) {
    return false;
  }
  const Ipv4InterfaceAddress& own = m_radio->address;
  // A wired subnet may lie inside the radio's.
  return m_agent->IsStation(destination) ||
         (own.GetMask().IsMatch(own.GetLocal(), destination) &&
          !backhop_internal::OnLinkRoute(*m_ipv4, destination, nullptr));
}

// The packet is not complete yet, and the answer cannot wait. So the route leads through the
// loopback device, which brings the finished packet to RouteInput.
Ptr<Ipv4Route> BackhopRoutingProtocol::RouteOutput(Ptr<Packet> /*packet*/, const Ipv4Header& header,
                                                   Ptr<NetDevice> device,
                                                   Socket::SocketErrno& error) {
  using backhop_internal::MakeRoute;
  const Ipv4Address to = header.GetDestination();
  const bool radioAllowed = m_radio && (!device || device == m_radio->device);
  const bool alone = backhop_internal::HasOneProtocol(*m_ipv4);
  Ptr<Ipv4Route> route;
  if (IsOwn(to)) {
    route = MakeRoute(to, to, Ipv4Address::GetLoopback(), m_ipv4->GetNetDevice(0));
  } else if (radioAllowed && IsInNetwork(to)) {
    route = MakeRoute(m_radio->address.GetLocal(), to, Ipv4Address::GetLoopback(),
                      m_ipv4->GetNetDevice(0));
  } else if (radioAllowed && m_radio->IsGroup(to) && (alone || !to.IsMulticast())) {
    route = MakeRoute(m_radio->address.GetLocal(), to, Ipv4Address::GetAny(), m_radio->device);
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
    m_port->Route({header, packet}, device, forward, fail);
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

void BackhopRoutingProtocol::PrintRoutingTable(Ptr<OutputStreamWrapper> stream,
                                               Time::Unit unit) const {
  const auto node = m_ipv4->GetObject<Node>();
  std::ostream& out = *stream->GetStream();
  out << "Node: " << node->GetId() << "; Time: " << Now().As(unit)
      << ", Local time: " << node->GetLocalTime().As(unit) << ", Backhop " << m_protocol
      << " Routing table\n";
  backhop::v1::Table table;
  if (m_port && m_port->GetNode().IsRunning()) {
    table =
        backhop_internal::OrStop([&] { return m_agent->GetSession().QueryTable(node->GetId()); });
  }
  backhop_internal::PrintRoutes(table, unit, out);
  out << '\n';
}

}  // namespace ns3
