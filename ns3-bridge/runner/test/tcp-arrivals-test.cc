#include "runner/tcp-arrivals.h"

#include <gtest/gtest.h>

#include "ns3/internet-stack-helper.h"
#include "ns3/ipv4-interface.h"
#include "ns3/ipv4-l3-protocol.h"
#include "ns3/simulator.h"
#include "ns3/tcp-header.h"
#include "ns3/tcp-l4-protocol.h"
#include "run/plan.h"
#include "run/test/plans.h"
#include "runner/packet-marks.h"

namespace backhop::run {
namespace {

TEST(TcpArrivals, OnlyASegmentWithItsOwnFlowsAddressesIsReceived) {
  const v1::RunPlan plan = ChainPlan(3, "flows { from: 0 to: 2 tcp {} }");
  Ledger ledger(plan, [] { return 0; });
  const PacketId id = ledger.Generate(0);
  const auto node = ns3::CreateObject<ns3::Node>();
  ns3::InternetStackHelper stack;
  stack.SetIpv6StackInstall(false);
  stack.Install(node);
  WatchTcpArrivals(*node, plan, ledger);

  const auto receivedAfter = [&](uint32_t from, uint32_t to) {
    const auto segment = ns3::Create<ns3::Packet>(512);
    MarkPayload(*segment, id);
    segment->AddHeader(ns3::TcpHeader());
    ns3::Ipv4Header header;
    header.SetSource(ns3::Ipv4Address(AddressOf(from)));
    header.SetDestination(ns3::Ipv4Address(AddressOf(to)));
    const auto ip = node->GetObject<ns3::Ipv4L3Protocol>();
    ip->GetProtocol(ns3::TcpL4Protocol::PROT_NUMBER)->Receive(segment, header, ip->GetInterface(0));
    v1::RunOutcome outcome;
    ledger.Report(outcome);
    return outcome.flows(0).segments_received();
  };
  EXPECT_EQ(receivedAfter(1, 2), 0U);
  EXPECT_EQ(receivedAfter(0, 1), 0U);
  EXPECT_EQ(receivedAfter(0, 2), 1U);
  EXPECT_EQ(receivedAfter(0, 2), 2U);
  ns3::Simulator::Destroy();
}

}  // namespace
}  // namespace backhop::run
