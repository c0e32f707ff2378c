#ifndef BACKHOP_WAVELAN_HELPER_H
#define BACKHOP_WAVELAN_HELPER_H

#include "ns3/backhop-wavelan-profile.h"
#include "ns3/net-device-container.h"
#include "ns3/node-container.h"
#include "ns3/propagation-loss-model.h"
#include "ns3/yans-wifi-channel.h"

namespace ns3 {

/**
 * Installs ad hoc 802.11b radios that behave as ns-2's WaveLAN, all on one channel.
 *
 *     BackhopWaveLanHelper radio;
 *     NetDeviceContainer devices = radio.Install(nodes);
 *     stack.Install(nodes);
 *     addresses.Assign(devices);
 *     radio.PrepareNativeRouting(devices);  // only for ns-3's own protocols
 */
class BackhopWaveLanHelper {
 public:
  explicit BackhopWaveLanHelper(const BackhopWaveLanProfile& profile = {});

  const BackhopWaveLanProfile& GetProfile() const { return m_profile; }

  NetDeviceContainer Install(const NodeContainer& nodes) const;

  /** Fixes the devices' random streams, and returns how many it took. */
  static int64_t AssignStreams(const NetDeviceContainer& devices, int64_t stream);

  /** Sets the device's power so that it is heard to this distance and no further. */
  void SetRange(Ptr<NetDevice> device, double metres) const;
  static void SetTransmitDbm(Ptr<NetDevice> device, double dbm);
  /** Sets the weakest frame that the device decodes, which is never below carrier sense. */
  static void SetReceiveDbm(Ptr<NetDevice> device, double dbm);

  /** Without power a radio neither hears nor is heard. */
  static void SetPowered(Ptr<NetDevice> device, bool powered);

  /** Lets no signal pass in this one direction. Both nodes need their mobility model by now. */
  void Block(Ptr<Node> from, Ptr<Node> to);

  /**
   * Gives nodes with ns-3's own routing what Backhop nodes have: the interface queue, and every
   * neighbour's MAC address without ARP. Call it once the devices have their IPv4 addresses.
   */
  void PrepareNativeRouting(const NetDeviceContainer& devices) const;

 private:
  BackhopWaveLanProfile m_profile;
  Ptr<YansWifiChannel> m_channel;
  Ptr<PropagationLossModel> m_loss;
  Ptr<MatrixPropagationLossModel> m_blocks;
};

}  // namespace ns3

#endif  // BACKHOP_WAVELAN_HELPER_H
