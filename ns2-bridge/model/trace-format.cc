#include "model/trace-format.h"

#include <cctype>
#include <cstdio>
#include <map>

#include "model/addresses.h"
#include "model/envelope.h"

namespace backhop::ns2 {
namespace {

/** RFC 3561, section 5. The formats are those that scripts know from ns-2's AODV. */
class AodvFields : public PacketTracer {
  static constexpr uint32_t kPort = 654;
  static constexpr std::size_t kRoom = 160;
  enum Type { kRequest = 1, kReply = 2, kError = 3 };

  int format(Packet* packet, int offset, BaseTrace* trace, int newFormat) override {
    const Envelope::Contents* contents = Envelope::On(*packet);
    if (contents == nullptr || contents->controlPort != kPort || trace->tagged()) {
      return 0;
    }
    const std::string& bytes = contents->bytes;
    const auto octet = [&bytes](std::size_t at) -> uint32_t {
      return at < bytes.size() ? static_cast<uint8_t>(bytes[at]) : 0;
    };
    const auto word = [&octet](std::size_t at) {
      return octet(at) << 24 | octet(at + 1) << 16 | octet(at + 2) << 8 | octet(at + 3);
    };
    char* line = trace->buffer() + offset;
    if (octet(0) == kRequest) {
      std::snprintf(line, kRoom,
                    newFormat != 0
                        ? "-P aodv -Pt 0x2 -Ph %u -Pb %u -Pd %d -Pds %u -Ps %d -Pss %u -Pc REQUEST "
                        : "[0x2 %u %u [%d %u] [%d %u]] (REQUEST)",
                    octet(3), word(4), NodeOf(word(8)), word(12), NodeOf(word(16)), word(20));
    } else if (octet(0) == kReply || octet(0) == kError) {
      const bool reply = octet(0) == kReply;
      const bool hello = reply && contents->delivery == v1::BROADCAST;
      const uint32_t lifetimeMs = reply ? word(16) : 0;
      std::snprintf(line, kRoom,
                    newFormat != 0 ? "-P aodv -Pt 0x%x -Ph %u -Pd %d -Pds %u -Pl %f -Pc %s "
                                   : "[0x%x %u [%d %u] %f] (%s)",
                    hello   ? 0x1
                    : reply ? 0x4
                            : 0x8,
                    octet(3), NodeOf(word(4)), word(8), lifetimeMs / 1000.0,
                    hello   ? "HELLO"
                    : reply ? "REPLY"
                            : "ERROR");
    }
    return 1;
  }
};

}  // namespace

packet_t ControlPacketType(const std::string& protocol) {
  // ns-2 copies the name into a buffer of this size when it writes for nam.
  constexpr std::size_t kLongestName = 10;
  std::string name;
  for (const unsigned char letter : protocol.substr(0, kLongestName)) {
    if (std::isalnum(letter) == 0) {
      break;
    }
    name += static_cast<char>(std::toupper(letter));
  }
  // ns-2 keeps the pointer to the name for good.
  static auto& types = *new std::map<std::string, packet_t>();
  const auto [entry, isNew] = types.try_emplace(name.empty() ? "BACKHOP" : name);
  if (isNew) {
    entry->second = p_info::addPacket(const_cast<char*>(entry->first.c_str()));
  }
  return entry->second;
}

const char* TracedReason(v1::Drop::Reason reason) {
  switch (reason) {
    case v1::Drop::DUPLICATE:
    case v1::Drop::SPARE_COPY:
      return nullptr;
    case v1::Drop::NO_ROUTE:
      return DROP_RTR_NO_ROUTE;
    case v1::Drop::RETRY_LIMIT:
    case v1::Drop::LINK_BROKEN:
      return DROP_RTR_MAC_CALLBACK;
    case v1::Drop::BUFFER_FULL:
      return DROP_RTR_QFULL;
    case v1::Drop::BUFFER_TIMEOUT:
      return DROP_RTR_QTIMEOUT;
    case v1::Drop::TTL_EXPIRED:
      return DROP_RTR_TTL;
    case v1::Drop::MALFORMED:
      return DROP_MAC_PACKET_ERROR;
    default:
      return "---";
  }
}

void TraceAodvFields() { CMUTrace::addPacketTracer(new AodvFields()); }

}  // namespace backhop::ns2
