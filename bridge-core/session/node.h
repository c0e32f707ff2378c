#ifndef BACKHOP_SESSION_NODE_H
#define BACKHOP_SESSION_NODE_H

#include <bitset>
#include <cstdint>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "session/host.h"
#include "session/interface-queue.h"

namespace backhop {

class Session;

/**
 * One node's side of the contract: its events, its packet handles, its interface queue, and the
 * outcomes of its transmissions. Session::AddNode makes it.
 */
class Node {
 public:
  Node(Session& session, uint32_t id, Port& port, std::size_t queuePackets);

  void Up(v1::NodeUp up);
  void Down();
  /** Goes down for good, because the port is about to be destroyed. */
  void Remove();
  bool IsUp() const { return m_up; }
  /** Up, and the agent has answered its last NodeUp. Until then its actions are a past life's. */
  bool IsRunning() const { return m_up && m_listensDue == 0; }

  /** Whether UDP datagrams to this port are the node's control packets. */
  bool ListensOn(uint32_t port) const;
  const std::vector<uint32_t>& ControlPorts() const { return m_controlPorts; }

  /** A unicast packet from the node's own stack, for another node. */
  void Originate(std::shared_ptr<Datagram> datagram);
  void ReceiveData(uint64_t senderMac, bool broadcast, std::shared_ptr<Datagram> datagram,
                   std::string header, std::optional<double> signalDbm = {});
  /** The caller fills in the message that this returns, at once. */
  v1::Control& ReceiveControl(uint64_t senderMac, bool broadcast,
                              std::optional<double> signalDbm = {});

  /** Whether the node is up and its protocol asks for this. No other pays for it. */
  bool Senses(v1::Sense sense) const { return m_up && m_senses[sense]; }

  /** A unicast between two other nodes, as this node's radio decoded it. */
  struct Overheard {
    uint64_t senderMac = 0;
    uint64_t nextHopMac = 0;
    std::optional<double> signalDbm;
  };
  void OverhearData(const Overheard& frame, const Datagram& datagram, std::string header);
  /** As ReceiveControl. */
  v1::Control& OverhearControl(const Overheard& frame);
  /** Whether any node's protocol has this UDP port, which tells overheard control from data. */
  bool IsControlPort(uint32_t port) const;

  /** The MAC has finished with the last frame of Port::Send. */
  void Finished(MacResult result);
  /** The device has finished with the frame of this Frame::id. Zero is the same as the above. */
  void Finished(uint64_t frameId, MacResult result);
  /** Hands the MAC the next frame, if it has none of ours and has room. */
  void SendNext();

  /** Visits the datagrams that the agent holds, and those delayed, queued or in the MAC. */
  void ForEachHeld(const std::function<void(const Datagram&)>& visit) const;

 private:
  friend class Session;

  /** Takes the contents of an action of this node's. */
  void Apply(v1::Action& action);
  void ApplyListen(const v1::Listen& listen);
  void ApplyTransmit(v1::Transmit& transmit);
  void Answer(const v1::SenseQuery::Question& question, v1::NodeState& state);
  void Read(int sense, v1::NodeState& state);
  v1::Received& AddReceived(uint64_t senderMac, bool broadcast, std::optional<double> signalDbm);
  v1::OverheardFrame& AddOverheard(const Overheard& frame);
  void Later(int64_t delayNs, Clock::Task task);

  void Hold(std::shared_ptr<Datagram> datagram, std::string header, v1::Data& data);
  std::shared_ptr<Datagram> Take(uint64_t handle, bool keep);

  void Enqueue(uint64_t waitingId);
  void Withdraw(uint64_t nextHopMac);
  /** Returns whether the agent was told of a broken link. */
  bool Conclude(Frame frame, MacResult result);
  void Congested(Frame frame);
  void Report(Frame frame, v1::Outcome::Result result);
  /** A control packet, which has no datagram, goes without a trace. */
  void Discard(const std::shared_ptr<Datagram>& datagram, v1::Drop::Reason reason);

  Session& m_session;
  uint32_t m_id;
  Port& m_port;
  bool m_up = false;
  /** Counts the times that the node has gone down, so that nothing of an earlier life acts. */
  uint64_t m_life = 0;
  /** The node's Listen actions that are still to come. Actions before the last are stale. */
  int m_listensDue = 0;
  std::vector<uint32_t> m_controlPorts;
  std::bitset<v1::Sense_ARRAYSIZE> m_senses;
  /** Set by Remove, for the events that came before it in the open window. */
  std::optional<v1::NodeState> m_lastState;

  std::map<uint64_t, std::shared_ptr<Datagram>> m_handles;
  /** Frames whose delay has not passed. */
  std::map<uint64_t, Frame> m_waiting;
  uint64_t m_lastWaitingId = 0;
  InterfaceQueue<Frame> m_queue;
  bool m_macBusy = false;
  /** Empty while the MAC still has a frame of an earlier life. */
  std::optional<Frame> m_inMac;
  /** Frames in the devices' own queues, by Frame::id. */
  std::map<uint64_t, Frame> m_inDevices;
};

}  // namespace backhop

#endif  // BACKHOP_SESSION_NODE_H
