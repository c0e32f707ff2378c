#include "model/module.h"

#include <cfenv>

#include "model/interpreter.h"
#include "model/layout.h"
#include "model/reach.h"
#include "model/trace-format.h"

namespace {

constexpr const char* kNodeSetUp = R"tcl(
BackhopHook set debug_ false
Agent/Backhop set parameters_ {}
Agent/Backhop set plugins_ {}
Agent/Backhop set address_ ""
Agent/Backhop set batchWindow_ 5e-6
Agent/Backhop set timeout_ 30
Agent/Backhop set jar_ ""
Agent/Backhop set javaHome_ ""
Agent/Backhop set recordFile_ ""
Agent/Backhop set log_ false

Simulator instproc create-stock-wireless-node args \
    [Simulator info instbody create-wireless-node]

# ns-2's own protocols begin with a capital, and Backhop's do not.
Simulator instproc create-wireless-node args {
  $self instvar routingAgent_ rtAgentFunction_
  if {$rtAgentFunction_ ne "" || ![string is lower [string index $routingAgent_ 0]]} {
    return [eval $self create-stock-wireless-node $args]
  }
  if {[llength $args] > 0 && [string match *.* [lindex $args 0]]} {
    puts stderr "backhop: Backhop needs flat addresses, not -addressType hierarchical"
    exit 2
  }
  set rtAgentFunction_ create-backhop-agent
  set node [eval $self create-stock-wireless-node $args]
  set rtAgentFunction_ ""
  return $node
}

Simulator instproc create-backhop-agent node {
  set agent [new Agent/Backhop]
  $agent set node_ $node
  $agent set protocol_ [$self set routingAgent_]
  $agent set parameters_ [Agent/Backhop set parameters_]
  $node set ragent_ $agent
  $self at [$self now] "$agent start"
  return $agent
}
)tcl";

}  // namespace

int Backhop_Init(Tcl_Interp* tcl) {
  // Some builds of ns make a division by zero fatal, which Java's own threads would inherit.
  fedisableexcept(FE_ALL_EXCEPT);
  backhop::ns2::OrExit([] {
    backhop::ns2::CheckPacketLayout();
    backhop::ns2::EvalScript(kNodeSetUp);
    backhop::ns2::TraceAodvFields();
  });
  Tcl_CreateCommand(
      tcl, "backhop-use-longest-reach",
      [](ClientData, Tcl_Interp*, int, const char**) {
        backhop::ns2::OrExit(backhop::ns2::UseLongestReach);
        return TCL_OK;
      },
      nullptr, nullptr);
  return TCL_OK;
}
