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
std::string Column(const Value& value, int width) {
  std::ostringstream text;
  text << std::fixed << std::setprecision(2) << value;
  std::ostringstream column;
  column << std::left << std::setw(width - 1) << text.str() << ' ';
  return column.str();
}

/** In the manner of ns-3's AODV, where Expire is the time left. */
inline void PrintRoutes(const backhop::v1::Table& table, Time::Unit unit, std::ostream& out) {
  // Protocols write "never" as a time that is centuries away.
  constexpr int64_t kNeverNs = int64_t{1} << 62;
  out << Column("Destination", 16) << Column("Gateway", 16) << Column("Flag", 6)
      << Column("Expire", 12) << Column("Hops", 6) << "Detail\n";
  for (const backhop::v1::Route& route : table.routes()) {
    const bool expires = route.expires_ns() != 0 && route.expires_ns() < kNeverNs;
    out << Column(Ipv4Address(route.destination()), 16) << Column(Ipv4Address(route.next_hop()), 16)
        << Column(route.valid() ? "UP" : "DOWN", 6)
        << (expires ? Column((NanoSeconds(route.expires_ns()) - Now()).As(unit), 12)
                    : Column("-", 12))
        << Column(route.hops(), 6) << route.detail() << '\n';
  }
}

}  // namespace ns3::backhop_internal

#endif  // BACKHOP_INTERNAL_TABLE_PRINTER_H
