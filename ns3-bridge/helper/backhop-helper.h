#ifndef BACKHOP_HELPER_H
#define BACKHOP_HELPER_H

#include <map>
#include <string>
#include <vector>

#include "ns3/backhop-control.h"
#include "ns3/ipv4-routing-helper.h"
#include "ns3/node-container.h"
#include "ns3/object-factory.h"

namespace ns3 {

/** Installs a Backhop protocol, where a program would use AodvHelper. */
class BackhopHelper : public Ipv4RoutingHelper {
 public:
  /** Takes the protocol from the attribute ns3::BackhopRoutingProtocol::Protocol. */
  BackhopHelper();
  /** @param protocol a name that `backhop protocols` lists, such as "aodv-bra" */
  explicit BackhopHelper(const std::string& protocol);

  /** Sets one of the protocol's parameters as a scenario would: "hello-interval", "500ms". */
  void SetParameter(const std::string& name, const std::string& value);

  /**
   * Sets an attribute of BackhopRoutingProtocol, of the simulation's one BackhopAgent, or of ns-3's
   * own AODV, which carries over to ours.
   */
  void Set(const std::string& name, const AttributeValue& value);

  /** Loads the protocols in a jar of your own. */
  void AddPlugin(const std::string& jar);

  /** Fixes the streams that seed these nodes' protocols, and returns how many it took. */
  int64_t AssignStreams(NodeContainer nodes, int64_t stream);

  BackhopHelper* Copy() const override;
  Ptr<Ipv4RoutingProtocol> Create(Ptr<Node> node) const override;

 private:
  ObjectFactory m_factory;
  std::map<std::string, std::string> m_parameters;
  /** Those of the agent, and of ns-3's AODV. */
  std::map<std::string, Ptr<AttributeValue>> m_otherAttributes;
  std::vector<std::string> m_plugins;
};

}  // namespace ns3

#endif  // BACKHOP_HELPER_H
