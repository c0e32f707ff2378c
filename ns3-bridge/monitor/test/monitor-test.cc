#include <gmock/gmock.h>
#include <gtest/gtest.h>
#include <unistd.h>

#include <algorithm>
#include <cstdlib>
#include <fstream>

#include "../internal/segment-counts.h"
#include "counted-network.h"
#include "ns3/boolean.h"
#include "ns3/bulk-send-helper.h"
#include "ns3/config.h"
#include "ns3/ipv4-address-generator.h"
#include "ns3/ipv4-raw-socket-factory.h"
#include "ns3/ipv4-static-routing.h"
#include "ns3/olsr-routing-protocol.h"
#include "ns3/packet-sink-helper.h"
#include "ns3/packet-sink.h"
#include "ns3/point-to-point-helper.h"
#include "ns3/tcp-header.h"
#include "ns3/uinteger.h"

namespace ns3::monitor_test {
namespace {

using testing::HasSubstr;

class MonitorTest : public testing::Test {
 protected:
  void SetUp() override { setenv("BACKHOP_MEASUREMENT", m_file.c_str(), 1); }

  void RunFor(double seconds) {
    Simulator::Stop(Seconds(seconds));
    Simulator::Run();
    Simulator::Destroy();
    Ipv4AddressGenerator::Reset();
    m_measured.clear();
    std::getline(std::ifstream(m_file), m_measured);
    std::remove(m_file.c_str());
  }

  int64_t Measured(const std::string& key) const {
    const std::size_t at = m_measured.find('"' + key + "\": ");
    return at == std::string::npos ? -1 : std::stoll(m_measured.substr(at + key.size() + 4));
  }

