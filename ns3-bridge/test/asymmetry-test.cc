#include "chain.h"
#include "ns3/backhop-asymmetry-helper.h"
#include "ns3/constant-position-mobility-model.h"
#include "ns3/constant-velocity-mobility-model.h"

namespace ns3::dropin {
namespace {

class AsymmetryTest : public ChainTest {
 protected:
  template <typename Mobility = ConstantPositionMobilityModel>
  void Place(const std::vector<double>& xs) {
    nodes.Create(xs.size());
    for (uint32_t i = 0; i < xs.size(); ++i) {
      nodes.Get(i)->AggregateObject(CreateObject<Mobility>());
      Move(i, xs[i], 0);
    }
    devices = radio.Install(nodes);
  }

  /** How many other nodes hear each node's broadcast. */
  std::vector<int> Listeners() {
    InstallStack(BackhopHelper("aodv"), nodes);
    AssignAddresses();
    std::vector<const UdpCount*> counts(nodes.GetN());
    for (uint32_t i = 0; i < nodes.GetN(); ++i) {
      counts[i] = &Udp(nodes.Get(i), nodes, Ipv4Address::GetBroadcast(), 1, 1 + i);
    }
    RunUntil(1 + nodes.GetN());
    std::vector<int> listeners(counts.size());
    std::transform(counts.begin(), counts.end(), listeners.begin(),
                   [](const UdpCount* count) { return count->received; });
    return listeners;
  }

  BackhopWaveLanHelper radio;
};

TEST_F(AsymmetryTest, TwoPowerMakesALinkOneWay) {
  Place({0, 200});
  BackhopAsymmetryHelper asymmetry("two-power");
  asymmetry.SetParameter("short-range", "125 m");
  asymmetry.Install(radio, devices);
  EXPECT_THAT(Listeners(), testing::UnorderedElementsAre(0, 1));
}

TEST_F(AsymmetryTest, AModelStartsFromTheRangeGiven) {
  Place({0, 100, 201});
  BackhopAsymmetryHelper asymmetry("none");
  asymmetry.SetRange(100);
  asymmetry.Install(radio, devices);
  EXPECT_THAT(Listeners(), testing::ElementsAre(1, 1, 0));
}

TEST_F(AsymmetryTest, MovingNodesThatMeetLaterHaveTheirLinkDrawnToo) {
  Place<ConstantVelocityMobilityModel>({0, 1000});
  BackhopAsymmetryHelper asymmetry("probabilistic");
  asymmetry.SetParameter("probability", "1");
  asymmetry.SetParameter("per", "link");
  asymmetry.Install(radio, devices);
  Move(1, 100, 0);
  EXPECT_THAT(Listeners(), testing::UnorderedElementsAre(0, 1));
}

TEST_F(AsymmetryTest, TheStreamDecidesTheDraw) {
  const auto draw = [&](int64_t stream) {
    radio = BackhopWaveLanHelper();
    Place({0, 100, 200, 300, 400, 500, 600, 700});
    BackhopAsymmetryHelper asymmetry("random-power");
    asymmetry.AssignStreams(stream);
    asymmetry.Install(radio, devices);
    std::vector<int> listeners = Listeners();
    Reset();
    return listeners;
  };
  EXPECT_EQ(draw(1), draw(1));
  EXPECT_NE(draw(1), draw(2));
}

TEST_F(AsymmetryTest, AMisspeltKeyIsBadInput) {
  GTEST_FLAG_SET(death_test_style, "threadsafe");
  Place({0, 200});
  BackhopAsymmetryHelper asymmetry("two-power");
  asymmetry.SetParameter("short-rang", "125m");
  EXPECT_EXIT(asymmetry.Install(radio, devices), testing::ExitedWithCode(2), "short-range");
}

}  // namespace
}  // namespace ns3::dropin
