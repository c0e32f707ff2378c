#include "sensing.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "ip-tap.h"
#include "ns3/ampdu-subframe-header.h"
#include "ns3/backhop-agent.h"
#include "ns3/backhop-compat.h"
#include "ns3/energy-source-container.h"
#include "ns3/ipv4-l3-protocol.h"
#include "ns3/llc-snap-header.h"
#include "ns3/mobility-model.h"
#include "ns3/msdu-aggregator.h"
#include "ns3/wifi-mac-header.h"
#include "ns3/wifi-mac-trailer.h"

// Later versions of ns-3 have the energy module in this namespace, and earlier ones do not.
namespace ns3::energy {}

namespace ns3::backhop_internal {

std::optional<backhop::Motion> MotionOf(const Node& node) {
  const auto mobility = node.GetObject<MobilityModel>();
  if (!mobility) {
    return std::nullopt;
  }
  const Vector at = mobility->GetPosition();
  const Vector velocity = mobility->GetVelocity();
  return backhop::Motion{{at.x, at.y, at.z}, {velocity.x, velocity.y, velocity.z}};
}

std::optional<double> JoulesOf(const Node& node) {
  using namespace energy;
  const auto sources = node.GetObject<EnergySourceContainer>();
  if (!sources || sources->GetN() == 0) {
    // A program that uses no helper may give the node its source directly.
    const auto source = node.GetObject<EnergySource>();
    return source ? std::optional(source->GetRemainingEnergy()) : std::nullopt;
  }
  double joules = 0;
  for (auto source = sources->Begin(); source != sources->End(); ++source) {
    joules += (*source)->GetRemainingEnergy();
  }
  return joules;
}

RadioWatch::RadioWatch(Ptr<WifiNetDevice> device, const backhop::Node& node, Overhear overhear)
    : m_phy(device->GetPhy()),
      m_ownMac(MacNumber(device->GetAddress())),
      m_node(node),
      m_overhear(std::move(overhear)) {
  // The sniffer has the strength too, but fires only after an aggregate's frames have gone up.
  m_phy->TraceConnectWithoutContext("PhyRxBegin", MakeCallback(&RadioWatch::OnRxBegin, this));
  m_phy->TraceConnectWithoutContext("MonitorSnifferRx", MakeCallback(&RadioWatch::OnDecoded, this));
}

RadioWatch::~RadioWatch() {
  m_phy->TraceDisconnectWithoutContext("PhyRxBegin", MakeCallback(&RadioWatch::OnRxBegin, this));
  m_phy->TraceDisconnectWithoutContext("MonitorSnifferRx",
                                       MakeCallback(&RadioWatch::OnDecoded, this));
}

std::optional<double> RadioWatch::SignalDbm(uint64_t senderMac) const {
  const auto found = m_watts.find(senderMac);
  if (found == m_watts.end() || !m_node.Senses(backhop::v1::SENSE_SIGNAL)) {
    return std::nullopt;
  }
  return 10 * std::log10(found->second) + 30;
}

void RadioWatch::OnRxBegin(Ptr<const Packet> frame, RxPowerWattPerChannelBand power) {
  WifiMacHeader header;
  frame->PeekHeader(header);
  if (!header.IsData()) {
    return;
  }
  // A spectrum PHY also lists parts of the channel. The whole of it has the most.
  double watts = 0;
  for (const auto& [band, inBand] : power) {
    watts = std::max<double>(watts, inBand);
  }
  m_watts[MacNumber(header.GetAddr2())] = watts;
}

// The trace's signature takes these by value.
// NOLINTNEXTLINE(performance-unnecessary-value-param)
void RadioWatch::OnDecoded(Ptr<const Packet> frame, uint16_t /*frequency*/, WifiTxVector /*vector*/,
                           MpduInfo mpdu, SignalNoiseDbm /*levels*/, uint16_t /*station*/) {
  if (!m_node.Senses(backhop::v1::SENSE_OVERHEARING)) {
    return;
  }
  Ptr<Packet> body = frame->Copy();
  if (mpdu.type != NORMAL_MPDU) {
    AmpduSubframeHeader delimiter;
    body->RemoveHeader(delimiter);
    body = body->CreateFragment(0, delimiter.GetLength());
  }
  WifiMacHeader header;
  body->RemoveHeader(header);
  const uint64_t sender = MacNumber(header.GetAddr2());
  const uint64_t nextHop = MacNumber(header.GetAddr1()) & ~backhop::kGroupBit;
  if (!header.HasData() || header.GetAddr1().IsBroadcast() || nextHop == m_ownMac) {
    return;
  }
  if (header.IsMoreFragments() || header.GetFragmentNumber() != 0) {
    BackhopAgent::Get()->Note("a packet that the MAC sends in fragments is not overheard");
    return;
  }
  body->RemoveAtEnd(WIFI_MAC_FCS_LENGTH);
  const backhop::Node::Overheard overheard{sender, nextHop, SignalDbm(sender)};
  if (header.IsQosData() && header.IsQosAmsdu()) {
    for (const auto& [msdu, subframe] : MsduAggregator::Deaggregate(body)) {
      OverhearMsdu(overheard, msdu->Copy());
    }
  } else {
    OverhearMsdu(overheard, body);
  }
}

void RadioWatch::OverhearMsdu(const backhop::Node::Overheard& frame, Ptr<Packet> msdu) const {
  LlcSnapHeader llc;
  msdu->RemoveHeader(llc);
  if (llc.GetType() != Ipv4L3Protocol::PROT_NUMBER && llc.GetType() != IpTap::kPrivateEtherType) {
    return;
  }
  Ipv4Header header;
  msdu->RemoveHeader(header);
  if (!header.GetDestination().IsMulticast()) {
    // Wi-Fi pads nothing, so all that follows the datagram is attached.
    std::string attached = TakeAttached(*msdu, header.GetPayloadSize(), msdu->GetSize());
    m_overhear(frame, {header, msdu}, std::move(attached));
  }
}

}  // namespace ns3::backhop_internal
