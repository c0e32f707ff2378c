#ifndef BACKHOP_INTERNAL_TABLE_PRINTER_H
#define BACKHOP_INTERNAL_TABLE_PRINTER_H

#include <iomanip>
#include <sstream>
#include <string>

#include "backhop/v1/agent.pb.h"
#include "ns3/ipv4-address.h"
#include "ns3/simulator.h"

namespace ns3::backhop_internal {

template <typename Value>
std::string Column(const Value& value) {
  std::ostringstream text;
  text << std::setprecision(2) << value;
  std::ostringstream column;
  column << std::left << std::setw(15) << text.str() << ' ';
  return column.str();
}

/** The columns of ns-3's AODV, which scripts read. */
inline void PrintHeading(bool detail, std::ostream& out) {
  out << Column("Destination") << Column("Gateway") << Column("Interface") << Column("Flag")
      << Column("Expire") << (detail ? Column("Hops") + "Detail" : "Hops") << '\n';
}

/** Expire is the time left. */
inline void PrintRoute(const backhop::v1::Route& route, Ipv4Address gateway, Ipv4Address interface,
                       Time::Unit unit, bool detail, std::ostream& out) {
  // Protocols write "never" as a time that is centuries away, and so does ns-3's AODV.
  const Time expires = route.expires_ns() == 0 ? Simulator::GetMaximumSimulationTime()
                                               : NanoSeconds(route.expires_ns());
  out << Column(Ipv4Address(route.destination())) << Column(gateway) << Column(interface)
      << Column(route.valid() ? "UP" : "DOWN") << Column((expires - Now()).As(unit))
      << (detail ? Column(route.hops()) + route.detail() : std::to_string(route.hops())) << '\n';
}

}  // namespace ns3::backhop_internal

#endif  // BACKHOP_INTERNAL_TABLE_PRINTER_H
