#include "runner/measurement.h"

#include <array>

#include "ns3/icmpv4-l4-protocol.h"
#include "ns3/ipv4-route.h"
#include "ns3/llc-snap-header.h"
#include "ns3/tcp-l4-protocol.h"
#include "ns3/txop.h"
#include "ns3/wifi-mac-queue.h"
#include "ns3/wifi-mac-trailer.h"
#include "ns3/wifi-mac.h"
#include "ns3/wifi-phy.h"
#include "runner/packet-marks.h"
#include "runner/tcp-arrivals.h"

namespace backhop::run {
namespace {

// Whatever has no mark counts as routing overhead, which TCP's own segments and ICMP are not.
void MarkAllFrom(const ns3::Ptr<ns3::IpL4Protocol>& protocol) {
  protocol->SetDownTarget(ns3::IpL4Protocol::DownTargetCallback(
      [send = protocol->GetDownTarget()](ns3::Ptr<ns3::Packet> packet, ns3::Ipv4Address source,
                                         ns3::Ipv4Address destination, uint8_t number,
                                         ns3::Ptr<ns3::Ipv4Route> route) {
        MarkOtherTraffic(*packet);
        send(packet, source, destination, number, route);
      }));
}

// ns-3's DSR sends a source route's salvage count uninitialised, so its own headers do not repeat.
std::size_t RepeatableBytes(const v1::RunPlan& plan) {
  constexpr std::size_t kMacLlcAndIpHeaders = 24 + 8 + 20;
  return plan.protocol() == "ns3-dsr" ? kMacLlcAndIpHeaders : std::string_view::npos;
}

uint64_t NumberOf(ns3::Mac48Address address) {
  std::array<uint8_t, 6> octets{};
  address.CopyTo(octets.data());
  uint64_t number = 0;
  for (const uint8_t octet : octets) {
    number = number << 8 | octet;
  }
  return number;
}

// MacTx does not tell a frame's receiver, but the MAC's queue does.
void JournalFrames(uint32_t node, const ns3::WifiMac& mac, Journal& journal) {
  journal.AddStation(NumberOf(mac.GetAddress()), node);
  Trace<ns3::Ptr<const ns3::WifiMpdu>>(
      mac.GetTxop()->GetWifiMacQueue(), "Enqueue",
      [node, &journal](ns3::Ptr<const ns3::WifiMpdu> frame) {
        const Marks marks = Marks::Of(*frame->GetPacket());
        const uint64_t receiver = NumberOf(frame->GetHeader().GetAddr1());
        if (marks.id) {
          journal.NoteHanded(*marks.id, node, marks.trail, receiver);
        } else if (!marks.traffic) {
          journal.NoteControl(node, receiver);
        }
      });
}

}  // namespace

Measurement::Measurement(const v1::RunPlan& plan, const Network& network)
    : m_network(network), m_ledger(plan, NowNs), m_air(plan, RepeatableBytes(plan)) {
  for (uint32_t i = 0; i < network.Size(); ++i) {
    WatchTcpArrivals(*network.Node(i), plan, m_ledger);
    MarkAllFrom(network.Node(i)->GetObject<ns3::TcpL4Protocol>());
    MarkAllFrom(network.Node(i)->GetObject<ns3::Icmpv4L4Protocol>());
    Trace<ns3::Ptr<const ns3::Packet>>(
        network.Device(i)->GetMac(), "MacTx",
        [this, i](ns3::Ptr<const ns3::Packet> packet) { OnHandedToMac(i, *packet); });
    Trace<ns3::Ptr<const ns3::WifiPsdu>, ns3::Time>(
        network.Device(i)->GetPhy(), "OnAir",
        [this, i](ns3::Ptr<const ns3::WifiPsdu> frame, ns3::Time duration) {
          OnAir(i, *frame, duration);
        });
    if (Journal* journal = m_ledger.GetJournal()) {
      JournalFrames(i, *network.Device(i)->GetMac(), *journal);
    }
  }
}

void Measurement::OnHandedToMac(uint32_t node, const ns3::Packet& packet) {
  Marks marks = Marks::Of(packet);
  if (marks.id) {
    MarkHop(packet, node);
  } else if (!marks.traffic) {
    m_air.AddControlPacket(NowNs(), packet.GetSize() - ns3::LLC_SNAP_HEADER_LENGTH);
  }
}

void Measurement::OnAir(uint32_t node, const ns3::WifiPsdu& frame, const ns3::Time& duration) {
  Marks marks = Marks::Of(*frame.GetPayload(0));
  if (marks.id) {
    m_ledger.NoteSent(*marks.id, node, marks.trail);
  }
  m_frameBytes.resize(frame.GetSize() - ns3::WIFI_MAC_FCS_LENGTH);
  frame.GetPacket()->CopyData(reinterpret_cast<uint8_t*>(m_frameBytes.data()), m_frameBytes.size());
  m_air.AddFrame(NowNs(), duration.GetNanoSeconds(), node, m_frameBytes,
                 frame.GetHeader(0).IsData() && !marks.traffic);
}

void Measurement::NoteDropped(uint32_t node, const ns3::Packet& packet, v1::Drop::Reason reason) {
  if (Marks marks = Marks::Of(packet); marks.id) {
    m_ledger.NoteDropped(*marks.id, node, marks.trail, reason, m_network.IsDown(node));
  }
}

void Measurement::NoteReceived(uint32_t node, const ns3::Packet& packet) {
  if (Marks marks = Marks::Of(packet); marks.id) {
    m_ledger.NoteReceived(*marks.id, node, marks.trail);
  }
}

void Measurement::NoteHeld(uint32_t node, const ns3::Packet& packet) {
  if (Marks marks = Marks::Of(packet); marks.id) {
    m_ledger.NoteHeld(*marks.id, node, marks.trail);
  }
}

void Measurement::Report(v1::RunOutcome& outcome) {
  for (uint32_t i = 0; i < m_network.Size(); ++i) {
    if (auto frame = m_network.Device(i)->GetMac()->GetTxop()->GetWifiMacQueue()->Peek(0)) {
      NoteHeld(i, *frame->GetPacket());
    }
  }
  m_ledger.Report(outcome);
  m_air.Report(outcome);
}

}  // namespace backhop::run
