#ifndef BACKHOP_ROUTING_PROTOCOL_H
#define BACKHOP_ROUTING_PROTOCOL_H

#include <map>
#include <memory>
#include <string>
#include <vector>

#include "backhop-agent.h"
#include "backhop-compat.h"
#include "ns3/ipv4-routing-protocol.h"
#include "ns3/random-variable-stream.h"
#include "ns3/traced-callback.h"

namespace ns3 {

class BackhopPort;
namespace backhop_internal {
class BroadcastMemory;
struct Interface;
}  // namespace backhop_internal

/** Why a node gave up a data packet. The numbers are those of Drop.Reason in the contract. */
enum class BackhopDropReason {
  kOther = 0,
  kNoRoute = 1,
  kRetryLimit = 2,
  kQueueFull = 3,
  kBufferFull = 4,
  kBufferTimeout = 5,
  kTtlExpired = 6,
  /** Not a loss: the node has seen the packet before. */
  kDuplicate = 7,
  /** Not a loss: a copy kept for retransmission is no longer needed. */
  kSpareCopy = 8,
  kNodeDown = 9,
  kMalformed = 10,
  kLinkBroken = 11,
  kBlackhole = 12,
};

/**
 * Leaves a node's routing, over all its interfaces, to a protocol in the Java agent. BackhopHelper
 * makes it and aggregates it to the node.
 */
class BackhopRoutingProtocol : public Ipv4RoutingProtocol {
 public:
  using PacketTracedCallback = void (*)(const Ipv4Header& header, Ptr<const Packet> payload);
  using DropTracedCallback = void (*)(const Ipv4Header& header, Ptr<const Packet> payload,
                                      BackhopDropReason reason);

  static TypeId GetTypeId();
  BackhopRoutingProtocol();
  ~BackhopRoutingProtocol() override;

  /** Overrides the attribute Parameters. It takes effect when the protocol next starts. */
  void SetParameter(const std::string& name, const std::string& value);
  /** Takes a checked value for an attribute of ns3::aodv::RoutingProtocol, as above. */
  void SetAodvAttribute(const std::string& name, Ptr<const AttributeValue> value);
  int64_t AssignStreams(int64_t stream);
  /** The IP payloads that wait in this node: for a route, in its queue, or in its MAC. */
  std::vector<Ptr<const Packet>> GetHeldPackets() const;

  Ptr<Ipv4Route> RouteOutput(Ptr<Packet> packet, const Ipv4Header& header, Ptr<NetDevice> device,
                             Socket::SocketErrno& error) override;
  bool RouteInput(Ptr<const Packet> packet, const Ipv4Header& header, Ptr<const NetDevice> device,
                  backhop_compat::RouteInputCallback<UnicastForwardCallback> forward,
                  backhop_compat::RouteInputCallback<MulticastForwardCallback> multicast,
                  backhop_compat::RouteInputCallback<LocalDeliverCallback> deliver,
                  backhop_compat::RouteInputCallback<ErrorCallback> fail) override;
  void NotifyInterfaceUp(uint32_t interface) override;
  void NotifyInterfaceDown(uint32_t interface) override;
  void NotifyAddAddress(uint32_t interface, Ipv4InterfaceAddress address) override;
  void NotifyRemoveAddress(uint32_t interface, Ipv4InterfaceAddress address) override;
  void SetIpv4(Ptr<Ipv4> ipv4) override;
  void PrintRoutingTable(Ptr<OutputStreamWrapper> stream, Time::Unit unit = Time::S) const override;

 protected:
  void NotifyConstructionCompleted() override;
  void DoDispose() override;

 private:
  friend class BackhopPort;
  using Interface = backhop_internal::Interface;

  void InterfacesChanged();
  void StartIfDue();
  void Start();
  std::map<std::string, std::string> GetParameters() const;
  /** Adds what ns-3's AODV was set to, and what the node's devices call for. */
  void CompleteParameters(std::map<std::string, std::string>& parameters) const;
  uint32_t GetQueueLength() const;
  bool IsOwn(Ipv4Address address) const;
  /** Whether this address is the agent's to find. */
  bool IsInNetwork(Ipv4Address destination) const;
  /** Delivers and perhaps floods an application's broadcast. */
  void TakeBroadcast(Ptr<const Packet> packet, const Ipv4Header& header, const Interface& from,
                     const UnicastForwardCallback& forward, const LocalDeliverCallback& deliver);

  std::string m_protocol;
  std::string m_parameterList;
  std::map<std::string, std::string> m_parameters;
  std::map<std::string, Ptr<const AttributeValue>> m_aodvAttributes;
  uint32_t m_queueLength = 0;
  bool m_floodsBroadcasts = false;
  /** The program has set EnableBroadcast, one way or the other. */
  bool m_floodingChosen = false;
  bool m_rebootsWhenDown = false;
  bool m_printsDetail = false;

  Ptr<Ipv4> m_ipv4;
  Ptr<BackhopAgent> m_agent;
  Ptr<UniformRandomVariable> m_seeds;
  /** The interfaces that are up and have an address. */
  std::vector<Interface> m_upInterfaces;
  std::unique_ptr<backhop_internal::BroadcastMemory> m_broadcasts;
  /** Null until an interface first comes up in a running simulation. */
  std::unique_ptr<BackhopPort> m_port;
  bool m_startDue = false;
  /** The protocol started on Wi-Fi alone, and nobody has decided for or against Hellos. */
  bool m_countsOnFeedback = false;

  TracedCallback<const Ipv4Header&, Ptr<const Packet>> m_controlTxTrace;
  TracedCallback<const Ipv4Header&, Ptr<const Packet>> m_dataTxTrace;
  TracedCallback<const Ipv4Header&, Ptr<const Packet>> m_dataRxTrace;
  TracedCallback<const Ipv4Header&, Ptr<const Packet>, BackhopDropReason> m_dropTrace;
};

}  // namespace ns3

#endif  // BACKHOP_ROUTING_PROTOCOL_H
