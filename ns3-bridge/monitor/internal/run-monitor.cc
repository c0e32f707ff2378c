#include "run-monitor.h"

#include <array>
#include <cmath>
#include <utility>

#include "../../model/internal/program-text.h"
#include "../../model/internal/stop.h"
#include "arrival-tap.h"
#include "backhop/v1/agent.pb.h"
#include "dsr-teardown.h"
#include "ns3/backhop-routing-protocol.h"
#include "ns3/hash-fnv.h"
#include "ns3/icmpv4-l4-protocol.h"
#include "ns3/icmpv4.h"
#include "ns3/ipv4-route.h"
#include "ns3/ipv6-route.h"
#include "ns3/loopback-net-device.h"
#include "ns3/node-list.h"
#include "ns3/rng-seed-manager.h"
#include "ns3/tcp-l4-protocol.h"
#include "ns3/udp-header.h"
#include "ns3/udp-l4-protocol.h"
#include "refusal-tap.h"
#include "traffic-mark.h"

namespace ns3::backhop_monitor {
namespace {

bool MayCarryRouting(uint8_t ipProtocol) {
  return ipProtocol == UdpL4Protocol::PROT_NUMBER || ipProtocol == RoutingCensus::kDsrNumber;
}

}  // namespace

RunMonitor::RunMonitor(std::string measurementFile, std::string clockFile)
    : m_file(std::move(measurementFile)),
      m_clock(std::move(clockFile)),
      m_fingerprint(Create<Hash::Function::Fnv1a>()) {}

// The program may send before the event, and may finish its nodes after the call.
void RunMonitor::WatchNewNodes() {
  if (!std::exchange(m_scanDue, true)) {
    Scan(Watched::kDuringSetUp);
    Simulator::ScheduleNow(&RunMonitor::Scan, this, Watched::kForGood);
  }
}

void RunMonitor::Scan(Watched stage) {
  m_watched.resize(NodeList::GetNNodes(), Watched::kNot);
  for (uint32_t i = 0; i < m_watched.size(); ++i) {
    const Ptr<Node> node = NodeList::GetNode(i);
    const auto udp = node->GetObject<UdpL4Protocol>();
    const auto tcp = node->GetObject<TcpL4Protocol>();
    const auto stack = node->GetObject<Ipv4>();
    if (m_watched[i] >= stage || !udp || !tcp || !stack || !stack->GetRoutingProtocol()) {
      continue;
    }
    if (std::exchange(m_watched[i], stage) == Watched::kNot) {
      WatchStack(stack);
    }
    // At both stages, because DSR replaces the down targets when it is installed.
    WatchSends(*stack, *udp);
    WatchSends(*stack, *tcp);
    m_census.Add(*stack);
    if (stage == Watched::kForGood) {
      WatchRefusals(*stack);
      WatchMovement(*node);
    }
  }
  if (stage == Watched::kForGood) {
    backhop_internal::OrStop([this] { m_census.RequireKnown(); });
    m_agent = m_census.HasBackhop() ? BackhopAgent::Get() : nullptr;
    if (m_census.HasDsr()) {
      KeepDsrFromAborting();
    }
    m_measurement.rngRun = RngSeedManager::GetRun();
    m_scanDue = false;
    m_started = true;
    m_clock.Tick();
  }
}

void RunMonitor::WatchStack(const Ptr<Ipv4>& stack) {
  stack->Insert(
      CreateObject<ArrivalTap>(stack->GetObject<UdpL4Protocol>(),
                               [this](const Packet& packet, const Ipv4Header& header, bool heard) {
                                 m_datagrams.Arrived(packet, heard);
                                 Absorb({header.GetDestination().Get(), packet.GetSize()});
                               }));
  stack->Insert(CreateObject<ArrivalTap>(
      stack->GetObject<TcpL4Protocol>(),
      [this](const Packet& packet, const Ipv4Header& header, bool heard) {
        if (heard) {
          m_segments.Arrived(packet, header.GetSource(), header.GetDestination());
        }
        Absorb({header.GetDestination().Get(), packet.GetSize()});
      }));
  stack->TraceConnectWithoutContext("SendOutgoing", MakeCallback(&RunMonitor::OnIpSend, this));
  stack->TraceConnectWithoutContext("Tx", MakeCallback(&RunMonitor::OnIpTransmit, this));
}

void RunMonitor::WatchSends(Ipv4& stack, IpL4Protocol& transport) {
  transport.SetDownTarget(
      IpL4Protocol::DownTargetCallback([this, &stack, down = transport.GetDownTarget()](
                                           Ptr<Packet> packet, Ipv4Address from, Ipv4Address to,
                                           uint8_t protocol, Ptr<Ipv4Route> route) {
        const bool counted = std::exchange(m_sending, true);
        if (!counted) {
          OnSend(stack, *packet, from, to, protocol);
        }
        down(packet, from, to, protocol, route);
        m_sending = counted;
      }));
  if (transport.GetDownTarget6().IsNull()) {
    return;
  }
  transport.SetDownTarget6(
      IpL4Protocol::DownTargetCallback6([this, down = transport.GetDownTarget6()](
                                            Ptr<Packet> packet, Ipv6Address from, Ipv6Address to,
                                            uint8_t protocol, Ptr<Ipv6Route> route) {
        m_measurement.notes.insert("traffic over IPv6 is not counted");
        m_clock.Tick();
        down(packet, from, to, protocol, route);
      }));
}

void RunMonitor::WatchRefusals(Ipv4& stack) {
  const Ptr<Ipv4RoutingProtocol> routing = stack.GetRoutingProtocol();
  static const bool castsToOurs =
      backhop_internal::ProgramContains(typeid(BackhopRoutingProtocol).name());
  if (!DynamicCast<Ipv4ListRouting>(routing) &&
      (castsToOurs || !DynamicCast<BackhopRoutingProtocol>(routing))) {
    m_measurement.notes.insert(
        "while the monitor runs, a DynamicCast of Ipv4::GetRoutingProtocol() to " +
        routing->GetInstanceTypeId().GetName() +
        " gives null; if the program has one, use GetObject in its place");
  }
  RefusalTap::Install(stack, [this, &stack](const Ipv4Header& header) {
    // A socket that is bound to an address asks for no route, and leaves that to IP.
    if (header.GetProtocol() == UdpL4Protocol::PROT_NUMBER && !m_sending) {
      m_datagrams.Refused(stack, header.GetDestination());
      Absorb({header.GetDestination().Get()});
    }
  });
}

void RunMonitor::WatchMovement(const Node& node) {
  if (const auto model = node.GetObject<MobilityModel>()) {
    AbsorbPosition(*model);
    model->TraceConnectWithoutContext("CourseChange",
                                      MakeCallback(&RunMonitor::OnCourseChange, this));
  }
}

void RunMonitor::OnSend(const Ipv4& stack, const Packet& packet, Ipv4Address from, Ipv4Address to,
                        uint8_t protocol) {
  if (protocol == TcpL4Protocol::PROT_NUMBER) {
    m_segments.Sent(packet, from, to);
  } else {
    UdpHeader udp;
    packet.PeekHeader(udp);
    if (m_census.IsControlPort(udp.GetDestinationPort())) {
      return;
    }
    m_datagrams.Sent(stack, packet, from, to);
  }
  Absorb({from.Get(), to.Get(), packet.GetSize()});
}

// ICMP and raw sockets come to IP by ways of their own.
void RunMonitor::OnIpSend(const Ipv4Header& header, Ptr<const Packet> payload,
                          uint32_t /*interface*/) {
  const uint8_t protocol = header.GetProtocol();
  if (MayCarryRouting(protocol) || TrafficMark::Of(*payload)) {
    return;
  }
  uint8_t icmpType = 0;
  payload->CopyData(&icmpType, 1);
  if (protocol != Icmpv4L4Protocol::PROT_NUMBER || icmpType == Icmpv4Header::ICMPV4_ECHO) {
    m_measurement.notes.insert("pings and other traffic on raw sockets are not counted");
  }
}

void RunMonitor::OnIpTransmit(Ptr<const Packet> packet, Ptr<Ipv4> stack, uint32_t interface) {
  const Ptr<NetDevice> device = stack->GetNetDevice(interface);
  if (DynamicCast<LoopbackNetDevice>(device)) {
    return;
  }
  Ipv4Header header;
  packet->PeekHeader(header);
  Absorb({device->GetNode()->GetId(), interface, header.GetSource().Get(),
          header.GetDestination().Get(), header.GetTtl(), packet->GetSize()});
  if (MayCarryRouting(header.GetProtocol()) && !TrafficMark::Of(*packet)) {
    ++m_measurement.totals.controlPackets;
    m_measurement.totals.controlBytes += packet->GetSize();
  }
  if (NodeList::GetNNodes() > m_watched.size()) {
    m_measurement.notes.insert(
        "nodes were made while the simulation ran, and their first packets may be uncounted; call "
        "BackhopMonitor::Install() again right after making them");
    WatchNewNodes();
  }
}

// At time zero, what is seen would depend on where the program installs the monitor.
void RunMonitor::OnCourseChange(Ptr<const MobilityModel> model) {
  if (Simulator::Now().IsStrictlyPositive()) {
    AbsorbPosition(*model);
    m_clock.Tick();
  }
}

// A sum, in which order does not matter; and in decimetres, because rounding errors depend on how
// often the radios have asked for a position.
void RunMonitor::AbsorbPosition(const MobilityModel& model) {
  const Vector at = model.GetPosition();
  const std::array<int64_t, 4> words{Simulator::Now().GetMilliSeconds(), std::llround(10 * at.x),
                                     std::llround(10 * at.y), std::llround(10 * at.z)};
  m_measurement.movement += Hash64(reinterpret_cast<const char*>(words.data()), sizeof words);
}

// Stored baselines hold this hash, so what goes into it must not change.
void RunMonitor::Absorb(std::initializer_list<uint64_t> words) {
  const int64_t now = Simulator::Now().GetNanoSeconds();
  m_fingerprint.GetHash64(reinterpret_cast<const char*>(&now), sizeof now);
  m_measurement.fingerprint = m_fingerprint.GetHash64(reinterpret_cast<const char*>(words.begin()),
                                                      words.size() * sizeof(uint64_t));
  m_clock.Tick();
}

void RunMonitor::End() {
  if (std::exchange(m_ended, true) || !m_started) {
    return;
  }
  if (m_agent) {
    backhop::v1::Report report = std::exchange(m_agent, nullptr)->Finish();
    report.clear_breaks();
    report.clear_discoveries();
    m_measurement.agentReport = report.SerializeAsString();
  }
  m_measurement.protocol = m_census.Names();
  m_measurement.nodes = m_watched.size();
  m_measurement.hasTcp = m_segments.HasStreams();
  backhop_internal::OrStop([this] { m_measurement.AppendTo(m_file); });
}

// Java cannot be called safely once the process has begun to exit.
void RunMonitor::EndAtExit() {
  if (std::exchange(m_agent, nullptr)) {
    m_measurement.notes.insert(
        "the protocol's own counters are missing, because the program does not call "
        "Simulator::Destroy()");
  }
  End();
}

}  // namespace ns3::backhop_monitor