  const std::string m_file = testing::TempDir() + "measurement-" + std::to_string(getpid());
  std::string m_measured;
};

class EachProtocolTest : public MonitorTest, public testing::WithParamInterface<const char*> {};

INSTANTIATE_TEST_SUITE_P(Monitor, EachProtocolTest,
                         testing::Values("ns3-aodv", "ns3-olsr", "ns3-dsdv", "ns3-dsr", "aodv",
                                         "aodv-dbra", "loadng-le", "abp"));

TEST_P(EachProtocolTest, CountsDatagramsAsTheApplicationsDo) {
  for (const bool inList : {false, true}) {
    const CountedNetwork net(GetParam(), inList);
    CountedFlow small(net.nodes.Get(0), net.nodes.Get(3), {net.addresses.GetAddress(3), 1}, 80);
    CountedFlow fragmented(net.nodes.Get(3), net.nodes.Get(1), {net.addresses.GetAddress(1), 9}, 80,
                           5000);
    CountedFlow bound(net.nodes.Get(1), net.nodes.Get(3), {net.addresses.GetAddress(3), 20}, 80);
    bound.source->Bind(InetSocketAddress(net.addresses.GetAddress(1), 99));
    Simulator::Schedule(Seconds(17), [&net] { net.Move(3, 1000); });
    RunFor(22);

    EXPECT_THAT(m_measured, HasSubstr("\"protocol\": \"" + std::string(GetParam()) + '"'));
    EXPECT_EQ(Measured("generated"), 240);
    EXPECT_EQ(Measured("refused"), small.refused + fragmented.refused + bound.refused);
    EXPECT_EQ(Measured("refused") > 0, GetParam() == std::string("ns3-olsr"));
    EXPECT_GT(std::min({small.received, fragmented.received, bound.received}), 0);
    const int64_t smallOnes = small.distinct.size() + bound.distinct.size();
    const int64_t largeOnes = fragmented.distinct.size();
    EXPECT_LT(smallOnes + largeOnes, 240);
    EXPECT_EQ(Measured("delivered"), smallOnes + largeOnes);
    EXPECT_EQ(Measured("delivered") + Measured("duplicates"),
              small.received + fragmented.received + bound.received);
    EXPECT_EQ(Measured("delivered_bytes"), 200 * smallOnes + 5000 * largeOnes);
    EXPECT_EQ(Measured("delay_sum_ns"),
              (small.delaySum + fragmented.delaySum + bound.delaySum).GetNanoSeconds());
  }
}

TEST_F(MonitorTest, TheSpreadOfDelaysIsThatWhichTheSinksSaw) {
  const CountedNetwork net("aodv");
  CountedFlow far(net.nodes.Get(0), net.nodes.Get(3), {net.addresses.GetAddress(3), 1}, 11);
  CountedFlow large(net.nodes.Get(0), net.nodes.Get(3), {net.addresses.GetAddress(3), 9}, 10, 2000);
  RunFor(5);

  std::vector<int64_t> delays;
  int64_t variation = 0;
  for (const CountedFlow* flow : {&far, &large}) {
    delays.insert(delays.end(), flow->delaysNs.begin(), flow->delaysNs.end());
    for (std::size_t i = 1; i < flow->delaysNs.size(); ++i) {
      variation += std::abs(flow->delaysNs[i] - flow->delaysNs[i - 1]);
    }
  }
  ASSERT_EQ(delays.size(), 21U);
  std::sort(delays.begin(), delays.end());
  EXPECT_EQ(Measured("median_delay_ns"), delays[10]);
  EXPECT_EQ(Measured("p95_delay_ns"), delays[19]);
  EXPECT_LE(std::abs(Measured("jitter_ns") - variation / 19), 1);
  EXPECT_THAT(m_measured, HasSubstr(", [1000000000, 1100000000, 2, 2, "));
}

TEST_P(EachProtocolTest, CountsTcpAsItsSinkDoes) {
  const CountedNetwork net(GetParam());
  const InetSocketAddress to(net.addresses.GetAddress(2), 5);
  BulkSendHelper sender("ns3::TcpSocketFactory", to);
  sender.SetAttribute("MaxBytes", UintegerValue(536 * 400));
  sender.Install(net.nodes.Get(0)).Start(Seconds(16));
  const auto sink = DynamicCast<PacketSink>(
      PacketSinkHelper("ns3::TcpSocketFactory", to).Install(net.nodes.Get(2)).Get(0));
  // A break, for retransmissions.
  Simulator::Schedule(Seconds(16.2), [&net] { net.Move(2, 1000); });
  Simulator::Schedule(Seconds(16.3), [&net] { net.Move(2, 200); });
  RunFor(40);

  EXPECT_GT(sink->GetTotalRx(), 536U * 10);
  EXPECT_EQ(Measured("delivered_bytes"), static_cast<int64_t>(sink->GetTotalRx()));
  EXPECT_GE(Measured("generated"), Measured("delivered"));
  EXPECT_LE(Measured("generated"), 536 * 400 / 512 + 1);
  EXPECT_THAT(m_measured, HasSubstr("\"tcp\": true"));
}

TEST_F(MonitorTest, TcpDataIsGeneratedOnceAndDeliveredInOrder) {
  backhop_monitor::Totals totals;
  backhop_monitor::SegmentCounts counts(totals);
  const auto at = [&counts](int second, bool arrives, uint32_t offset, uint32_t bytes) {
    Simulator::Schedule(Seconds(second), [&counts, arrives, offset, bytes] {
      TcpHeader header;
      // The numbers wrap in the second segment.
      header.SetSequenceNumber(SequenceNumber32(offset - 150));
      header.SetFlags(bytes == 0 ? TcpHeader::SYN : TcpHeader::ACK);
      Packet segment(bytes);
      segment.AddHeader(header);
      if (arrives) {
        counts.Arrived(segment, "10.0.0.1", "10.0.0.2");
      } else {
        counts.Sent(segment, "10.0.0.1", "10.0.0.2");
      }
    });
  };
  at(0, false, 0, 0);
  at(1, false, 1, 100);
  at(2, false, 101, 100);
  at(3, true, 101, 100);
  at(4, false, 1, 100);
  at(5, true, 1, 100);
  at(6, true, 1, 100);
  at(7, false, 101, 130);
  RunFor(8);
  EXPECT_EQ(totals.generated, 3U);
  EXPECT_EQ(totals.delivered, 2U);
  EXPECT_EQ(totals.deliveredBytes, 200U);
  EXPECT_EQ(totals.delaySum, Seconds(4 + 3));
}

/** Counts what IPv4 transmits that is too small to be the application's. */
void CountRouting(int64_t* count, Ptr<const Packet> packet, Ptr<Ipv4> /*stack*/,
                  uint32_t interface) {
  *count += interface != 0 && packet->GetSize() < 1000 ? 1 : 0;
}

TEST_P(EachProtocolTest, CountsEveryTransmissionOfControlAndNoneOfData) {
  const CountedNetwork net(GetParam());
  // Each of the two fragments is larger than any routing packet here.
  CountedFlow flow(net.nodes.Get(0), net.nodes.Get(2), {net.addresses.GetAddress(2), 1}, 60, 4000);
  int64_t control = 0;
  for (uint32_t i = 0; i < net.nodes.GetN(); ++i) {
    net.nodes.Get(i)->GetObject<Ipv4>()->TraceConnectWithoutContext(
        "Tx", MakeBoundCallback(&CountRouting, &control));
  }
  RunFor(17);
  EXPECT_GT(control, 0);
  EXPECT_EQ(Measured("control_packets"), control);
}

TEST_P(EachProtocolTest, KeepsBroadcastsApart) {
  const CountedNetwork net(GetParam(), true);
  CountedFlow subnet(net.nodes.Get(1), net.nodes, {"10.0.0.255", 1}, 10);
  CountedFlow limited(net.nodes.Get(2), net.nodes, {"255.255.255.255", 9}, 10);
  RunFor(5);
  EXPECT_EQ(Measured("generated"), 0);
  EXPECT_EQ(Measured("delivered"), 0);
  EXPECT_EQ(Measured("broadcasts_sent"), 20);
  EXPECT_EQ(Measured("broadcasts_received"), subnet.received + limited.received);
  // ns-3's DSR seeks a route to the broadcast address.
  EXPECT_EQ(limited.received > 0, GetParam() != std::string("ns3-dsr"));
}

TEST_F(MonitorTest, CountsSendsThatFailWhileTheInterfaceIsDown) {
  for (const char* protocol : {"ns3-aodv", "aodv"}) {
    const CountedNetwork net(protocol);
    CountedFlow flow(net.nodes.Get(0), net.nodes.Get(1), {net.addresses.GetAddress(1), 1}, 20);
    Simulator::Schedule(Seconds(3.9), [&net] { net.nodes.Get(0)->GetObject<Ipv4>()->SetDown(1); });
    RunFor(7);
    EXPECT_EQ(flow.refused, 8);
    EXPECT_EQ(Measured("refused"), 8);
    EXPECT_EQ(Measured("generated"), 20);
  }
}

TEST_F(MonitorTest, AFloodedBroadcastIsSentOnceAndIsNoControl) {
  Config::SetDefault("ns3::BackhopRoutingProtocol::EnableBroadcast", BooleanValue(true));
  const CountedNetwork net("aodv");
  Config::SetDefault("ns3::BackhopRoutingProtocol::EnableBroadcast", BooleanValue(false));
  CountedFlow flow(net.nodes.Get(0), net.nodes.Get(3), {"10.0.0.255", 1}, 10);
  RunFor(5);
  EXPECT_EQ(flow.received, 10);
  EXPECT_EQ(Measured("broadcasts_sent"), 10);
  EXPECT_EQ(Measured("broadcasts_received"), 10);
  EXPECT_EQ(Measured("control_packets"), 0);
}

TEST_F(MonitorTest, FollowsPacketsOverSeveralInterfaces) {
  for (const char* protocol : {"ns3-aodv", "aodv"}) {
    const CountedNetwork net(protocol);
    net.Move(3, 1000);
    const Ipv4InterfaceContainer cable =
        Ipv4AddressHelper("10.9.0.0", "255.255.255.0")
            .Assign(PointToPointHelper().Install(net.nodes.Get(2), net.nodes.Get(3)));
    // Too large for the cable, though not for the radios.
    CountedFlow across(net.nodes.Get(0), net.nodes.Get(3), {cable.GetAddress(1), 1}, 10, 2000);
    CountedFlow everywhere(net.nodes.Get(2), net.nodes, {"255.255.255.255", 9}, 10);
    RunFor(8);
    EXPECT_GT(across.received, 0) << protocol;
    EXPECT_EQ(Measured("generated"), 10);
    EXPECT_EQ(Measured("delivered"), across.received);
    EXPECT_EQ(Measured("delay_sum_ns"), across.delaySum.GetNanoSeconds());
    EXPECT_EQ(Measured("broadcasts_sent"), 10);
    EXPECT_EQ(Measured("broadcasts_received"), everywhere.received);
  }
}

TEST_F(MonitorTest, AnEchoIsAPacketOfItsOwn) {
  const CountedNetwork net("ns3-aodv");
  CountedFlow flow(net.nodes.Get(0), net.nodes.Get(2), {net.addresses.GetAddress(2), 1}, 10);
  flow.echo = true;
  RunFor(6);
  EXPECT_EQ(flow.received, 10);
  EXPECT_EQ(Measured("generated"), 20);
  EXPECT_EQ(Measured("delivered"), 20);
}

TEST_F(MonitorTest, WhatNoSocketTakesIsNotDelivered) {
  const CountedNetwork net("ns3-aodv");
  CountedFlow flow(net.nodes.Get(0), {}, {net.addresses.GetAddress(1), 1}, 10);
  RunFor(6);
  EXPECT_EQ(Measured("delivered"), 0);
  EXPECT_EQ(Measured("unheard"), 10);
}

TEST_F(MonitorTest, SaysWhatItDoesNotCount) {
  const CountedNetwork net("ns3-aodv", true);
  Simulator::Schedule(Seconds(1), [&net] {
    const auto raw = Socket::CreateSocket(net.nodes.Get(0), Ipv4RawSocketFactory::GetTypeId());
    raw->SetAttribute("Protocol", UintegerValue(99));
    raw->SendTo(Create<Packet>(10), 0, InetSocketAddress(net.addresses.GetAddress(1), 0));
    Socket::CreateSocket(net.nodes.Get(0), UdpSocketFactory::GetTypeId())
        ->SendTo(Create<Packet>(10), 0, Inet6SocketAddress(Ipv6Address::GetLoopback(), 1));
    InternetStackHelper().Install(CreateObject<Node>());
  });
  RunFor(3);
  EXPECT_THAT(m_measured, testing::AllOf(HasSubstr("raw sockets"), HasSubstr("IPv6"),
                                         HasSubstr("nodes were made")));
  EXPECT_EQ(Measured("generated"), 0);
  EXPECT_EQ(Measured("nodes"), 5);
}

TEST_F(MonitorTest, TheProgramStillFindsItsProtocol) {
  for (const bool inList : {false, true}) {
    const CountedNetwork net("ns3-olsr", inList);
    Simulator::Schedule(Seconds(1), [&net, inList] {
      const auto routing = net.nodes.Get(0)->GetObject<Ipv4>()->GetRoutingProtocol();
      EXPECT_TRUE(Ipv4RoutingHelper::GetRouting<olsr::RoutingProtocol>(routing));
      EXPECT_TRUE(inList || routing->GetObject<olsr::RoutingProtocol>());
    });
    RunFor(2);
    EXPECT_EQ(m_measured.find("DynamicCast") == std::string::npos, inList);
  }
}

struct UnknownRouting : Ipv4StaticRouting {
  static TypeId GetTypeId() {
    static const TypeId id = TypeId("test::UnknownRouting").SetParent<Ipv4StaticRouting>();
    return id;
  }
};

TEST_F(MonitorTest, AnUnknownProtocolNeedsItsPortsNamed) {
  GTEST_FLAG_SET(death_test_style, "threadsafe");
  const CountedNetwork net("ns3-aodv", true);
  DynamicCast<Ipv4ListRouting>(net.nodes.Get(0)->GetObject<Ipv4>()->GetRoutingProtocol())
      ->AddRoutingProtocol(CreateObject<UnknownRouting>(), 0);
  CountedFlow its(net.nodes.Get(0), net.nodes.Get(1), {net.addresses.GetAddress(1), 66}, 4);
  EXPECT_EXIT(RunFor(3), testing::ExitedWithCode(2), "packets of test::UnknownRouting");
  BackhopMonitor::Install({66});
  RunFor(3);
  EXPECT_EQ(its.received, 4);
  EXPECT_EQ(Measured("generated"), 0);
}

TEST_F(MonitorTest, DoesNothingUnlessAsked) {
  unsetenv("BACKHOP_MEASUREMENT");
  const CountedNetwork net("ns3-olsr");
  Simulator::Schedule(Seconds(1), [&net] {
    EXPECT_TRUE(DynamicCast<olsr::RoutingProtocol>(
        net.nodes.Get(0)->GetObject<Ipv4>()->GetRoutingProtocol()));
  });
  RunFor(2);
  EXPECT_EQ(m_measured, "");
}

}  // namespace
}  // namespace ns3::monitor_test
