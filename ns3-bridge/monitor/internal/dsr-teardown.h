#ifndef BACKHOP_MONITOR_DSR_TEARDOWN_H
#define BACKHOP_MONITOR_DSR_TEARDOWN_H

#include "ns3/adhoc-wifi-mac.h"
#include "ns3/trace-source-accessor.h"

namespace ns3::backhop_monitor {

/**
 * ns-3.37's DSR disconnects from an obsolete trace when it is disposed of before its node's IPv4,
 * which aborts a run that has ended well. An empty trace of that name hides the obsolete one.
 */
inline void KeepDsrFromAborting() {
  TypeId mac = AdhocWifiMac::GetTypeId();
  const TypeId parent = mac.GetParent();
  const std::string name = "TxErrHeader";
  for (std::size_t i = 0; i < mac.GetTraceSourceN(); ++i) {
    if (mac.GetTraceSource(i).name == name) {
      return;
    }
  }
  // A type may not repeat a name that its parents have.
  mac.SetParent<Object>();
  mac.AddTraceSource(name, "Never fires.", MakeEmptyTraceSourceAccessor(), "");
  mac.SetParent(parent);
}

}  // namespace ns3::backhop_monitor

#endif  // BACKHOP_MONITOR_DSR_TEARDOWN_H
