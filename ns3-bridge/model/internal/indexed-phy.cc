#include "indexed-phy.h"

#include <algorithm>
#include <limits>

#include "ns3/boolean.h"
#include "ns3/double.h"
#include "ns3/pointer.h"
#include "ns3/simulator.h"
#include "ns3/wifi-utils.h"

namespace ns3::backhop_internal {
namespace {

void StartReception(YansWifiPhy& phy, const Ptr<const WifiPpdu>& ppdu, double watts,
                    const Time& duration) {
  RxPowerWattPerChannelBand power = InYansBand(phy, watts);
  phy.StartReceivePreamble(ppdu, power, duration);
}

}  // namespace

class IndexedPhy::Arrival : public EventImpl {
 public:
  Arrival(const Link& link, const Ptr<const WifiPpdu>& ppdu, const Time& duration)
      : m_phy(link.phy),
        m_indexed(link.indexed),
        m_ppdu(ppdu),
        m_watts(link.watts),
        m_duration(duration) {}

 private:
  void Notify() override {
    if (m_defer) {
      m_defer = false;
      Simulator::ScheduleNow(Ptr<EventImpl>(this));
    } else if (m_indexed != nullptr) {
      m_indexed->Receive(m_ppdu, m_watts, m_duration);
    } else {
      StartReception(*m_phy, m_ppdu, m_watts, m_duration);
    }
  }

  YansWifiPhy* m_phy;
  IndexedPhy* m_indexed;
  Ptr<const WifiPpdu> m_ppdu;
  double m_watts;
  Time m_duration;
  bool m_defer = backhop_compat::kChannelDefersReception;
};

NS_OBJECT_ENSURE_REGISTERED(IndexedPhy);

TypeId IndexedPhy::GetTypeId() {
  static const TypeId id =
      TypeId("ns3::BackhopIndexedPhy")
          .SetParent<YansWifiPhy>()
          .SetGroupName("Backhop")
          .AddConstructor<IndexedPhy>()
          .AddAttribute("Accelerated", "False leaves every step to ns-3's own code.",
                        TypeId::ATTR_GET | TypeId::ATTR_CONSTRUCT, BooleanValue(true),
                        MakeBooleanAccessor(&IndexedPhy::m_accelerated), MakeBooleanChecker())
          .AddAttribute("Reach", "Metres beyond which every signal is below RxSensitivity.",
                        DoubleValue(std::numeric_limits<float>::max()),
                        MakeDoubleAccessor(&IndexedPhy::m_reach), MakeDoubleChecker<double>(0));
  return id;
}

void IndexedPhy::DoDispose() {
  m_index = nullptr;
  m_loss = nullptr;
  m_delay = nullptr;
  YansWifiPhy::DoDispose();
}

double IndexedPhy::GetReach(double /*transmitDbm*/, bool /*flat*/) const { return m_reach; }

void IndexedPhy::Receive(const Ptr<const WifiPpdu>& ppdu, double watts, const Time& duration) {
  StartReception(*this, ppdu, watts, duration);
}

void IndexedPhy::BindToChannel() {
  const Ptr<YansWifiChannel> channel = DynamicCast<YansWifiChannel>(GetChannel());
  m_index = NeighbourIndex::Of(channel);
  PointerValue model;
  channel->GetAttribute("PropagationLossModel", model);
  m_loss = model.Get<PropagationLossModel>();
  channel->GetAttribute("PropagationDelayModel", model);
  m_delay = model.Get<PropagationDelayModel>();
}

void IndexedPhy::StartTx(BACKHOP_START_TX_PARAMETERS) {
  if (!m_accelerated) {
    YansWifiPhy::StartTx(BACKHOP_START_TX_ARGUMENTS);
    return;
  }
  if (!m_index) {
    BindToChannel();
  }
  const double transmitDbm = GetTxPowerForTransmission(ppdu) + GetTxGain();
  const uint64_t epoch = HasSteadyChannel() ? m_index->GetRestingEpoch() : 0;
  if (epoch == 0 || epoch != m_linksEpoch || transmitDbm != m_linksDbm) {
    FindLinks(*ppdu, transmitDbm);
    m_linksEpoch = epoch;
    m_linksDbm = transmitDbm;
  }
  const Time duration = ppdu->GetTxDuration();
  for (const Link& link : m_links) {
    EventImpl* arrival = new Arrival(link, ppdu, duration);
    Simulator::ScheduleWithContext(link.node, link.delay, arrival);
  }
}

// The same arithmetic as YansWifiChannel's Send and Receive.
void IndexedPhy::FindLinks(const WifiPpdu& ppdu, double transmitDbm) {
  const double widthDb = RatioToDb(ppdu.GetTxVector().GetChannelWidth() / 20.0);
  const Ptr<MobilityModel> here = GetMobility();
  const uint8_t channelNumber = GetChannelNumber();
  m_links.clear();
  for (const auto* radio : m_index->Around(*this, GetReach(transmitDbm, m_index->IsFlat()))) {
    YansWifiPhy& phy = *radio->phy;
    if (phy.GetChannelNumber() != channelNumber) {
      continue;
    }
    const double dbm = m_loss->CalcRxPower(transmitDbm, here, radio->mobility) + phy.GetRxGain();
    if (dbm >= phy.GetRxSensitivity() + widthDb) {
      m_links.push_back({&phy, radio->indexed, radio->node, DbmToW(dbm),
                         m_delay->GetDelay(here, radio->mobility)});
    }
  }
  // Events that come in order are cheap to queue. Those of one instant keep the channel's order.
  std::stable_sort(m_links.begin(), m_links.end(),
                   [](const Link& a, const Link& b) { return a.delay < b.delay; });
}

}  // namespace ns3::backhop_internal
