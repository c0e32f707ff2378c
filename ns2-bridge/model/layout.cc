#include "model/layout.h"

#include <string>

#include "model/interpreter.h"
#include "model/mac-access.h"
#include "model/shared-session.h"

namespace backhop::ns2 {
namespace {

void RequireSameLayout(bool same, const std::string& what) {
  if (!same) {
    throw Error("this " + SimulatorName() + " differs in " + what +
                " from the headers that Backhop was built with; build it against this ns-2's own "
                "source, as docs/ns2.md describes");
  }
}

void CheckHeader(const std::string& name, std::size_t bytes) {
  RequireSameLayout(Eval("PacketHeader/" + name, "set hdrlen_") == std::to_string(bytes),
                    "the packet header " + name);
}

}  // namespace

void CheckPacketLayout() {
  CheckHeader("Common", sizeof(hdr_cmn));
  CheckHeader("IP", sizeof(hdr_ip));
  CheckHeader("LL", sizeof(hdr_ll));
}

void CheckMacLayout(Mac802_11& mac) {
  // A rate of zero in Tcl stands for the MAC's bandwidth.
  const char* rate = Eval("Mac/802_11 set dataRate_") == "0" ? "bandwidth_" : "dataRate_";
  RequireSameLayout(
      Eval(mac.name(), "id") == std::to_string(mac.addr()) &&
          Eval(mac.name(), "set RTSThreshold_") == std::to_string(RtsThreshold(mac)) &&
          Eval("expr { abs([", mac.name(), "set", rate, "] -", DataRate(mac), ") < 1 }") == "1",
      "the class Mac802_11");
}

void CheckBoundField(TclObject& object, const char* variable, const int& field) {
  constexpr int kUnusual = 0x5a17;
  const std::string before = Eval(object.name(), "set", variable);
  Eval(object.name(), "set", variable, kUnusual);
  const bool same = field == kUnusual;
  Eval(object.name(), "set", variable, before);
  RequireSameLayout(same, std::string("the place of ") + variable);
}

}  // namespace backhop::ns2
