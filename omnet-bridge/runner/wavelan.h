#ifndef BACKHOP_OMNET_RUNNER_WAVELAN_H
#define BACKHOP_OMNET_RUNNER_WAVELAN_H

#include <map>
#include <vector>

#include "backhop/v1/run.pb.h"
#include "inet/linklayer/ieee80211/mac/Rx.h"
#include "inet/physicallayer/wireless/common/base/packetlevel/PathLossBase.h"
#include "inet/physicallayer/wireless/common/medium/RadioMedium.h"
#include "inet/physicallayer/wireless/ieee80211/packetlevel/Ieee80211Radio.h"
#include "radio/wavelan-lock.h"

namespace backhop::omnet {

namespace phy = inet::physicallayer;

/** Two-ray ground. INET's needs a ground module, and a frequency that 802.11 has a channel for. */
class WaveLanPathLoss : public phy::PathLossBase {
 public:
  double computePathLoss(inet::mps speed, inet::Hz channel, inet::m distance) const override;
  using PathLossBase::computePathLoss;
  inet::m computeRange(inet::mps, inet::Hz, double) const override { return inet::m(NAN); }

 protected:
  void initialize() override;

 private:
  double m_frequencyHz = 0;
  double m_antennaHeightMetres = 0;
};

/** The MAC's view of the medium. */
class WaveLanRx : public inet::ieee80211::Rx {
 public:
  void DeferUntil(omnetpp::simtime_t end);
  /** INET sets a station's NAV from its own frames, and so sits out an RTS that got no answer. */
  void frameTransmitted(omnetpp::simtime_t /*durationField*/) override {}
};

/**
 * INET's radio, with WaveLanLock in place of its receiver. INET's error rates leave out the gain of
 * DSSS's spreading, and would lose most frames that are 10 dB above another.
 */
class WaveLanRadio : public phy::Ieee80211Radio {
 public:
  /** After the network's initialization. */
  void Tune(const v1::RadioPlan& radio, const v1::NodePlan& node, double carrierSenseDbm);
  /** Takes this much more from all that the sender sends. An infinite loss blocks it. */
  void Shadow(const WaveLanRadio& sender, double lossDb);

  /** A radio without power neither hears nor is heard. Its MAC carries on. */
  void SetPowered(bool powered);
  bool IsPowered() const { return m_powered; }

  /** Whether the signal exists at all for this radio. */
  bool Senses(const phy::ITransmission& transmission) const;

 protected:
  void startTransmission(inet::Packet* frame, phy::IRadioSignal::SignalPart part) override;
  void startReception(omnetpp::cMessage* timer, phy::IRadioSignal::SignalPart part) override;
  void endReception(omnetpp::cMessage* timer) override;
  bool isListeningPossible() const override;

 private:
  using Lock = WaveLanLock<omnetpp::simtime_t>;

  double WattsOf(const phy::ITransmission& transmission) const;
  Lock::Signal Describe(const phy::WirelessSignal& signal) const;
  bool StandsOut(const Lock::Signal& signal);

  WaveLanRx* m_rx = nullptr;
  inet::MacAddress m_address;
  double m_transmitWatts = 0;
  double m_senseWatts = 0;
  double m_receiveWatts = 0;
  double m_unicastWatts = 0;
  double m_captureRatio = 1;
  double m_frequencyHz = 0;
  /** As ratios, by the sending radio, where they are not 1. */
  std::map<int, double> m_gains;
  bool m_powered = true;

  Lock m_lock;
  /** Those on the air, and some that have ended since the last began. */
  std::vector<Lock::Signal> m_signals;
  bool m_spoiled = false;
};

/** Brings a signal to the radios that sense it. They work out the interference themselves. */
class WaveLanMedium : public phy::RadioMedium {
 protected:
  void addTransmission(const phy::IRadio* sender, const phy::ITransmission* transmission) override;
  bool isPotentialReceiver(const phy::IRadio* radio,
                           const phy::ITransmission* transmission) const override;
  /** With no copy of the frame, which most radios only sense. */
  phy::IWirelessSignal* createReceiverSignal(const phy::ITransmission* transmission) override;
};

}  // namespace backhop::omnet

#endif  // BACKHOP_OMNET_RUNNER_WAVELAN_H
