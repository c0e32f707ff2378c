#include "model/sensing.h"

#include <cmath>
#include <memory>
#include <utility>

#include "inet/mobility/contract/IMobility.h"
#include "inet/physicallayer/wireless/common/contract/packetlevel/SignalTag_m.h"
#include "inet/power/contract/IEpEnergyStorage.h"

namespace backhop::omnet {
namespace {

/** An MSDU starts with one chunk of LLC, whichever kind the interface uses. */
void AddIfIpv4(const inet::Ptr<const inet::Chunk>& msdu, std::vector<PacketPtr>& datagrams) {
  auto packet = std::make_unique<inet::Packet>("overheard", msdu);
  packet->popAtFront();
  if (packet->getDataLength() > inet::b(0) &&
      dynamic_cast<const inet::Ipv4Header*>(packet->peekAtFront().get()) != nullptr) {
    datagrams.push_back(std::move(packet));
  }
}

}  // namespace

std::optional<Motion> MotionOf(const omnetpp::cModule& host) {
  auto* mobility = dynamic_cast<inet::IMobility*>(host.getSubmodule("mobility"));
  if (mobility == nullptr) {
    return std::nullopt;
  }
  const inet::Coord at = mobility->getCurrentPosition();
  const inet::Coord velocity = mobility->getCurrentVelocity();
  return Motion{{at.x, at.y, at.z}, {velocity.x, velocity.y, velocity.z}};
}

std::optional<double> JoulesOf(const omnetpp::cModule& host) {
  omnetpp::cModule* module = host.getSubmodule("energyStorage");
  const auto* storage = dynamic_cast<inet::power::IEpEnergyStorage*>(module);
  if (storage == nullptr) {
    return std::nullopt;
  }
  const omnetpp::cContextSwitcher context(module);
  return storage->getResidualEnergyCapacity().get();
}

std::optional<double> SignalDbmOf(const inet::Packet& frame) {
  const auto tag = frame.findTag<inet::SignalPowerInd>();
  if (tag == nullptr || !(tag->getPower().get() > 0)) {
    return std::nullopt;
  }
  return 10 * std::log10(tag->getPower().get()) + 30;
}

std::vector<PacketPtr> DatagramsIn(const inet::Packet& frame) {
  namespace mac = inet::ieee80211;
  const inet::B fcs(4);
  const PacketPtr body(frame.dup());
  const auto header = body->popAtFront<mac::Ieee80211DataHeader>();
  body->popAtBack<mac::Ieee80211MacTrailer>(fcs);
  std::vector<PacketPtr> datagrams;
  if (!header->getAMsduPresent()) {
    AddIfIpv4(body->peekData(), datagrams);
    return datagrams;
  }
  // IEEE 802.11, A-MSDU format: each subframe starts at a multiple of four bytes.
  const inet::b start = body->getFrontOffset();
  while (body->getDataLength() > inet::b(0)) {
    const int64_t used = inet::B(body->getFrontOffset() - start).get();
    body->setFrontOffset(start + inet::B((used + 3) / 4 * 4));
    const inet::B length(body->popAtFront<mac::Ieee80211MsduSubframeHeader>()->getLength());
    AddIfIpv4(body->popAtFront(length), datagrams);
  }
  return datagrams;
}

}  // namespace backhop::omnet
