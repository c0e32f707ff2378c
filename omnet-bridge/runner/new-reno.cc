#include "runner/new-reno.h"

#include <algorithm>

#include "inet/transportlayer/tcp/Tcp.h"
#include "runner/host-driver.h"

namespace backhop::omnet {

void PlannedNewReno::established(bool active) {
  TcpNewReno::established(active);
  if (active) {
    const auto* host =
        omnetpp::check_and_cast<HostDriver*>(conn->getTcpMain()->getModuleByPath("^.app[0]"));
    const v1::FlowPlan& flow = host->Plan().flows(conn->getRemotePort() - kFirstTcpPort);
    state->snd_mss = flow.size_bytes();
    state->snd_cwnd = 2 * flow.size_bytes();
    state->ssthresh = flow.tcp().window_segments() * flow.size_bytes();
    // INET would take the time before the first segment for a pause, and start from one.
    state->time_last_data_sent = omnetpp::simTime();
  }
}

// ns-2's TCP never gives up.
void PlannedNewReno::processRexmitTimer(inet::tcp::TcpEventCode& event) {
  state->rexmit_count = std::min<int>(state->rexmit_count, 1);
  TcpNewReno::processRexmitTimer(event);
}

// RFC 6298, section 2, with ns-2's least time-out in place of INET's 1 s.
void PlannedNewReno::rttMeasurementComplete(omnetpp::simtime_t sent,
                                            omnetpp::simtime_t acknowledged) {
  TcpNewReno::rttMeasurementComplete(sent, acknowledged);
  if (!std::exchange(m_measured, true)) {
    state->srtt = acknowledged - sent;
    state->rttvar = state->srtt / 2;
  }
  state->rexmit_timeout =
      std::clamp<omnetpp::simtime_t>(state->srtt + 4 * state->rttvar, 0.2, state->rexmit_timeout);
}

}  // namespace backhop::omnet
