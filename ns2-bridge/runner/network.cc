#include "runner/network.h"

#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cstdio>
#include <random>

#include "model/clock.h"
#include "model/interpreter.h"
#include "model/mac-access.h"
#include "run/plan.h"
#include "run/role.h"
#include "runner/packet-marks.h"

namespace backhop::ns2 {
namespace {

/** What ns-2 needs to be told for a protocol. */
struct Stack {
  const char* protocol;
  const char* routing;
  const char* queue;
  const char* headers;
};

constexpr const char* kPriQueue = "Queue/DropTail/PriQueue";
constexpr Stack kBackhopStack{"", "backhop", "Queue/DropTail", ""};
constexpr std::array<Stack, 3> kBaselineStacks{{{"ns2-aodv", "AODV", kPriQueue, "ARP AODV"},
                                                {"ns2-dsr", "DSR", "CMUPriQueue", "ARP SR"},
                                                {"ns2-dsdv", "DSDV", kPriQueue, "ARP"}}};

const Stack& StackFor(const v1::RunPlan& plan) {
  for (const Stack& stack : kBaselineStacks) {
    if (plan.protocol() == stack.protocol) {
      return stack;
    }
  }
  return kBackhopStack;
}

/** While it lives, what ns-2 prints as it builds a network goes nowhere. */
class Silence {
 public:
  Silence() : m_out(dup(STDOUT_FILENO)), m_err(dup(STDERR_FILENO)) {
    const int nowhere = open("/dev/null", O_WRONLY);
    Redirect(nowhere, nowhere);
    close(nowhere);
  }
  Silence(const Silence&) = delete;
  Silence& operator=(const Silence&) = delete;
  ~Silence() {
    Redirect(m_out, m_err);
    close(m_out);
    close(m_err);
  }

 private:
  static void Redirect(int out, int err) {
    std::fflush(nullptr);
    dup2(out, STDOUT_FILENO);
    dup2(err, STDERR_FILENO);
  }

