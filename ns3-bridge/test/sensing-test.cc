// What a node senses in a user's program, on ns-3's unmodified Wi-Fi.
#include "chain.h"
#include "ns3/basic-energy-source-helper.h"
#include "ns3/double.h"
#include "ns3/string.h"
#include "ns3/wifi-radio-energy-model-helper.h"
#include "support/agents.h"

namespace ns3::dropin {
namespace {

namespace v1 = backhop::v1;

/** Node 1 sends to node 2, and node 0 is in earshot. All ask for everything. */
class SensingTest : public ChainTest, public testing::WithParamInterface<StockRadio> {
 protected:
  ~SensingTest() override { Reset(); }

  v1::Response Respond(const v1::Request& request) {
    v1::Response response;
    if (request.has_batch()) {
      waiting = request;
      v1::SenseQuery::Question& question = *response.mutable_sense_query()->add_questions();
      question.set_node(1);
      for (const v1::Sense sense : {v1::SENSE_MOTION, v1::SENSE_ENERGY, v1::SENSE_QUEUE}) {
        question.add_senses(sense);
      }
      return response;
    }
    if (!request.has_sense_answer()) {
      return script(request);
    }
    state = request.sense_answer().states(0);
    longestQueue = std::max(longestQueue, state.queue_frames());
    return script(waiting);
  }

  void React(const v1::Event& event, v1::Actions& actions) {
    if (event.has_node_up()) {
      v1::Listen& listen = *actions.mutable_actions()->rbegin()->mutable_listen();
      listen.add_senses(v1::SENSE_SIGNAL);
      listen.add_senses(v1::SENSE_OVERHEARING);
      macs[event.node()] = event.node_up().mac();
    } else if (event.has_local_packet()) {
      v1::Transmit& transmit = *backhop::test::AddAction(actions, 1).mutable_transmit();
      transmit.set_delivery(v1::UNICAST_ACKNOWLEDGED);
      transmit.set_next_hop(event.local_packet().destination());
      transmit.set_next_hop_mac(macs[2]);
      transmit.mutable_data()->set_handle(event.local_packet().handle());
      transmit.mutable_data()->set_header("abc");
    } else if (event.has_received()) {
      strengths.push_back(event.received().signal_dbm());
    } else if (event.has_overheard()) {
      overheard.push_back(event.overheard());
    }
  }

  v1::Request waiting;
  v1::NodeState state;
  uint32_t longestQueue = 0;
  std::map<uint32_t, uint64_t> macs;
  std::vector<double> strengths;
  std::vector<v1::OverheardFrame> overheard;
  backhop::test::Answer script = backhop::test::Script(
      [this](const v1::Event& event, v1::Actions& actions) { React(event, actions); });
  backhop::test::ScriptedAgent agent{
      [this](const v1::Request& request) { return Respond(request); }};
};

// The last two aggregate the burst.
INSTANTIATE_TEST_SUITE_P(, SensingTest,
                         testing::Values(StockRadio{},
                                         StockRadio{WIFI_STANDARD_80211n, "HtMcs3", true},
                                         StockRadio{WIFI_STANDARD_80211n, "HtMcs3", true, true}),
                         [](const auto& test) {
                           return std::string(test.param.qos ? "Ht" : "Dsss") +
                                  (test.param.spectrum ? "Spectrum" : "Yans");
                         });

TEST_P(SensingTest, ABurstIsQueuedReceivedAndOverheardAtThePowerLessTheLoss) {
  BackhopHelper routing;
  routing.Set("Address", StringValue(agent.Address()));
  Build(3, routing, GetParam());
  BasicEnergySourceHelper battery;
  battery.Set("BasicEnergySourceInitialEnergyJ", DoubleValue(50));
  WifiRadioEnergyModelHelper().Install(devices, battery.Install(nodes));
  Udp(nodes.Get(1), nodes.Get(2), interfaces.GetAddress(2), 10, 1, 512, 0);
  RunUntil(2);

  const auto arriving = testing::DoubleNear(16.0206 - 60, 0.05);
  EXPECT_THAT(strengths, testing::AllOf(testing::SizeIs(10), testing::Each(arriving)));
  EXPECT_EQ(overheard.size(), 10U);
  for (const v1::OverheardFrame& frame : overheard) {
    EXPECT_THAT(frame.signal_dbm(), arriving);
    EXPECT_EQ(frame.next_hop_mac(), macs[2]);
    EXPECT_EQ(frame.data().size_bytes(), 540U);
    EXPECT_EQ(frame.data().header(), "abc");
  }
  EXPECT_EQ(longestQueue, 10U);
  EXPECT_EQ(state.position_m().x(), 100);
  // A second at ns-3's idle 0.273 A and 3 V, and a few milliseconds of frames.
  EXPECT_NEAR(state.energy_j(), 50 - 0.273 * 3, 0.02);
}

}  // namespace
}  // namespace ns3::dropin
