// How Backhop's packets appear in ns-2's trace files.
#ifndef BACKHOP_NS2_MODEL_TRACE_FORMAT_H
#define BACKHOP_NS2_MODEL_TRACE_FORMAT_H

#include <string>

#include "model/ns2.h"

namespace backhop::ns2 {

/** A packet type named for the protocol's family: "AODV" for aodv-dbra. */
packet_t ControlPacketType(const std::string& protocol);

/** The trace's word for a drop. Null if the packet is not lost by it. */
const char* TracedReason(v1::Drop::Reason reason);

/** Ends the lines of RFC 3561's messages with the fields that ns-2 writes for its own AODV. */
void TraceAodvFields();

}  // namespace backhop::ns2

#endif  // BACKHOP_NS2_MODEL_TRACE_FORMAT_H