  int m_out;
  int m_err;
};

// Every radio in reach gets a copy of all the headers that a packet has room for.
void KeepOnlyHeadersInUse(const v1::RunPlan& plan) {
  const bool tcp = std::any_of(plan.flows().begin(), plan.flows().end(),
                               [](const v1::FlowPlan& flow) { return flow.has_tcp(); });
  Eval("remove-all-packet-headers");
  Eval("add-packet-header IP LL Mac Flags", StackFor(plan).headers, tcp ? "TCP" : "");
  // The MAC clears this much in an RTS, CTS or ACK, which is more than its header has.
  Eval("PacketHeader/Mac set hdrlen_", MAC_HDR_LEN);
}

// ns-2's generator is linear in its seed, so that seeds 1, 2 and 3 would draw related numbers.
uint32_t ScatteredSeed(uint64_t seed) {
  constexpr uint32_t kLargest = 0x7ffffffe;
  return std::mt19937_64(seed)() % kLargest + 1;
}

void ConfigureRadios(const v1::RadioPlan& radio) {
  constexpr double kPlcpBits = 192;
  Eval("Antenna/OmniAntenna set Z_", radio.antenna_height_m());
  Eval("Mac/802_11 set dataRate_", radio.unicast_bps());
  Eval("Mac/802_11 set basicRate_", radio.control_bps());
  Eval("Mac/802_11 set RTSThreshold_", radio.rts_cts() ? 0 : 1'000'000);
  if (radio.preamble_ns() != 0) {
    Eval("Mac/802_11 set PLCPDataRate_", kPlcpBits * 1e9 / radio.preamble_ns());
  }
}

bool WantsArp(const v1::RunPlan& plan) {
  bool wanted = true;
  for (const v1::Setting& setting : plan.parameters()) {
    if (setting.name() != "arp") {
      throw run::BadInput(plan.protocol() + " has no parameter " + setting.name());
    }
    wanted = setting.value() == "true";
  }
  return wanted;
}

void ConfigureNodes(const v1::RunPlan& plan, const std::string& channel) {
  const Stack& stack = StackFor(plan);
  EvalScript(R"tcl(
    Node/MobileNode instproc mobility-trace {event layer} { [Simulator instance] nullagent }
    set field [new Topography]
    $field load_flatgrid 1 1
  )tcl");
  if (plan.stock_engine()) {
    Eval("$field load_flatgrid 1000000 1000000 1000000");
  }
  if (IsBaseline(plan)) {
    // ns-2's protocols expect a trace to write their remarks to.
    Eval("$ns trace-all [open /dev/null w]");
  }
  Eval("create-god", plan.nodes_size());
  // ns-2's queue holds one packet less than its limit.
  const uint32_t limit = plan.radio().queue_packets() + (IsBaseline(plan) ? 1 : 0);
  Eval("$ns node-config -adhocRouting", stack.routing, "-ifqType", stack.queue, "-ifqLen", limit,
       "-llType", IsBaseline(plan) && !WantsArp(plan) ? "LL/WithoutArp" : "LL",
       "-macType Mac/802_11 -phyType Phy/WirelessPhy/Planned",
       "-antType Antenna/OmniAntenna -propType", PropagationFor(plan.radio()), "-channel", channel,
       "-topoInstance $field -agentTrace OFF -routerTrace OFF -macTrace OFF -movementTrace OFF");
}

// ns-2's MAC has one rate for broadcasts and for RTS, CTS and ACK.
void BroadcastAt(double bitsPerSecond, const Host& host) {
  host.queue->target(&Hook::Passing(
      [bitsPerSecond, mac = host.mac, next = host.queue->target()](Packet* frame, Handler* queue) {
        const bool broadcast = IsBroadcastFrame(*frame);
        next->recv(frame, queue);
        if (broadcast) {
          SendAtRate(*mac, bitsPerSecond);
        }
      }));
}

}  // namespace

bool IsBaseline(const v1::RunPlan& plan) { return &StackFor(plan) != &kBackhopStack; }

void StartSimulator(const v1::RunPlan& plan) {
  if (!plan.stock_engine()) {
    KeepOnlyHeadersInUse(plan);
  }
  Eval("set ns [new Simulator]");
  Marks::MakeRoomInPackets();
  if (!plan.stock_engine()) {
    Eval("$ns use-scheduler Burst");
  }
  Eval("$defaultRNG seed", ScatteredSeed(plan.seed()));
}

Network::Network(const v1::RunPlan& plan) {
  const Silence silence;
  auto& channel = Lookup<PlannedChannel>(Eval("new Channel/WirelessChannel/Planned"));
  ConfigureRadios(plan.radio());
  ConfigureNodes(plan, channel.name());
  std::vector<PlannedPhy*> radios;
  for (int node = 0; node < plan.nodes_size(); ++node) {
    AddHost(plan, node);
    radios.push_back(m_hosts.back().radio);
  }
  channel.Follow(plan, radios);
  for (uint32_t node = 0; node < Size(); ++node) {
    const auto& outages = plan.nodes(static_cast<int>(node)).outages();
    for (const v1::Outage& outage : outages) {
      At(outage.from_ns(), [this, node] { CountOutage(node, +1); });
    }
    for (const v1::Outage& outage : outages) {
      At(outage.until_ns(), [this, node] { CountOutage(node, -1); });
    }
  }
}

void Network::AddHost(const v1::RunPlan& plan, uint32_t number) {
  Host& host = m_hosts.emplace_back();
  host.node = Eval("$ns node");
  host.radio = &Lookup<PlannedPhy>(Eval(host.node, "set netif_(0)"));
  host.mac = &Lookup<Mac802_11>(Eval(host.node, "set mac_(0)"));
  host.queue = &Lookup<Connector>(Eval(host.node, "set ifq_(0)"));
  host.radio->Tune(plan, number);
  if (plan.radio().broadcast_bps() != plan.radio().control_bps()) {
    BroadcastAt(static_cast<double>(plan.radio().broadcast_bps()), host);
  }
  if (!IsBaseline(plan)) {
    const v1::RolePlan role = run::RoleOf(plan, number);
    v1::NodeUp protocol;
    protocol.set_protocol(role.protocol());
    *protocol.mutable_parameters() = role.parameters();
    host.agent = &Lookup<RoutingAgent>(Eval(host.node, "set ragent_"));
    host.agent->Configure(std::move(protocol));
    host.agent->FollowMotion([&node = plan.nodes(static_cast<int>(number))] {
      const int64_t now = NowNs();
      const run::Leg leg = run::LegAt(node, now);
      return Motion{{leg.X(now), leg.Y(now), 0}, {leg.speedX, leg.speedY, 0}};
    });
  }
}

void Network::CountOutage(uint32_t node, int change) {
  Host& host = m_hosts[node];
  const bool wasDown = host.IsDown();
  host.outages += change;
  if (host.IsDown() == wasDown) {
    return;
  }
  host.radio->Is_node_on() = wasDown;
  if (host.agent != nullptr) {
    wasDown ? host.agent->Up() : host.agent->Down();
  }
}

}  // namespace backhop::ns2
