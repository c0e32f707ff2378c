#ifndef BACKHOP_NS2_RUNNER_MEASUREMENT_H
#define BACKHOP_NS2_RUNNER_MEASUREMENT_H

#include <cstdint>
#include <string>

#include "run/air-log.h"
#include "run/ledger.h"
#include "runner/network.h"

namespace backhop::ns2 {

/** Watches the MACs, the radios and the routing, for the ledger and the air log. */
class Measurement {
 public:
  Measurement(const v1::RunPlan& plan, const Network& network);

  run::Ledger& GetLedger() { return m_ledger; }
  void NoteDropped(uint32_t node, const Packet& packet, v1::Drop::Reason reason);
  void Report(v1::RunOutcome& outcome);

 private:
  void Prepare(run::Journal& journal) const;
  void WatchBaseline(uint32_t node);
  void OnHandedToMac(uint32_t node, Packet& packet);
  void OnAir(uint32_t node, const Packet& frame);
  void NoteHeld(uint32_t node, const Packet& packet);

  const Network& m_network;
  bool m_baseline;
  run::Ledger m_ledger;
  run::AirLog m_air;
  std::string m_frameBytes;
};

}  // namespace backhop::ns2

#endif  // BACKHOP_NS2_RUNNER_MEASUREMENT_H
