// What ns-3 can tell a protocol about its node.
#ifndef BACKHOP_INTERNAL_SENSING_H
#define BACKHOP_INTERNAL_SENSING_H

#include <functional>
#include <optional>
#include <string>
#include <unordered_map>

#include "ns3/node.h"
#include "ns3/wifi-net-device.h"
#include "ns3/wifi-phy.h"
#include "session/node.h"
#include "wire.h"

namespace ns3::backhop_internal {

std::optional<backhop::Motion> MotionOf(const Node& node);

/** Over all the node's energy sources. */
std::optional<double> JoulesOf(const Node& node);

/**
 * Watches a Wi-Fi PHY for the strength of frames, and for those between other stations. It uses
 * traces alone: a promiscuous MAC would change what the rest of a user's program sees.
 */
class RadioWatch {
 public:
  /** Gets an IP datagram, and the protocol's header that came with it. */
  using Overhear = std::function<void(const backhop::Node::Overheard& frame, const IpPacket& packet,
                                      std::string attached)>;

  RadioWatch(Ptr<WifiNetDevice> device, const backhop::Node& node, Overhear overhear);
  RadioWatch(const RadioWatch&) = delete;
  RadioWatch& operator=(const RadioWatch&) = delete;
  ~RadioWatch();

  /** Of the last frame from this MAC address, if the node asks for it. */
  std::optional<double> SignalDbm(uint64_t senderMac) const;

 private:
  void OnRxBegin(Ptr<const Packet> frame, RxPowerWattPerChannelBand power);
  void OnDecoded(Ptr<const Packet> frame, uint16_t frequency, WifiTxVector vector, MpduInfo mpdu,
                 SignalNoiseDbm levels, uint16_t station);
  void OverhearMsdu(const backhop::Node::Overheard& frame, Ptr<Packet> msdu) const;

  Ptr<WifiPhy> m_phy;
  uint64_t m_ownMac;
  const backhop::Node& m_node;
  Overhear m_overhear;
  std::unordered_map<uint64_t, double> m_watts;
};

}  // namespace ns3::backhop_internal

#endif  // BACKHOP_INTERNAL_SENSING_H
