#include "runner/radios.h"

#include "ns3/boolean.h"
#include "ns3/config.h"
#include "ns3/double.h"
#include "ns3/wifi-utils.h"
#include "run/link-budget.h"
#include "run/plan.h"
#include "runner/standard-phy.h"

namespace backhop::run {
namespace {

using LossModel = ns3::Ptr<ns3::PropagationLossModel>;
using ns3::DoubleValue;
using ns3::backhop_internal::TunedPhy;

LossModel DistanceLoss(const v1::RadioPlan& radio) {
  if (radio.loss_exponent() == 0) {
    return ns3::CreateObjectWithAttributes<ns3::TwoRayGroundPropagationLossModel>(
        "Frequency", DoubleValue(radio.frequency_hz()), "HeightAboveZ",
        DoubleValue(radio.antenna_height_m()));
  }
  return ns3::CreateObjectWithAttributes<ns3::LogDistancePropagationLossModel>(
      "Exponent", DoubleValue(radio.loss_exponent()), "ReferenceDistance", DoubleValue(1),
      "ReferenceLoss", DoubleValue(ns3::RatioToDb(FreeSpaceLossAtOneMetre(radio))));
}

/** Null if no direction has a loss of its own. */
LossModel LossByDirection(const v1::RunPlan& plan, const ns3::NodeContainer& nodes) {
  if (plan.radio().blocked().empty() && plan.nodes(0).shadowing_db().empty()) {
    return nullptr;
  }
  const auto matrix = ns3::CreateObject<ns3::MatrixPropagationLossModel>();
  matrix->SetDefaultLoss(0);
  const auto set = [&](uint32_t from, uint32_t to, double lossDb) {
    matrix->SetLoss(nodes.Get(from)->GetObject<ns3::MobilityModel>(),
                    nodes.Get(to)->GetObject<ns3::MobilityModel>(), lossDb, /*symmetric=*/false);
  };
  for (int from = 0; from < plan.nodes_size(); ++from) {
    for (int to = 0; to < plan.nodes(from).shadowing_db_size(); ++to) {
      set(from, to, plan.nodes(from).shadowing_db(to));
    }
  }
  constexpr double kWallDb = 1000;
  for (const v1::BlockedLink& link : plan.radio().blocked()) {
    set(link.from(), link.to(), kWallDb);
  }
  return matrix;
}

/** Null if there is none. */
LossModel Fading(const v1::RadioPlan& radio) {
  if (radio.nakagami_m() == 0) {
    return nullptr;
  }
  const DoubleValue m(radio.nakagami_m());
  const auto fading =
      ns3::CreateObjectWithAttributes<ns3::NakagamiPropagationLossModel>("m0", m, "m1", m, "m2", m);
  // Beyond all that the radios and the protocols take.
  constexpr int64_t kFadingStream = int64_t{1} << 40;
  fading->AssignStreams(kFadingStream);
  return fading;
}

LossModel WholeLoss(const v1::RunPlan& plan, const ns3::NodeContainer& nodes) {
  const LossModel first = DistanceLoss(plan.radio());
  LossModel last = first;
  for (const LossModel& next : {LossByDirection(plan, nodes), Fading(plan.radio())}) {
    if (next) {
      last->SetNext(next);
      last = next;
    }
  }
  return first;
}

void TuneRadio(TunedPhy& phy, const v1::RadioPlan& radio, const v1::NodePlan& node) {
  phy.SetTransmitDbm(node.transmit_dbm());
  phy.SetReceiveDbm(node.receive_dbm());
  // A long range under a steep loss takes more power than ns-3 otherwise sends.
  phy.SetAttribute("PowerDensityLimit", DoubleValue(1000));
  const double floorDbm = phy.GetRxSensitivity() + ns3::RatioToDb(phy.GetChannelWidth() / 20.0);
  phy.DescribeChannel(FurthestMetres(radio, node, floorDbm), radio.nakagami_m() == 0);
}

}  // namespace

ns3::BackhopWaveLanProfile WaveLanProfileOf(const v1::RunPlan& plan) {
  const v1::RadioPlan& radio = plan.radio();
  ns3::BackhopWaveLanProfile profile;
  profile.frequencyHz = radio.frequency_hz();
  profile.antennaHeightMetres = radio.antenna_height_m();
  profile.carrierSenseDbm = CarrierSenseDbm(plan);
  profile.captureDb = radio.capture_db();
  profile.unicastMarginDb = radio.unicast_margin_db();
  profile.unicastBps = radio.unicast_bps();
  profile.broadcastBps = radio.broadcast_bps();
  profile.controlBps = radio.control_bps();
  profile.rtsCts = radio.rts_cts();
  profile.queuePackets = radio.queue_packets();
  return profile;
}

ns3::NetDeviceContainer InstallRadios(const v1::RunPlan& plan, const ns3::NodeContainer& nodes) {
  ns3::Config::SetDefault("ns3::BackhopIndexedPhy::Accelerated",
                          ns3::BooleanValue(!plan.stock_engine()));
  ns3::NetDeviceContainer devices =
      plan.radio().standard() == v1::RadioPlan::WAVELAN
          ? ns3::BackhopWaveLanHelper(WaveLanProfileOf(plan)).Install(nodes)
          : ns3::backhop_internal::StandardPhy::InstallAll(plan, nodes);
  ns3::DynamicCast<ns3::YansWifiChannel>(devices.Get(0)->GetChannel())
      ->SetPropagationLossModel(WholeLoss(plan, nodes));
  for (int i = 0; i < plan.nodes_size(); ++i) {
    TuneRadio(*TunedPhy::Of(devices.Get(i)), plan.radio(), plan.nodes(i));
  }
  return devices;
}

}  // namespace backhop::run
