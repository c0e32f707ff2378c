#ifndef BACKHOP_NEIGHBOUR_INDEX_H
#define BACKHOP_NEIGHBOUR_INDEX_H

#include <unordered_map>
#include <vector>

#include "ns3/mobility-model.h"
#include "ns3/nstime.h"
#include "ns3/object.h"
#include "ns3/yans-wifi-channel.h"
#include "ns3/yans-wifi-phy.h"

namespace ns3::backhop_internal {

class IndexedPhy;

/**
 * Which radios of a channel may be near a sender. It is aggregated to the channel.
 *
 * Each sender keeps a list of the radios within its reach plus a margin, which holds until the
 * fastest node could have crossed that margin. The mobility models must report every change of
 * velocity as a CourseChange, as all of ns-3's do but ConstantAccelerationMobilityModel and a
 * WaypointMobilityModel with LazyNotify.
 */
class NeighbourIndex : public Object {
 public:
  struct Radio {
    YansWifiPhy* phy;
    /** The same, or null if it is a plain YansWifiPhy. */
    IndexedPhy* indexed;
    Ptr<MobilityModel> mobility;
    uint32_t node;
    Vector surveyedAt;
  };

  static TypeId GetTypeId();
  static Ptr<NeighbourIndex> Of(Ptr<YansWifiChannel> channel);

  /** Every other radio within `reach` metres of the sender and a few more, in the channel's order.
   */
  const std::vector<const Radio*>& Around(const YansWifiPhy& sender, double reach);

  /** Whether every node is at height zero, and staying there. */
  bool IsFlat();

  /** A number that stays the same while nothing changes; zero while some node is moving. */
  uint64_t GetRestingEpoch();

  /** Starts a new epoch, as when the loss between two nodes has been changed. */
  void Invalidate() { m_validUntil = Time(0); }

 private:
  struct Neighbours {
    double reach = -1;
    std::vector<const Radio*> radios;
  };

  void DoDispose() override;
  void Refresh();
  void AdoptNewRadios();
  void OnCourseChange(Ptr<const MobilityModel> mobility);

  YansWifiChannel* m_channel = nullptr;
  std::vector<Radio> m_radios;
  std::unordered_map<const MobilityModel*, std::size_t> m_radioByMobility;
  std::unordered_map<const YansWifiPhy*, Neighbours> m_neighbours;
  Time m_surveyed;
  Time m_validUntil;
  uint64_t m_surveys = 0;
  double m_topSpeed = 0;
  bool m_flat = true;
};

}  // namespace ns3::backhop_internal

#endif  // BACKHOP_NEIGHBOUR_INDEX_H
