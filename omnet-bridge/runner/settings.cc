#include "runner/settings.h"

#include <algorithm>
#include <regex>

#include "run/plan.h"

namespace backhop::omnet {
namespace {

using std::to_string;

enum class Kind { kFlag, kCount, kTime };

/** INET's AODV also has parameters that name modules, or that it never reads. */
const std::map<std::string, Kind> kAodvKinds = {
    {"activeRouteTimeout", Kind::kTime}, {"allowedHelloLoss", Kind::kCount},
    {"askGratuitousRREP", Kind::kFlag},  {"blacklistTimeout", Kind::kTime},
    {"deletePeriod", Kind::kTime},       {"destinationOnlyFlag", Kind::kFlag},
    {"helloInterval", Kind::kTime},      {"maxJitter", Kind::kTime},
    {"maxPeriodicJitter", Kind::kTime},  {"myRouteTimeout", Kind::kTime},
    {"netDiameter", Kind::kCount},       {"netTraversalTime", Kind::kTime},
    {"nextHopWait", Kind::kTime},        {"nodeTraversalTime", Kind::kTime},
    {"pathDiscoveryTime", Kind::kTime},  {"rerrRatelimit", Kind::kCount},
    {"rreqRatelimit", Kind::kCount},     {"rreqRetries", Kind::kCount},
    {"timeoutBuffer", Kind::kCount},     {"ttlIncrement", Kind::kCount},
    {"ttlStart", Kind::kCount},          {"ttlThreshold", Kind::kCount},
    {"useHelloMessages", Kind::kFlag}};

// NED would take any expression, so a value is held to a plain form first.
std::string AodvValue(const v1::Setting& setting) {
  const auto kind = kAodvKinds.find(setting.name());
  if (kind == kAodvKinds.end()) {
    std::string names;
    for (const auto& [name, itsKind] : kAodvKinds) {
      names += (names.empty() ? "" : ", ") + name;
    }
    throw run::BadInput("inet-aodv has no parameter '" + setting.name() + "'; it has " + names);
  }
  std::string value = setting.value();
  value.erase(std::remove(value.begin(), value.end(), ' '), value.end());
  const auto require = [&](const char* pattern, const char* form) {
    if (value.size() > 20 || !std::regex_match(value, std::regex(pattern))) {
      throw run::BadInput("inet-aodv: " + setting.name() + " must be " + form + ", not '" +
                          setting.value() + "'");
    }
  };
  if (kind->second == Kind::kFlag) {
    require("true|false", "true or false");
  } else if (kind->second == Kind::kCount) {
    require("0|[1-9][0-9]{0,5}", "a whole number");
  } else {
    require(R"((0|[1-9][0-9]{0,5})(\.[0-9]{1,6})?(us|ms|s)?)", "a time such as 1.5s or 500ms");
    // A timer of no length never lets time advance.
    if (setting.name() == "helloInterval") {
      require(".*[1-9].*", "more than zero");
    }
    return value.back() == 's' ? value : value + "s";
  }
  return value;
}

std::string Quoted(const std::string& text) { return omnetpp::cValue(text).str(); }

template <typename PlanOrRole>
void AddProtocol(const std::string& modules, const PlanOrRole& choice, Settings& settings) {
  std::string fields;
  for (const v1::Setting& setting : choice.parameters()) {
    fields +=
        (fields.empty() ? "" : ", ") + Quoted(setting.name()) + ": " + Quoted(setting.value());
  }
  settings[modules + ".protocol"] = Quoted(choice.protocol());
  settings[modules + ".protocolParameters"] = "{" + fields + "}";
}

void AddRouting(const v1::RunPlan& plan, Settings& settings) {
  const std::string queue = to_string(plan.radio().queue_packets());
  settings["PlannedHost.baseline"] = IsBaseline(plan) ? "true" : "false";
  if (IsBaseline(plan)) {
    settings["PendingQueue.packetCapacity"] = queue;
    for (const v1::Setting& setting : plan.parameters()) {
      settings["BaselineAodv." + setting.name()] = AodvValue(setting);
    }
    return;
  }
  AddProtocol("BackhopRouting", plan, settings);
  for (int node = 0; node < plan.nodes_size(); ++node) {
    if (plan.nodes(node).has_role()) {
      AddProtocol("PlannedNetwork.host[" + to_string(node) + "].backhop", plan.nodes(node).role(),
                  settings);
    }
  }
  settings["BackhopRouting.queueLength"] = queue;
}

void AddRadio(const v1::RadioPlan& radio, Settings& settings) {
  const auto bps = [](uint64_t rate) { return to_string(rate) + "bps"; };
  settings["WaveLanPathLoss.frequency"] = omnetpp::opp_stringf("%.17gHz", radio.frequency_hz());
  settings["WaveLanPathLoss.antennaHeight"] =
      omnetpp::opp_stringf("%.17gm", radio.antenna_height_m());
  settings["WaveLanMedium.twoRay"] = radio.loss_exponent() == 0 ? "true" : "false";
  settings["FreeSpacePathLoss.alpha"] = omnetpp::opp_stringf("%.17g", radio.loss_exponent());
  settings["WaveLanInterface.bitrate"] = bps(radio.unicast_bps());
  settings["RateSelection.multicastFrameBitrate"] = bps(radio.broadcast_bps());
  settings["RateSelection.controlFrameBitrate"] = bps(radio.control_bps());
  settings["RateSelection.responseCtsFrameBitrate"] = bps(radio.control_bps());
  settings["RateSelection.responseAckFrameBitrate"] =
      bps(std::min(radio.control_bps(), radio.unicast_bps()));
  settings["RtsPolicy.rtsThreshold"] = radio.rts_cts() ? "0B" : "65535B";
}

// These are a host's, so they allow for every flow. PlannedNewReno and TcpFlow keep to each one's.
void AddTransport(const v1::RunPlan& plan, Settings& settings) {
  constexpr uint32_t kLargestPayload = 2296 - 20 - 20;
  constexpr uint64_t kLargestPlainWindow = 0xffff;
  constexpr uint64_t kLargestWindow = 0x3fff'ffff;
  uint64_t window = kLargestPlainWindow;
  for (const v1::FlowPlan& flow : plan.flows()) {
    if (flow.size_bytes() > kLargestPayload) {
      throw run::BadInput("the OMNeT++ runner cannot follow packets that IP has to fragment");
    }
    window = std::max(window, uint64_t{2} * flow.tcp().window_segments() * flow.size_bytes());
  }
  settings["Tcp.mss"] = to_string(kLargestPayload);
  settings["Tcp.advertisedWindow"] = to_string(std::min(window, kLargestWindow));
  settings["Tcp.windowScalingSupport"] = window > kLargestPlainWindow ? "true" : "false";
}

}  // namespace

Settings SettingsFor(const v1::RunPlan& plan) {
  Settings settings{{"PlannedNetwork.nodes", to_string(plan.nodes_size())}};
  AddRouting(plan, settings);
  AddRadio(plan.radio(), settings);
  AddTransport(plan, settings);
  return settings;
}

}  // namespace backhop::omnet
