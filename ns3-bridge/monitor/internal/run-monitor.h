#ifndef BACKHOP_MONITOR_RUN_MONITOR_H
#define BACKHOP_MONITOR_RUN_MONITOR_H

#include <initializer_list>
#include <set>
#include <string>
#include <vector>

#include "datagram-counts.h"
#include "measurement-files.h"
#include "ns3/backhop-agent.h"
#include "ns3/hash.h"
#include "ns3/ip-l4-protocol.h"
#include "ns3/mobility-model.h"
#include "ns3/node.h"
#include "routing-census.h"
#include "segment-counts.h"

namespace ns3::backhop_monitor {

/**
 * Watches every node of one simulation, in the same way whatever its routing. It adds no packet and
 * draws no random number.
 *
 * Applications are counted just below their sockets: DatagramCounts and SegmentCounts hear of what
 * UDP and TCP send down, of arrivals through an ArrivalTap, and of failed sends through a
 * RefusalTap. All that gets a TrafficMark, and what IPv4 transmits without one is routing's.
 */
class RunMonitor {
 public:
  RunMonitor(std::string measurementFile, std::string clockFile);

  /** Watches the nodes that have a stack now, and those that have one at the next event. */
  void WatchNewNodes();
  void DeclareControlPorts(const std::set<uint16_t>& ports) { m_census.Declare(ports); }

  /** Writes the measurement, if the simulation ever ran. */
  void End();
  /** For a program that never calls Simulator::Destroy. */
  void EndAtExit();
  bool HasEnded() const { return m_ended; }

 private:
  enum class Watched { kNot, kDuringSetUp, kForGood };

  void Scan(Watched stage);
  void WatchStack(const Ptr<Ipv4>& stack);
  void WatchSends(Ipv4& stack, IpL4Protocol& transport);
  void WatchRefusals(Ipv4& stack);
  void WatchMovement(const Node& node);

  void OnSend(const Ipv4& stack, const Packet& packet, Ipv4Address from, Ipv4Address to,
              uint8_t protocol);
  void OnIpSend(const Ipv4Header& header, Ptr<const Packet> payload, uint32_t interface);
  void OnIpTransmit(Ptr<const Packet> packet, Ptr<Ipv4> stack, uint32_t interface);
  void OnCourseChange(Ptr<const MobilityModel> model);
  void AbsorbPosition(const MobilityModel& model);
  /** Adds something that has just happened to the fingerprint. */
  void Absorb(std::initializer_list<uint64_t> words);

  std::string m_file;
  ClockFile m_clock;
  Measurement m_measurement;
  DatagramCounts m_datagrams{m_measurement.totals};
  SegmentCounts m_segments{m_measurement.totals};
  RoutingCensus m_census;
  Hasher m_fingerprint;
  Ptr<BackhopAgent> m_agent;
  /** By node. */
  std::vector<Watched> m_watched;
  bool m_scanDue = false;
  bool m_started = false;
  bool m_ended = false;
  /** A packet that has been counted is on its way down. */
  bool m_sending = false;
};

}  // namespace ns3::backhop_monitor

#endif  // BACKHOP_MONITOR_RUN_MONITOR_H
