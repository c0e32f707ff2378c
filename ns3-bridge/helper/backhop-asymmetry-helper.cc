#include "backhop-asymmetry-helper.h"

#include <limits>
#include <utility>

#include "../model/internal/stop.h"
#include "backhop/v1/run.pb.h"
#include "ns3/backhop-agent.h"
#include "ns3/constant-position-mobility-model.h"
#include "ns3/string.h"
#include "transport/java-call.h"

namespace ns3 {
namespace {

void AddPlace(const Node& node, backhop::v1::AsymmetryRequest& request) {
  const auto mobility = node.GetObject<MobilityModel>();
  if (!mobility) {
    throw backhop::BadInput("install mobility models before an asymmetry model");
  }
  backhop::v1::Waypoint& position = *request.add_positions();
  position.set_x_m(mobility->GetPosition().x);
  position.set_y_m(mobility->GetPosition().y);
  if (!DynamicCast<ConstantPositionMobilityModel>(mobility)) {
    request.set_moving(true);
  }
}

// The models exist once, in Java, so that a program and a scenario mean the same by them.
backhop::v1::AsymmetryResult DrawInJava(const backhop::v1::AsymmetryRequest& request) {
  StringValue jar;
  StringValue javaHome;
  BackhopAgent::Get()->GetAttribute("Jar", jar);
  BackhopAgent::Get()->GetAttribute("JavaHome", javaHome);
  backhop::v1::AsymmetryResult result;
  if (!result.ParseFromString(backhop::CallJava({jar.Get(), javaHome.Get()},
                                                "org/backhop/lab/network/AsymmetryEntry", "draw",
                                                request.SerializeAsString()))) {
    throw backhop::Error("the asymmetry model's answer cannot be read");
  }
  if (!result.error().empty()) {
    throw backhop::BadInput(result.error());
  }
  return result;
}

}  // namespace

BackhopAsymmetryHelper::BackhopAsymmetryHelper(std::string model)
    : m_model(std::move(model)), m_seeds(CreateObject<UniformRandomVariable>()) {}

void BackhopAsymmetryHelper::SetParameter(const std::string& name, const std::string& value) {
  m_parameters[name] = value;
}

void BackhopAsymmetryHelper::SetRange(double metres) {
  if (!(metres > 0)) {
    backhop_internal::Stop(backhop::BadInput("a radio's range must be more than zero"));
  }
  m_rangeMetres = metres;
}

int64_t BackhopAsymmetryHelper::AssignStreams(int64_t stream) {
  m_seeds->SetStream(stream);
  return 1;
}

void BackhopAsymmetryHelper::Install(BackhopWaveLanHelper& radio,
                                     const NetDeviceContainer& devices) const {
  const BackhopWaveLanProfile& profile = radio.GetProfile();
  backhop::v1::AsymmetryRequest request;
  request.set_model(m_model);
  for (const auto& [name, value] : m_parameters) {
    backhop::v1::Setting& setting = *request.add_parameters();
    setting.set_name(name);
    setting.set_value(value);
  }
  request.set_seed(m_seeds->GetInteger(0, std::numeric_limits<uint32_t>::max() - 1));
  request.set_frequency_hz(profile.frequencyHz);
  request.set_antenna_height_m(profile.antennaHeightMetres);
  request.set_receive_dbm(profile.receiveDbm);
  request.set_range_m(m_rangeMetres > 0
                          ? m_rangeMetres
                          : profile.RangeMetres(profile.transmitDbm - profile.receiveDbm));
  const backhop::v1::AsymmetryResult result = backhop_internal::OrStop([&] {
    for (uint32_t i = 0; i < devices.GetN(); ++i) {
      AddPlace(*devices.Get(i)->GetNode(), request);
    }
    return DrawInJava(request);
  });
  for (int i = 0; i < result.nodes_size(); ++i) {
    BackhopWaveLanHelper::SetTransmitDbm(devices.Get(i), result.nodes(i).transmit_dbm());
    BackhopWaveLanHelper::SetReceiveDbm(devices.Get(i), result.nodes(i).receive_dbm());
  }
  for (const backhop::v1::BlockedLink& link : result.blocked()) {
    radio.Block(devices.Get(link.from())->GetNode(), devices.Get(link.to())->GetNode());
  }
}

}  // namespace ns3
