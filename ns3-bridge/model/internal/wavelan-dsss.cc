#include "wavelan-dsss.h"

namespace ns3::backhop_internal {
namespace {

class CollisionErrorModel : public ErrorModel {
  bool DoCorrupt(Ptr<Packet> /*packet*/) override { return true; }
  void DoReset() override {}
};

}  // namespace

WaveLanDsss::WaveLanDsss(IndexedPhy* phy, InterferenceHelper* interference,
                         const BackhopWaveLanProfile& profile)
    : m_phy(*phy), m_interference(*interference), m_collision(CreateObject<CollisionErrorModel>()) {
  // An ad hoc MAC makes every listed mode a basic rate, and answers at the fastest basic rate that
  // the frame's own allows. Listing no faster one keeps CTS and ACK at the control rate.
  m_modeList = {GetDsssRate(profile.controlBps)};
  if (profile.unicastBps < profile.controlBps) {
    m_modeList.push_front(GetDsssRate(profile.unicastBps));
  }
}

void WaveLanDsss::StartReceivePreamble(Ptr<const WifiPpdu> ppdu, RxPowerWattPerChannelBand& power,
                                       Time duration) {
  m_phy.Receive(ppdu, power.begin()->second, duration);
}

void WaveLanDsss::Decode(const Ptr<const WifiPpdu>& ppdu, double watts, const Time& duration) {
  if (m_spoiled) {
    m_spoiled = false;
    m_phy.SetPostReceptionErrorModel(nullptr);
  }
  RxPowerWattPerChannelBand power = InYansBand(m_phy, watts);
  DsssPhy::StartReceivePreamble(ppdu, power, duration);
}

void WaveLanDsss::AddNoise(const Ptr<const WifiPpdu>& ppdu, double watts, const Time& duration) {
  AddInterference(ppdu, watts, duration);
  SwitchMaybeToCcaBusy(nullptr);
}

void WaveLanDsss::AddInterference(const Ptr<const WifiPpdu>& ppdu, double watts,
                                  const Time& duration) {
  RxPowerWattPerChannelBand power = InYansBand(m_phy, watts);
  backhop_compat::AddInterference(m_interference, ppdu, duration, power);
}

void WaveLanDsss::Spoil() {
  m_spoiled = true;
  m_phy.SetPostReceptionErrorModel(m_collision);
}

}  // namespace ns3::backhop_internal
