#include "backhop-control.h"

#include <array>

#include "backhop-agent.h"

namespace ns3 {

bool BackhopIsControl(Ptr<const Packet> datagram) {
  const Ptr<Packet> payload = datagram->Copy();
  Ipv4Header header;
  payload->RemoveHeader(header);
  return BackhopIsControl(header, payload);
}

bool BackhopIsControl(const Ipv4Header& header, Ptr<const Packet> payload) {
  std::array<uint8_t, 4> start{};
  if (header.GetFragmentOffset() != 0 ||
      payload->CopyData(start.data(), start.size()) < start.size()) {
    return false;
  }
  constexpr uint8_t kUdp = 17;
  constexpr uint8_t kDsr = 48;
  constexpr uint8_t kDsrControlMessage = 1;
  if (header.GetProtocol() == kDsr) {
    return start[1] == kDsrControlMessage;
  }
  constexpr uint16_t kAodv = 654;
  constexpr uint16_t kDsdv = 269;
  constexpr uint16_t kOlsr = 698;
  const uint16_t port = start[2] << 8 | start[3];
  return header.GetProtocol() == kUdp &&
         (port == kAodv || port == kDsdv || port == kOlsr || BackhopAgent::IsControlPort(port));
}

}  // namespace ns3
