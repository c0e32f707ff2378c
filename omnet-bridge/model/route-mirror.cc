#include "model/route-mirror.h"

#include <algorithm>
#include <map>
#include <utility>

#include "inet/common/Simsignals.h"
#include "model/agent.h"
#include "model/task-message.h"

namespace backhop::omnet {
namespace {

/** A query costs a crossing, so a table that nothing listens to may lag by this much. */
constexpr double kUnwatchedLagSeconds = 0.1;

constexpr uint32_t kEverywhere = 0;

void SetWay(inet::Ipv4Route& shown, const v1::Route& route) {
  shown.setGateway(inet::Ipv4Address(route.next_hop()));
  shown.setMetric(static_cast<int>(route.hops()));
}

}  // namespace

RouteMirror::RouteMirror(omnetpp::cSimpleModule& owner, inet::IIpv4RoutingTable& table,
                         inet::NetworkInterface& interface, omnetpp::simtime_t window, Query query)
    : m_owner(owner),
      m_table(table),
      m_interface(interface),
      m_window(window),
      m_query(std::move(query)) {}

void RouteMirror::Touch(uint32_t gateway) {
  m_gateway = gateway;
  m_settled = omnetpp::simTime() + m_window;
  const auto& table = dynamic_cast<omnetpp::cComponent&>(m_table);
  const bool watched = table.hasListeners(inet::routeAddedSignal) ||
                       table.hasListeners(inet::routeChangedSignal) ||
                       table.hasListeners(inet::routeDeletedSignal);
  RefreshBy(m_settled + (watched ? 0 : kUnwatchedLagSeconds));
}

void RouteMirror::RefreshBy(omnetpp::simtime_t time) {
  if (m_timer != nullptr && m_timer->getArrivalTime() <= time) {
    return;
  }
  const omnetpp::cContextSwitcher context(&m_owner);
  m_owner.cancelAndDelete(m_timer);
  m_timer = new TaskMessage([this] { Refresh(); });
  // After a batch of the same instant.
  m_timer->setSchedulingPriority(1);
  m_owner.scheduleAt(time, m_timer);
}

void RouteMirror::Refresh() {
  m_timer = nullptr;
  const v1::Table table = m_interface.isUp() ? m_query() : v1::Table();
  const inet::Ipv4Route* fallback = m_table.getDefaultRoute();
  const bool ownsDefault = fallback == nullptr || fallback->getSource() == &m_owner;
  const int64_t endOfTime = omnetpp::SimTime::getMaxTime().inUnit(omnetpp::SIMTIME_NS);
  int64_t firstExpiry = endOfTime;
  std::map<uint32_t, const v1::Route*> missing;
  for (const v1::Route& route : table.routes()) {
    if (route.valid() && route.expires_ns() > NowNs() && route.destination() != kEverywhere) {
      missing.emplace(route.destination(), &route);
      firstExpiry = std::min(firstExpiry, route.expires_ns());
      if (route.destination() == m_gateway && ownsDefault) {
        missing.emplace(kEverywhere, &route);
      }
    }
  }

  // The table deletes and reorders routes by itself, so none is remembered.
  std::vector<inet::Ipv4Route*> shown;
  for (int i = 0; i < m_table.getNumRoutes(); ++i) {
    if (m_table.getRoute(i)->getSource() == &m_owner) {
      shown.push_back(m_table.getRoute(i));
    }
  }
  for (inet::Ipv4Route* old : shown) {
    if (const auto route = missing.extract(old->getDestination().getInt())) {
      SetWay(*old, *route.mapped());
    } else {
      m_table.deleteRoute(old);
    }
  }
  for (const auto& [destination, route] : missing) {
    auto* added = new inet::Ipv4Route;
    added->setDestination(inet::Ipv4Address(destination));
    added->setPrefixLength(destination == kEverywhere ? 0 : 32);
    added->setInterface(&m_interface);
    added->setSourceType(inet::IRoute::MANET);
    added->setSource(&m_owner);
    SetWay(*added, *route);
    m_table.addRoute(added);
  }

  if (m_settled > omnetpp::simTime()) {
    RefreshBy(m_settled);
  } else if (firstExpiry < endOfTime) {
    RefreshBy(omnetpp::SimTime(firstExpiry, omnetpp::SIMTIME_NS));
  }
}

}  // namespace backhop::omnet
