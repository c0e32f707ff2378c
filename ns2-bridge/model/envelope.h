#ifndef BACKHOP_NS2_MODEL_ENVELOPE_H
#define BACKHOP_NS2_MODEL_ENVELOPE_H

#include <cstdint>
#include <memory>
#include <string>
#include <utility>

#include "model/ns2.h"

namespace backhop::ns2 {

/**
 * What a frame carries for one hop between two Backhop nodes. It stands in for the packet's user
 * data, so it needs no packet header, which a script could have left out. All the copies that the
 * channel makes of a frame share its contents.
 */
class Envelope : public AppData {
 public:
  struct Contents {
    v1::Delivery delivery = v1::BROADCAST;
    uint64_t senderMac = 0;
    uint64_t nextHopMac = 0;
    /** The UDP port of a control packet. Zero for data. */
    uint32_t controlPort = 0;
    /** A control packet's payload, or the header that is attached to data. */
    std::string bytes;
    /** The user data that the packet had, if any. */
    std::unique_ptr<AppData> userData;
  };

  /** Puts the packet's user data inside the contents, and those in its place. */
  static void Seal(Packet& packet, Contents contents) {
    contents.userData.reset(packet.userdata());
    packet.initdata();
    packet.setdata(new Envelope(std::make_shared<const Contents>(std::move(contents))));
  }

  /** Null for a packet that has no envelope. */
  static const Contents* On(const Packet& packet) {
    const AppData* data = packet.userdata();
    return data != nullptr && data->type() == ADU_LAST
               ? static_cast<const Envelope*>(data)->m_contents.get()
               : nullptr;
  }

  /** Gives the packet its own user data back. */
  static void Remove(Packet& packet) {
    AppData* userData = On(packet)->userData.get();
    packet.setdata(userData != nullptr ? userData->copy() : nullptr);
  }

  AppData* copy() override { return new Envelope(m_contents); }

 private:
  explicit Envelope(std::shared_ptr<const Contents> contents)
      : AppData(ADU_LAST), m_contents(std::move(contents)) {}

  std::shared_ptr<const Contents> m_contents;
};

}  // namespace backhop::ns2

#endif  // BACKHOP_NS2_MODEL_ENVELOPE_H
