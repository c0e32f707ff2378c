// Everything that differs between the supported versions of ns-3, 3.37 to 3.48.
#ifndef BACKHOP_COMPAT_H
#define BACKHOP_COMPAT_H

#include <memory>
#include <type_traits>

#include "ns3/block-ack-manager.h"
#include "ns3/interference-helper.h"
#include "ns3/ipv4-routing-protocol.h"
#include "ns3/qos-txop.h"
#include "ns3/simulator.h"
#include "ns3/wifi-mac.h"
#include "ns3/wifi-ppdu.h"

// A source tree has no version header unless asked to, so there the module's build defines this.
#ifndef BACKHOP_NS3_MINOR
#include "ns3/version-defines.h"
#define BACKHOP_NS3_MINOR NS3_VERSION_MINOR
#endif

// The parameters of WifiPhy::StartTx, and the same as arguments.
#if BACKHOP_NS3_MINOR >= 38
#define BACKHOP_START_TX_PARAMETERS Ptr<const WifiPpdu> ppdu
#define BACKHOP_START_TX_ARGUMENTS ppdu
#else
#define BACKHOP_START_TX_PARAMETERS Ptr<const WifiPpdu> ppdu, const WifiTxVector &txVector
#define BACKHOP_START_TX_ARGUMENTS ppdu, txVector
#endif

// WifiPhyHelper's factories.
#if BACKHOP_NS3_MINOR >= 40
#define BACKHOP_PHY_FACTORIES m_phys
#else
#define BACKHOP_PHY_FACTORIES m_phy
#endif

// LeanDsss follows the steps of this version's PhyEntity. The others run their own.
#define BACKHOP_HAS_LEAN_DSSS (BACKHOP_NS3_MINOR == 37)

namespace ns3::backhop_compat {

/** How RouteInput takes its callbacks: by value until 3.38, then by reference. */
template <typename Callback>
using RouteInputCallback = std::conditional_t<(BACKHOP_NS3_MINOR < 39), Callback, const Callback&>;

/** Before 3.44 an unanswered RTS is repeated until its frame expires. */
constexpr bool kRtsHasRetryLimit = BACKHOP_NS3_MINOR >= 44;

/** Whether YansWifiChannel starts a reception after the other events of the same instant. */
constexpr bool kChannelDefersReception = BACKHOP_NS3_MINOR >= 48;

/** A PHY entity, held as WifiPhy holds them. */
template <typename Entity, typename... Arguments>
auto MakePhyEntity(Arguments... arguments) {
#if BACKHOP_NS3_MINOR >= 46
  return std::make_shared<Entity>(arguments...);
#else
  return Create<Entity>(arguments...);
#endif
}

/**
 * A transmission that cuts a reception short during its header can leave ns-3.37's record of
 * interference open, and the next frame is then judged against a stale level of noise.
 */
inline void AbandonReception([[maybe_unused]] InterferenceHelper& interference) {
#if BACKHOP_NS3_MINOR == 37
  interference.NotifyRxEnd(Simulator::Now());
#endif
}

/**
 * Under a Block Ack agreement, ns-3.48 holds each frame for a station that has gone until it
 * expires, and fills the air with Block Ack requests meanwhile. The next frame makes a new
 * agreement.
 */
inline void EndBlockAckAgreement([[maybe_unused]] WifiMac& mac,
                                 [[maybe_unused]] Mac48Address recipient,
                                 [[maybe_unused]] uint8_t tid) {
#if BACKHOP_NS3_MINOR >= 48
  if (mac.GetQosSupported() && mac.GetBaAgreementEstablishedAsOriginator(recipient, tid)) {
    const Ptr<BlockAckManager> manager = mac.GetQosTxop(tid)->GetBaManager();
    manager->RemoveFromSendBarIfDataQueuedList(recipient, tid);
    manager->DestroyOriginatorAgreement(recipient, tid, std::nullopt);
  }
#endif
}

inline double WattsOf(const Event& signal) {
#if BACKHOP_NS3_MINOR >= 43
  return signal.GetRxPower();
#else
  return signal.GetRxPowerW();
#endif
}

inline void AddInterference(InterferenceHelper& interference, const Ptr<const WifiPpdu>& ppdu,
                            const Time& duration, RxPowerWattPerChannelBand& power) {
#if BACKHOP_NS3_MINOR >= 42
  interference.Add(ppdu, duration, power, WHOLE_WIFI_SPECTRUM);
#elif BACKHOP_NS3_MINOR >= 40
  interference.Add(ppdu, duration, power);
#else
  interference.Add(ppdu, ppdu->GetTxVector(), duration, power);
#endif
}

}  // namespace ns3::backhop_compat

#endif  // BACKHOP_COMPAT_H
