#include "neighbour-index.h"

#include <algorithm>

#include "indexed-phy.h"
#include "ns3/abort.h"
#include "ns3/node.h"
#include "ns3/simulator.h"
#include "ns3/wifi-net-device.h"

namespace ns3::backhop_internal {
namespace {

// How far a node may move between two surveys, and what rounding may add to that.
constexpr double kDriftMetres = 10;
constexpr double kRoundingMetres = 0.01;

bool StaysOnTheGround(const MobilityModel& mobility) {
  return mobility.GetPosition().z == 0 && mobility.GetVelocity().z == 0;
}

}  // namespace

NS_OBJECT_ENSURE_REGISTERED(NeighbourIndex);

TypeId NeighbourIndex::GetTypeId() {
  static const TypeId id =
      TypeId("ns3::BackhopNeighbourIndex").SetParent<Object>().SetGroupName("Backhop");
  return id;
}

Ptr<NeighbourIndex> NeighbourIndex::Of(Ptr<YansWifiChannel> channel) {
  Ptr<NeighbourIndex> index = channel->GetObject<NeighbourIndex>();
  if (!index) {
    index = CreateObject<NeighbourIndex>();
    index->m_channel = PeekPointer(channel);
    channel->AggregateObject(index);
  }
  return index;
}

void NeighbourIndex::DoDispose() {
  for (const Radio& radio : m_radios) {
    radio.mobility->TraceDisconnectWithoutContext(
        "CourseChange", MakeCallback(&NeighbourIndex::OnCourseChange, this));
  }
  m_neighbours.clear();
  m_radios.clear();
  Object::DoDispose();
}

const std::vector<const NeighbourIndex::Radio*>& NeighbourIndex::Around(const YansWifiPhy& sender,
                                                                        double reach) {
  Refresh();
  Neighbours& neighbours = m_neighbours[&sender];
  if (neighbours.reach != reach) {
    neighbours.reach = reach;
    neighbours.radios.clear();
    Vector centre = m_radios[m_radioByMobility.at(PeekPointer(sender.GetMobility()))].surveyedAt;
    double limit = reach + 2 * (kRoundingMetres + (m_topSpeed > 0 ? kDriftMetres : 0));
    for (const Radio& radio : m_radios) {
      // Leaving height out only lets more radios in.
      double east = radio.surveyedAt.x - centre.x;
      double north = radio.surveyedAt.y - centre.y;
      if (east * east + north * north <= limit * limit && radio.phy != &sender) {
        neighbours.radios.push_back(&radio);
      }
    }
  }
  return neighbours.radios;
}

bool NeighbourIndex::IsFlat() {
  Refresh();
  return m_flat;
}

uint64_t NeighbourIndex::GetRestingEpoch() {
  Refresh();
  return m_topSpeed == 0 ? m_surveys : 0;
}

void NeighbourIndex::Refresh() {
  Time now = Simulator::Now();
  if (now < m_validUntil && m_radios.size() == m_channel->GetNDevices()) {
    return;
  }
  AdoptNewRadios();
  m_topSpeed = 0;
  m_flat = true;
  for (Radio& radio : m_radios) {
    radio.surveyedAt = radio.mobility->GetPosition();
    m_topSpeed = std::max(m_topSpeed, radio.mobility->GetVelocity().GetLength());
    m_flat = m_flat && StaysOnTheGround(*radio.mobility);
  }
  for (auto& [sender, neighbours] : m_neighbours) {
    neighbours.reach = -1;
  }
  constexpr double kLongestSeconds = 1e6;
  ++m_surveys;
  m_surveyed = now;
  m_validUntil = now + Seconds(std::min(kLongestSeconds, kDriftMetres / (m_topSpeed + 1e-9)));
}

void NeighbourIndex::AdoptNewRadios() {
  for (std::size_t i = m_radios.size(); i < m_channel->GetNDevices(); ++i) {
    Ptr<WifiNetDevice> device = DynamicCast<WifiNetDevice>(m_channel->GetDevice(i));
    Ptr<YansWifiPhy> phy = DynamicCast<YansWifiPhy>(device->GetPhy());
    Ptr<MobilityModel> mobility = phy->GetMobility();
    uint32_t node = device->GetNode()->GetId();
    NS_ABORT_MSG_IF(!mobility, "node " << node << " has a radio but no mobility model");
    m_radios.push_back(
        {PeekPointer(phy), PeekPointer(DynamicCast<IndexedPhy>(phy)), mobility, node, {}});
    if (m_radioByMobility.emplace(PeekPointer(mobility), i).second) {
      mobility->TraceConnectWithoutContext("CourseChange",
                                           MakeCallback(&NeighbourIndex::OnCourseChange, this));
    }
  }
}

void NeighbourIndex::OnCourseChange(Ptr<const MobilityModel> mobility) {
  const Radio& radio = m_radios[m_radioByMobility.at(PeekPointer(mobility))];
  // At rest even the smallest step ends the epoch.
  double expected =
      m_topSpeed == 0 ? 0
                      : m_topSpeed * (Simulator::Now() - m_surveyed).GetSeconds() + kRoundingMetres;
  bool jumped = CalculateDistance(mobility->GetPosition(), radio.surveyedAt) > expected;
  if (jumped || mobility->GetVelocity().GetLength() > m_topSpeed ||
      (m_flat && !StaysOnTheGround(*mobility))) {
    Invalidate();
  }
}

}  // namespace ns3::backhop_internal
