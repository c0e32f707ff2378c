#include "runner/wavelan.h"

#include <algorithm>
#include <cmath>

#include "inet/common/ProtocolTag_m.h"
#include "inet/linklayer/ieee80211/mac/Ieee80211Frame_m.h"
#include "inet/networklayer/common/NetworkInterface.h"
#include "inet/physicallayer/wireless/common/contract/packetlevel/SignalTag_m.h"
#include "inet/physicallayer/wireless/ieee80211/packetlevel/Ieee80211Tag_m.h"
#include "model/inet-versions.h"

#if INET_VERSION < 0x0406
#include "inet/physicallayer/wireless/ieee80211/packetlevel/Ieee80211ScalarTransmission.h"
#else
#include "inet/physicallayer/wireless/common/analogmodel/scalar/ScalarTransmissionAnalogModel.h"
#include "inet/physicallayer/wireless/ieee80211/packetlevel/Ieee80211Transmission.h"
#endif

namespace backhop::omnet {
namespace {

double DbmToWatts(double dbm) { return std::pow(10, dbm / 10) / 1000; }

/** The whole object, whose type is known. A checked cast from INET's virtual bases is slow. */
template <typename Whole, typename Base>
const Whole& As(const Base& base) {
  return *static_cast<const Whole*>(dynamic_cast<const void*>(&base));
}

using WifiTransmission = phy::BACKHOP_INET(Ieee80211ScalarTransmission, Ieee80211Transmission);

inet::W PowerOf(const phy::ITransmission& sent) {
  return BACKHOP_INET(As<WifiTransmission>(sent),
                      As<phy::ScalarTransmissionAnalogModel>(*sent.getAnalogModel()))
      .getPower();
}

}  // namespace

void WaveLanPathLoss::initialize() {
  m_frequencyHz = par("frequency");
  m_antennaHeightMetres = par("antennaHeight");
}

// The two laws meet at the crossover distance, and on either side of it the worse one holds.
double WaveLanPathLoss::computePathLoss(inet::mps speed, inet::Hz /*channel*/,
                                        inet::m distance) const {
  const double freeSpace = speed.get() / m_frequencyHz / (4 * M_PI * distance.get());
  const double heights = m_antennaHeightMetres / distance.get();
  const double amplitude = std::min({1.0, freeSpace, heights * heights});
  return amplitude * amplitude;
}

void WaveLanRx::DeferUntil(omnetpp::simtime_t end) {
  Enter_Method_Silent();
  setOrExtendNav(end - omnetpp::simTime());
}

void WaveLanRadio::Tune(const v1::RadioPlan& radio, const v1::NodePlan& node,
                        double carrierSenseDbm) {
  m_rx = omnetpp::check_and_cast<WaveLanRx*>(getModuleByPath("^.mac.rx"));
  m_address = inet::getContainingNicModule(this)->getMacAddress();
  m_frequencyHz = radio.frequency_hz();
  m_transmitWatts = DbmToWatts(node.transmit_dbm());
  m_senseWatts = DbmToWatts(carrierSenseDbm);
  m_receiveWatts = DbmToWatts(node.receive_dbm());
  m_unicastWatts = DbmToWatts(node.receive_dbm() + radio.unicast_margin_db());
  m_captureRatio = std::pow(10, radio.capture_db() / 10);
  m_lock = Lock(m_captureRatio, omnetpp::SimTime(1, omnetpp::SIMTIME_US));
  SetPowered(true);
}

void WaveLanRadio::Shadow(const WaveLanRadio& sender, double lossDb) {
  m_gains[sender.getId()] = std::pow(10, -lossDb / 10);
}

void WaveLanRadio::SetPowered(bool powered) {
  m_powered = powered;
  m_spoiled = m_spoiled || !powered;
  setPower(inet::W(powered ? m_transmitWatts : 0));
}

double WaveLanRadio::WattsOf(const phy::ITransmission& transmission) const {
  const inet::Coord& here = medium->getArrival(this, &transmission)->getStartPosition();
  const inet::m distance(here.distance(transmission.getStartPosition()));
  const double gain = medium->getPathLoss()->computePathLoss(
      medium->getPropagation()->getPropagationSpeed(), inet::Hz(m_frequencyHz), distance);
  const auto own =
      m_gains.find(transmission.BACKHOP_INET(getTransmitterId, getTransmitterRadioId)());
  // INET's log-distance model has no least distance.
  return PowerOf(transmission).get() * std::min(1.0, gain) *
         (own != m_gains.end() ? own->second : 1);
}

bool WaveLanRadio::Senses(const phy::ITransmission& transmission) const {
  return WattsOf(transmission) >= m_senseWatts;
}

void WaveLanRadio::startTransmission(inet::Packet* frame, phy::IRadioSignal::SignalPart part) {
  Ieee80211Radio::startTransmission(frame, part);
  m_lock.TransmitUntil(transmissionTimer->getArrivalTime());
}

WaveLanRadio::Lock::Signal WaveLanRadio::Describe(const phy::WirelessSignal& signal) const {
  const phy::ITransmission& transmission = *signal.getTransmission();
  Lock::Signal described{omnetpp::simTime(), signal.getArrival()->getEndTime(),
                         WattsOf(transmission)};
  if (described.watts >= m_receiveWatts) {
    const inet::Packet& frame = *transmission.getPacket();
    const auto header = frame.peekDataAt<inet::ieee80211::Ieee80211MacHeader>(
        peekIeee80211PhyHeaderAtFront(&frame)->getChunkLength());
    const inet::MacAddress& receiver = header->getReceiverAddress();
    described.decodable = described.watts >= m_unicastWatts ||
                          header->getType() != inet::ieee80211::ST_DATA || receiver.isBroadcast();
    described.rtsForUs = header->getType() == inet::ieee80211::ST_RTS && receiver == m_address;
  }
  return described;
}

// The lock sees the signals that come later. This holds a frame to the same ratio against those
// that are already there.
bool WaveLanRadio::StandsOut(const Lock::Signal& signal) {
  const auto ended = [&signal](const Lock::Signal& other) { return other.end <= signal.start; };
  m_signals.erase(std::remove_if(m_signals.begin(), m_signals.end(), ended), m_signals.end());
  double others = 0;
  for (const Lock::Signal& other : m_signals) {
    others += other.watts;
  }
  m_signals.push_back(signal);
  return signal.watts >= others * m_captureRatio;
}

void WaveLanRadio::startReception(omnetpp::cMessage* timer, phy::IRadioSignal::SignalPart part) {
#if INET_VERSION >= 0x0406
  allReceptionTimers.clear();  // This class deletes its timers, and INET's list would only grow.
#endif
  if (!m_powered) {
    delete timer;
    return;
  }
  const Lock::Signal signal = Describe(*static_cast<phy::WirelessSignal*>(timer->getControlInfo()));
  const Lock::Verdict verdict = m_lock.Admit(signal);
  m_spoiled = m_spoiled || verdict.spoil;
  if (StandsOut(signal) && verdict.decode && isReceiverMode(radioMode)) {
    receptionTimer = timer;
    m_spoiled = false;
  }
  if (verdict.deferUntil) {
    m_rx->DeferUntil(*verdict.deferUntil);
  }
  timer->setKind(part);
  scheduleAt(signal.end, timer);
  updateTransceiverState();
  updateTransceiverPart();
}

bool WaveLanRadio::isListeningPossible() const {
  return std::any_of(m_signals.begin(), m_signals.end(),
                     [](const Lock::Signal& signal) { return signal.end > omnetpp::simTime(); });
}

void WaveLanRadio::endReception(omnetpp::cMessage* timer) {
  if (timer == receptionTimer) {
    const phy::ITransmission& transmission = *getReceptionInProgress();
    const inet::Packet& sent = *transmission.getPacket();
    inet::Packet* frame = sent.dup();
    frame->clearTags();
    frame->addTag<inet::PacketProtocolTag>()->setProtocol(
        sent.getTag<inet::PacketProtocolTag>()->getProtocol());
    frame->addTag<phy::Ieee80211ModeInd>()->setMode(As<WifiTransmission>(transmission).getMode());
    frame->addTag<inet::SignalPowerInd>()->setPower(inet::W(WattsOf(transmission)));
    frame->setBitError(m_spoiled);
    decapsulate(frame);
    sendUp(frame);
    receptionTimer = nullptr;
  }
  delete timer;
  updateTransceiverState();
  updateTransceiverPart();
}

// INET would also index it for each radio, for the sake of a receiver that is not used.
void WaveLanMedium::addTransmission(const phy::IRadio* sender,
                                    const phy::ITransmission* transmission) {
  Enter_Method_Silent();
  communicationCache->addTransmission(transmission);
  omnetpp::simtime_t gone = transmission->getEndTime();
  communicationCache->mapRadios([&](const phy::IRadio* radio) {
    if (radio != sender) {
      const phy::IArrival* arrival =
          propagation->computeArrival(transmission, radio->getAntenna()->getMobility());
      communicationCache->setCachedArrival(radio, transmission, arrival);
      gone = std::max(gone, arrival->getEndTime());
    }
  });
  gone += omnetpp::SimTime(1, omnetpp::SIMTIME_NS);
  communicationCache->setCachedInterferenceEndTime(transmission, gone);
  if (!removeNonInterferingTransmissionsTimer->isScheduled()) {
    scheduleAt(gone, removeNonInterferingTransmissionsTimer);
  }
}

phy::IWirelessSignal* WaveLanMedium::createReceiverSignal(const phy::ITransmission* transmission) {
  auto* signal = new phy::WirelessSignal(transmission);
  signal->setDuration(transmission->getDuration());
  return signal;
}

bool WaveLanMedium::isPotentialReceiver(const phy::IRadio* radio,
                                        const phy::ITransmission* transmission) const {
  return As<WaveLanRadio>(*radio).Senses(*transmission);
}

}  // namespace backhop::omnet
