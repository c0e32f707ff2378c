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
};

/**
 * Leaves a node's routing over its ad hoc radio to a protocol in the Java agent. BackhopHelper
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

  /** Overrides the attribute Parameters. It takes effect when the radio next comes up. */
  void SetParameter(const std::string& name, const std::string& value);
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
  void DoDispose() override;

 private:
  friend class BackhopPort;
  struct ActiveRadio;

  void InterfacesChanged();
  void StartIfDue();
  void Start();
  std::map<std::string, std::string> GetParameters() const;
  bool IsOwn(Ipv4Address address) const;
  /** Whether this address is the agent's to find. */
  bool IsInNetwork(Ipv4Address destination) const;

  std::string m_protocol;
  std::string m_parameterList;
  std::map<std::string, std::string> m_parameters;
  uint32_t m_queueLength = 0;

  Ptr<Ipv4> m_ipv4;
  Ptr<BackhopAgent> m_agent;
  Ptr<UniformRandomVariable> m_seeds;
  /** Null unless the radio is up and has an address. */
  std::unique_ptr<ActiveRadio> m_radio;
  /** Null until the radio first comes up in a running simulation. */
  std::unique_ptr<BackhopPort> m_port;
  bool m_startDue = false;

  TracedCallback<const Ipv4Header&, Ptr<const Packet>> m_controlTxTrace;
  TracedCallback<const Ipv4Header&, Ptr<const Packet>> m_dataTxTrace;
  TracedCallback<const Ipv4Header&, Ptr<const Packet>> m_dataRxTrace;
  TracedCallback<const Ipv4Header&, Ptr<const Packet>, BackhopDropReason> m_dropTrace;
};

}  // namespace ns3

#endif  // BACKHOP_ROUTING_PROTOCOL_H
