#include "session/node.h"

#include <algorithm>
#include <utility>

#include "session/error.h"
#include "session/session.h"

namespace backhop {
namespace {

void Describe(const Datagram& datagram, std::string header, v1::Data& data) {
  data.set_source(datagram.source);
  data.set_destination(datagram.destination);
  data.set_ip_protocol(datagram.ipProtocol);
  data.set_ttl(datagram.ttl);
  data.set_size_bytes(datagram.sizeBytes);
  data.set_local(datagram.local);
  if (!header.empty()) {
    data.set_header(std::move(header));
  }
}

void Describe(const std::array<double, 3>& vector, v1::Coordinates& coordinates) {
  coordinates.set_x(vector[0]);
  coordinates.set_y(vector[1]);
  coordinates.set_z(vector[2]);
}

}  // namespace

Node::Node(Session& session, uint32_t id, Port& port, std::size_t queuePackets)
    : m_session(session), m_id(id), m_port(port), m_queue(queuePackets) {}

void Node::Up(v1::NodeUp up) {
  Down();
  m_up = true;
  ++m_listensDue;
  *m_session.AddEvent(m_id).mutable_node_up() = std::move(up);
}

void Node::Down() {
  if (!m_up) {
    return;
  }
  m_up = false;
  ++m_life;
  m_session.AddEvent(m_id).mutable_node_down();
  for (const Frame& frame : m_queue.Extract([](const Frame&) { return true; })) {
    Discard(frame.datagram, v1::Drop::NODE_DOWN);
  }
  for (const auto& [id, frame] : std::exchange(m_waiting, {})) {
    Discard(frame.datagram, v1::Drop::NODE_DOWN);
  }
  for (const auto& [id, frame] : std::exchange(m_inDevices, {})) {
    Discard(frame.datagram, v1::Drop::NODE_DOWN);
  }
  if (m_inMac) {
    Discard(std::exchange(m_inMac, std::nullopt)->datagram, v1::Drop::NODE_DOWN);
  }
}

void Node::Remove() {
  v1::NodeState state;
  for (int sense = 0; sense < v1::Sense_ARRAYSIZE; ++sense) {
    if (m_senses[sense] || m_listensDue > 0) {
      Read(sense, state);
    }
  }
  m_lastState = std::move(state);
  Down();
}

bool Node::ListensOn(uint32_t port) const {
  return std::find(m_controlPorts.begin(), m_controlPorts.end(), port) != m_controlPorts.end();
}

void Node::Originate(std::shared_ptr<Datagram> datagram) {
  Hold(std::move(datagram), {}, *m_session.AddEvent(m_id).mutable_local_packet());
}

void Node::ReceiveData(uint64_t senderMac, bool broadcast, std::shared_ptr<Datagram> datagram,
                       std::string header, std::optional<double> signalDbm) {
  Hold(std::move(datagram), std::move(header),
       *AddReceived(senderMac, broadcast, signalDbm).mutable_data());
}

v1::Control& Node::ReceiveControl(uint64_t senderMac, bool broadcast,
                                  std::optional<double> signalDbm) {
  return *AddReceived(senderMac, broadcast, signalDbm).mutable_control();
}

v1::Received& Node::AddReceived(uint64_t senderMac, bool broadcast,
                                std::optional<double> signalDbm) {
  v1::Received& received = *m_session.AddEvent(m_id).mutable_received();
  received.set_sender_mac(senderMac);
  received.set_broadcast(broadcast);
  if (signalDbm) {
    received.set_signal_dbm(*signalDbm);
  }
  return received;
}

void Node::OverhearData(const Overheard& frame, const Datagram& datagram, std::string header) {
  Describe(datagram, std::move(header), *AddOverheard(frame).mutable_data());
}

v1::Control& Node::OverhearControl(const Overheard& frame) {
  return *AddOverheard(frame).mutable_control();
}

v1::OverheardFrame& Node::AddOverheard(const Overheard& frame) {
  v1::OverheardFrame& overheard = *m_session.AddEvent(m_id).mutable_overheard();
  overheard.set_sender_mac(frame.senderMac);
  overheard.set_next_hop_mac(frame.nextHopMac);
  if (frame.signalDbm) {
    overheard.set_signal_dbm(*frame.signalDbm);
  }
  return overheard;
}

bool Node::IsControlPort(uint32_t port) const { return m_session.IsControlPort(port); }

void Node::Answer(const v1::SenseQuery::Question& question, v1::NodeState& state) {
  if (m_lastState) {
    state = *m_lastState;
    return;
  }
  for (const int sense : question.senses()) {
    Read(sense, state);
  }
}

void Node::Read(int sense, v1::NodeState& state) {
  if (sense == v1::SENSE_MOTION) {
    if (const std::optional<Motion> motion = m_port.ReadMotion()) {
      Describe(motion->position, *state.mutable_position_m());
      Describe(motion->velocity, *state.mutable_velocity_mps());
    }
  } else if (sense == v1::SENSE_ENERGY) {
    if (const std::optional<double> joules = m_port.ReadJoules()) {
      state.set_energy_j(std::max(0.0, *joules));
    }
  } else if (sense == v1::SENSE_QUEUE) {
    state.set_queue_frames(m_queue.Size() + m_inDevices.size() + (m_inMac ? 1 : 0));
  }
}

void Node::Hold(std::shared_ptr<Datagram> datagram, std::string header, v1::Data& data) {
  data.set_handle(m_session.NewHandle());
  Describe(*datagram, std::move(header), data);
  m_handles.emplace_hint(m_handles.end(), data.handle(), std::move(datagram));
}

std::shared_ptr<Datagram> Node::Take(uint64_t handle, bool keep) {
  auto held = m_handles.find(handle);
  if (held == m_handles.end()) {
    throw Error("the agent used packet handle " + std::to_string(handle) + ", which node " +
                std::to_string(m_id) + " does not hold");
  }
  std::shared_ptr<Datagram> datagram = held->second;
  if (!keep) {
    m_handles.erase(held);
  }
  return datagram;
}

void Node::Apply(v1::Action& action) {
  switch (action.body_case()) {
    case v1::Action::kListen:
      ApplyListen(action.listen());
      break;
    case v1::Action::kTransmit:
      ApplyTransmit(*action.mutable_transmit());
      break;
    case v1::Action::kDeliver:
      Later(0, [this, datagram = Take(action.deliver().handle(), action.deliver().keep()),
                current = IsRunning(), life = m_life] {
        if (current && life == m_life) {
          m_port.Deliver(*datagram);
        } else {
          Discard(datagram, v1::Drop::NODE_DOWN);
        }
      });
      break;
    case v1::Action::kDrop:
      Later(0, [this, datagram = Take(action.drop().handle(), action.drop().keep()),
                reason = action.drop().reason()] { Discard(datagram, reason); });
      break;
    case v1::Action::kWithdraw:
      Later(0, [this, mac = action.withdraw().next_hop_mac()] { Withdraw(mac); });
      break;
    case v1::Action::BODY_NOT_SET:
      // Of a later agent: the contract says to ignore what we do not know.
      break;
  }
}

void Node::ApplyListen(const v1::Listen& listen) {
  --m_listensDue;
  m_controlPorts.assign(listen.ports().begin(), listen.ports().end());
  m_session.m_controlPorts.insert(m_controlPorts.begin(), m_controlPorts.end());
  m_senses.reset();
  for (const int sense : listen.senses()) {
    if (v1::Sense_IsValid(sense)) {
      m_senses.set(sense);
    }
  }
  if (m_up && m_senses.any()) {
    m_port.PrepareSenses();
  }
}

void Node::ApplyTransmit(v1::Transmit& transmit) {
  if (transmit.delay_ns() < 0 || transmit.payload_case() == v1::Transmit::PAYLOAD_NOT_SET) {
    throw Error("the agent asked node " + std::to_string(m_id) +
                " to transmit nothing, or in the past");
  }
  Frame frame;
  if (transmit.has_data()) {
    frame.datagram = Take(transmit.data().handle(), transmit.data().keep());
  }
  const int64_t delayNs = transmit.delay_ns();
  frame.transmit = std::move(transmit);
  if (!IsRunning()) {
    Later(0, [this, frame] { Discard(frame.datagram, v1::Drop::NODE_DOWN); });
    return;
  }
  const uint64_t id = ++m_lastWaitingId;
  m_waiting.emplace_hint(m_waiting.end(), id, std::move(frame));
  Later(delayNs, [this, id] { Enqueue(id); });
}

void Node::Later(int64_t delayNs, Clock::Task task) {
  m_session.GetClock().ScheduleOn(m_id, delayNs, std::move(task));
}

void Node::Enqueue(uint64_t waitingId) {
  auto waiting = m_waiting.extract(waitingId);
  if (waiting.empty()) {
    return;  // The node went down meanwhile.
  }
  if (m_port.HasOwnQueue(waiting.mapped())) {
    waiting.mapped().id = waitingId;
    m_port.Send(m_inDevices.insert(std::move(waiting)).position->second);
    return;
  }
  const bool control = !waiting.mapped().datagram;
  if (std::optional<Frame> lost = m_queue.Push(std::move(waiting.mapped()), control)) {
    Congested(std::move(*lost));
  }
  SendNext();
}

void Node::SendNext() {
  if (m_macBusy || m_queue.Size() == 0 || !m_port.CanSend()) {
    return;
  }
  m_macBusy = true;
  m_inMac = m_queue.Pop();
  m_port.Send(*m_inMac);
}

void Node::Finished(MacResult result) {
  m_macBusy = false;
  std::optional<Frame> frame = std::exchange(m_inMac, std::nullopt);
  if (frame && Conclude(std::move(*frame), result)) {
    // The agent may withdraw the rest for this neighbour, so none goes before it has answered.
    m_macBusy = true;
    m_session.AfterBatch([this] {
      Later(0, [this] {
        m_macBusy = false;
        SendNext();
      });
    });
  }
  SendNext();
}

void Node::Finished(uint64_t frameId, MacResult result) {
  if (frameId == 0) {
    Finished(result);
  } else if (auto frame = m_inDevices.extract(frameId)) {
    Conclude(std::move(frame.mapped()), result);
  }
}

bool Node::Conclude(Frame frame, MacResult result) {
  const bool broken =
      result == MacResult::kRetryLimit && frame.transmit.delivery() == v1::UNICAST_ACKNOWLEDGED;
  if (result == MacResult::kDiscarded) {
    Congested(std::move(frame));
  } else if (broken || frame.transmit.token() != 0) {
    Report(std::move(frame), broken ? v1::Outcome::RETRY_LIMIT : v1::Outcome::SENT);
  }
  return broken;
}

void Node::Withdraw(uint64_t nextHopMac) {
  for (Frame& frame : m_queue.Extract([nextHopMac](const Frame& queued) {
         return queued.transmit.delivery() != v1::BROADCAST &&
                queued.transmit.next_hop_mac() == nextHopMac;
       })) {
    Report(std::move(frame), v1::Outcome::WITHDRAWN);
  }
}

void Node::Congested(Frame frame) {
  if (frame.transmit.token() != 0) {
    Report(std::move(frame), v1::Outcome::QUEUE_FULL);
  } else {
    Discard(frame.datagram, v1::Drop::QUEUE_FULL);
  }
}

void Node::Report(Frame frame, v1::Outcome::Result result) {
  v1::Transmit& transmit = frame.transmit;
  v1::Outcome& outcome = *m_session.AddEvent(m_id).mutable_outcome();
  outcome.set_result(result);
  outcome.set_next_hop_mac(transmit.next_hop_mac());
  outcome.set_next_hop(transmit.next_hop());
  outcome.set_token(transmit.token());
  if (result == v1::Outcome::SENT) {
    return;
  }
  if (frame.datagram) {
    Hold(std::move(frame.datagram), transmit.data().header(), *outcome.mutable_data());
  } else {
    *outcome.mutable_control() = transmit.control();
  }
}

void Node::Discard(const std::shared_ptr<Datagram>& datagram, v1::Drop::Reason reason) {
  if (datagram) {
    m_port.Dropped(*datagram, reason, datagram.use_count() == 1);
  }
}

void Node::ForEachHeld(const std::function<void(const Datagram&)>& visit) const {
  const auto visitFrame = [&visit](const Frame& frame) {
    if (frame.datagram) {
      visit(*frame.datagram);
    }
  };
  for (const auto& [handle, datagram] : m_handles) {
    visit(*datagram);
  }
  for (const auto& [id, frame] : m_waiting) {
    visitFrame(frame);
  }
  for (const auto& [id, frame] : m_inDevices) {
    visitFrame(frame);
  }
  m_queue.ForEach(visitFrame);
  if (m_inMac) {
    visitFrame(*m_inMac);
  }
}

}  // namespace backhop
