#ifndef BACKHOP_RUNNER_MEASUREMENT_H
#define BACKHOP_RUNNER_MEASUREMENT_H

#include <string>

#include "ns3/wifi-psdu.h"
#include "run/air-log.h"
#include "run/ledger.h"
#include "runner/network.h"

namespace backhop::run {

/** Connects a trace source to a function. A source that is not there would mean wrong numbers. */
template <typename... Arguments, typename Function>
void Trace(ns3::Ptr<ns3::Object> object, const std::string& source, Function function) {
  if (!object->TraceConnectWithoutContext(source, ns3::Callback<void, Arguments...>(function))) {
    throw std::logic_error("this ns-3 has no trace source " + source);
  }
}

/** Watches the MACs and the radios, in the same way under every protocol. */
class Measurement {
 public:
  Measurement(const v1::RunPlan& plan, const Network& network);

  Ledger& GetLedger() { return m_ledger; }

  // These ignore whatever is not an application's packet.
  void NoteDropped(uint32_t node, const ns3::Packet& packet, v1::Drop::Reason reason);
  void NoteReceived(uint32_t node, const ns3::Packet& packet);
  void NoteHeld(uint32_t node, const ns3::Packet& packet);

  void Report(v1::RunOutcome& outcome);

 private:
  void OnHandedToMac(uint32_t node, const ns3::Packet& packet);
  void OnAir(uint32_t node, const ns3::WifiPsdu& frame, const ns3::Time& duration);

  const Network& m_network;
  Ledger m_ledger;
  AirLog m_air;
  std::string m_frameBytes;
};

}  // namespace backhop::run

#endif  // BACKHOP_RUNNER_MEASUREMENT_H
