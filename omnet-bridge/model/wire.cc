#include "model/wire.h"

#include <vector>

#include "inet/common/ProtocolTag_m.h"
#include "inet/common/packet/chunk/BytesChunk.h"
#include "inet/common/packet/chunk/SequenceChunk.h"
#include "inet/transportlayer/udp/UdpHeader_m.h"
#include "model/inet-versions.h"

namespace backhop::omnet {
namespace {

void Append(inet::Packet& packet, const std::string& bytes) {
  if (!bytes.empty()) {
    packet.insertAtBack(inet::makeShared<inet::BytesChunk>(
        reinterpret_cast<const uint8_t*>(bytes.data()), bytes.size()));
  }
}

std::string BytesFrom(const inet::Packet& packet, inet::B offset) {
  const inet::b length = packet.getDataLength() - offset;
  if (length <= inet::b(0)) {
    return {};
  }
  // Serialized here, because INET refuses to turn a neighbour's typed message into bytes unasked.
  inet::MemoryOutputStream stream(length);
  inet::Chunk::serialize(stream, packet.peekDataAt(offset, length));
  const std::vector<uint8_t>& bytes = stream.getData();
  return {bytes.begin(), bytes.end()};
}

/** Ethernet leaves its padding on a short payload. It is a typed chunk, and what is attached is
 * bytes. */
inet::b PaddingIn(const inet::Ptr<const inet::Chunk>& tail) {
  if (const auto* sequence = dynamic_cast<const inet::SequenceChunk*>(tail.get())) {
    return PaddingIn(sequence->getChunks().back());
  }
  return tail->getChunkType() == inet::Chunk::CT_FIELDS ? tail->getChunkLength() : inet::b(0);
}

}  // namespace

Held::Held(PacketPtr datagram, bool fromOwnStack) : packet(std::move(datagram)) {
  packet->trim();
  // The session may outlive the module that this came from.
  packet->removeFromOwnershipTree();
  const auto header = packet->peekAtFront<inet::Ipv4Header>();
  source = header->getSrcAddress().getInt();
  destination = header->getDestAddress().getInt();
  ipProtocol = header->getProtocolId();
  ttl = header->getTimeToLive();
  sizeBytes = packet->getByteLength();
  local = fromOwnStack;
}

PacketPtr Held::Forwarded(const Ip& ip, const std::string& attached) const {
  PacketPtr copy = Copy();
  copy->clearTags();
  copy->addTag<inet::PacketProtocolTag>()->setProtocol(&inet::Protocol::ipv4);
  if (!local) {
    const auto header = copy->removeAtFront<inet::Ipv4Header>();
    header->setTimeToLive(static_cast<short>(ttl - 1));
    ip.Seal(*header);
    copy->insertAtFront(header);
  }
  Append(*copy, attached);
  return copy;
}

std::string TakeAttached(inet::Packet& payload) {
  const inet::B length = payload.peekAtFront<inet::Ipv4Header>()->getTotalLengthField();
  if (payload.getDataLength() <= length) {
    return {};
  }
  const inet::b end = payload.getFrontOffset() + length;
  payload.setBackOffset(payload.getBackOffset() -
                        PaddingIn(payload.peekAt(end, payload.getBackOffset() - end)));
  std::string attached = BytesFrom(payload, length);
  payload.setBackOffset(end);
  return attached;
}

int UdpPortOf(const inet::Packet& datagram) {
  const auto header = datagram.peekAtFront<inet::Ipv4Header>();
  if (header->getProtocolId() != inet::IP_PROT_UDP || header->isFragment() ||
      datagram.getDataLength() < header->getChunkLength() + inet::UDP_HEADER_LENGTH) {
    return 0;
  }
  return datagram.peekDataAt<inet::UdpHeader>(header->getChunkLength())->getDestPort();
}

void ReadControl(const inet::Packet& datagram, v1::Control& control) {
  const auto header = datagram.peekAtFront<inet::Ipv4Header>();
  control.set_port(UdpPortOf(datagram));
  control.set_ttl(header->getTimeToLive());
  control.set_source(header->getSrcAddress().getInt());
  control.set_payload(BytesFrom(datagram, header->getHeaderLength() + inet::UDP_HEADER_LENGTH));
}

PacketPtr ControlDatagram(const v1::Control& control, inet::Ipv4Address from, inet::Ipv4Address to,
                          uint16_t identification, const Ip& ip) {
  const auto udp = inet::makeShared<inet::UdpHeader>();
  udp->setSrcPort(control.port());
  udp->setDestPort(control.port());
  udp->setTotalLengthField(inet::UDP_HEADER_LENGTH + inet::B(control.payload().size()));
  udp->BACKHOP_INET(setCrcMode(inet::CRC_DISABLED), setChecksumMode(inet::CHECKSUM_DISABLED));
  udp->BACKHOP_INET(setCrc, setChecksum)(0);

  const auto header = inet::makeShared<inet::Ipv4Header>();
  header->setSrcAddress(from);
  header->setDestAddress(to);
  header->setProtocolId(inet::IP_PROT_UDP);
  header->setTimeToLive(static_cast<short>(control.ttl()));
  header->setIdentification(identification);
  header->setTotalLengthField(header->getHeaderLength() + udp->getTotalLengthField());
  ip.Seal(*header);

  auto packet = std::make_unique<inet::Packet>("control", header);
  packet->insertAtBack(udp);
  Append(*packet, control.payload());
  packet->addTag<inet::PacketProtocolTag>()->setProtocol(&inet::Protocol::ipv4);
  return packet;
}

}  // namespace backhop::omnet
