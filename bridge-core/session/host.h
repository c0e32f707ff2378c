// What a shim implements: one Clock for its simulation, and one Port for each node.
#ifndef BACKHOP_SESSION_HOST_H
#define BACKHOP_SESSION_HOST_H

#include <array>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>

#include "backhop/v1/agent.pb.h"

namespace backhop {

/**
 * 802.11 acknowledges every frame that is addressed to one station. An unacknowledged unicast so
 * goes to a group that only its next hop listens to: that station's address with this bit set.
 */
constexpr uint64_t kGroupBit = 0x0100'0000'0000;

/**
 * An IP datagram that stays in the simulator. A shim derives from it to hold its own packet, and
 * sends or delivers copies: one datagram may leave several times.
 */
struct Datagram {
  virtual ~Datagram() = default;

  uint32_t source = 0;
  uint32_t destination = 0;
  uint32_t ipProtocol = 0;
  uint32_t ttl = 0;
  /** With the IP header. */
  uint32_t sizeBytes = 0;
  /** It came from the node's own stack, so sending it takes nothing from its TTL. */
  bool local = false;
};

/** A Transmit action on its way to the MAC. */
struct Frame {
  v1::Transmit transmit;
  /** Null for a control packet. What is attached to data is transmit.data().header(). */
  std::shared_ptr<Datagram> datagram;
  /** Non-zero for a frame that went past the interface queue. See Port::HasOwnQueue. */
  uint64_t id = 0;
};

/** The simulator's scheduler. Tasks may throw Error, which the shim must turn into a stop. */
class Clock {
 public:
  using Task = std::function<void()>;

  virtual ~Clock() = default;
  virtual int64_t NowNs() const = 0;
  /** Runs the task as an event of its own, after those already scheduled for that time. */
  virtual void Schedule(int64_t delayNs, Task task) = 0;
  /** As Schedule, in the context of a node. */
  virtual void ScheduleOn(uint32_t node, int64_t delayNs, Task task) = 0;
};

/** A node's x, y and z, in metres and in metres a second. */
struct Motion {
  std::array<double, 3> position;
  std::array<double, 3> velocity;
};

/** One node's MAC and IP stack. */
class Port {
 public:
  virtual ~Port() = default;
  /** Whether the MAC has room. After a "no", the shim calls Node::SendNext when it may have. */
  virtual bool CanSend() const = 0;
  /**
   * Whether this frame's device has queues of its own, as the user set them up. The frame then goes
   * past the interface queue and CanSend, straight to Send, and cannot be withdrawn. Any number may
   * be out at once; the shim ends each with Node::Finished(frame.id, result), in a later event.
   */
  virtual bool HasOwnQueue(const Frame& /*frame*/) const { return false; }
  /** Hands a frame to the MAC. The next comes only after Node::Finished, in a later event. */
  virtual void Send(const Frame& frame) = 0;
  /** Hands a copy to the node's own stack. */
  virtual void Deliver(Datagram& datagram) = 0;
  /** For statistics. Even after this node's last copy, one that it sent earlier may live on. */
  virtual void Dropped(Datagram& datagram, v1::Drop::Reason reason, bool lastCopy) = 0;

  /** Absent if the simulation gives the node no position. */
  virtual std::optional<Motion> ReadMotion() = 0;
  /** What is left in the simulator's own model of the node's battery. Absent if it has none. */
  virtual std::optional<double> ReadJoules() = 0;
  /** A protocol has started that Node::Senses something, such as frames to measure or overhear. */
  virtual void PrepareSenses() {}
};

/** How the MAC finished with a frame. */
enum class MacResult {
  /** Acknowledged, or needing no acknowledgement. */
  kSent,
  kRetryLimit,
  /** Expired, or flushed from the MAC's queue. */
  kDiscarded,
};

}  // namespace backhop

#endif  // BACKHOP_SESSION_HOST_H
