#include "indexed-phy.h"

#include <limits>

#include "ns3/boolean.h"
#include "ns3/double.h"
#include "ns3/pointer.h"
#include "ns3/simulator.h"
#include "ns3/wifi-utils.h"

namespace ns3 {
namespace {

class SignalArrival : public EventImpl {
 public:
  SignalArrival(YansWifiPhy& phy, const Ptr<const WifiPpdu>& ppdu, double watts, Time duration)
      : m_phy(phy), m_ppdu(ppdu), m_watts(watts), m_duration(duration) {}

 private:
  void Notify() override {
    if (m_defer) {
      m_defer = false;
      Simulator::ScheduleNow(Ptr<EventImpl>(this));
      return;
    }
    RxPowerWattPerChannelBand power{{m_phy.GetBand(m_phy.GetChannelWidth()), m_watts}};
    m_phy.StartReceivePreamble(m_ppdu, power, m_duration);
  }

  YansWifiPhy& m_phy;
  Ptr<const WifiPpdu> m_ppdu;
  double m_watts;
  Time m_duration;
  bool m_defer = backhop_compat::kChannelDefersReception;
};

}  // namespace

NS_OBJECT_ENSURE_REGISTERED(BackhopIndexedPhy);

TypeId BackhopIndexedPhy::GetTypeId() {
  static TypeId id =
      TypeId("ns3::BackhopIndexedPhy")
          .SetParent<YansWifiPhy>()
          .SetGroupName("Backhop")
          .AddConstructor<BackhopIndexedPhy>()
          .AddAttribute("Indexed", "False sends every frame through ns-3's own channel.",
                        BooleanValue(true), MakeBooleanAccessor(&BackhopIndexedPhy::m_indexed),
                        MakeBooleanChecker())
          .AddAttribute("Reach", "Metres beyond which every signal is below RxSensitivity.",
                        DoubleValue(std::numeric_limits<float>::max()),
                        MakeDoubleAccessor(&BackhopIndexedPhy::m_reach),
                        MakeDoubleChecker<double>(0));
  return id;
}

void BackhopIndexedPhy::DoDispose() {
  m_index = nullptr;
  m_loss = nullptr;
  m_delay = nullptr;
  YansWifiPhy::DoDispose();
}

double BackhopIndexedPhy::GetReach(double /*transmitDbm*/, bool /*flat*/) const { return m_reach; }

void BackhopIndexedPhy::BindToChannel() {
  Ptr<YansWifiChannel> channel = DynamicCast<YansWifiChannel>(GetChannel());
  m_index = BackhopNeighbourIndex::Of(channel);
  PointerValue model;
  channel->GetAttribute("PropagationLossModel", model);
  m_loss = model.Get<PropagationLossModel>();
  channel->GetAttribute("PropagationDelayModel", model);
  m_delay = model.Get<PropagationDelayModel>();
}

// The same arithmetic, in the same order of radios, as YansWifiChannel's Send and Receive.
void BackhopIndexedPhy::StartTx(BACKHOP_START_TX_PARAMETERS) {
  if (!m_indexed) {
    YansWifiPhy::StartTx(BACKHOP_START_TX_ARGUMENTS);
    return;
  }
  if (!m_index) {
    BindToChannel();
  }
  double transmitDbm = GetTxPowerForTransmission(ppdu) + GetTxGain();
  double widthDb = RatioToDb(ppdu->GetTxVector().GetChannelWidth() / 20.0);
  Time duration = ppdu->GetTxDuration();
  Ptr<MobilityModel> here = GetMobility();
  uint8_t channelNumber = GetChannelNumber();
  for (const auto* radio : m_index->Around(*this, GetReach(transmitDbm, m_index->IsFlat()))) {
    YansWifiPhy& phy = *radio->phy;
    if (phy.GetChannelNumber() != channelNumber) {
      continue;
    }
    double dbm = m_loss->CalcRxPower(transmitDbm, here, radio->mobility) + phy.GetRxGain();
    if (dbm >= phy.GetRxSensitivity() + widthDb) {
      EventImpl* arrival = new SignalArrival(phy, ppdu, DbmToW(dbm), duration);
      Simulator::ScheduleWithContext(radio->node, m_delay->GetDelay(here, radio->mobility),
                                     arrival);
    }
  }
}

}  // namespace ns3
