#ifndef BACKHOP_OMNET_RUNNER_MEASUREMENT_H
#define BACKHOP_OMNET_RUNNER_MEASUREMENT_H

#include "run/air-log.h"
#include "run/ledger.h"
#include "runner/host-driver.h"

namespace backhop::omnet {

/** Follows every packet and frame through the hosts' signals. */
class Measurement {
 public:
  Measurement(const v1::RunPlan& plan, const Hosts& hosts);

  run::Ledger& GetLedger() { return m_ledger; }
  void NoteDropped(const HostDriver& host, const inet::Packet& packet, v1::Drop::Reason reason);
  void Report(v1::RunOutcome& outcome);

 private:
  void Prepare(run::Journal& journal) const;
  void WatchFrames(HostDriver& host);
  void WatchDrops(HostDriver& host);
  void OnHandedToMac(const HostDriver& host, inet::Packet& frame);
  void OnAir(const HostDriver& host, const inet::physicallayer::ITransmission& transmission);
  void NoteHeldAt(const HostDriver& host);

  const Hosts& m_hosts;
  run::Ledger m_ledger;
  run::AirLog m_air;
};

}  // namespace backhop::omnet

#endif  // BACKHOP_OMNET_RUNNER_MEASUREMENT_H
