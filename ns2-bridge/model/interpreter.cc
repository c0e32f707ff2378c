#include "model/interpreter.h"

#include <utility>

namespace backhop::ns2 {
namespace {

Factory<Hook> g_hookFactory("BackhopHook");

}  // namespace

std::string EvalScript(const std::string& script) {
  Tcl_Interp* tcl = Tcl::instance().interp();
  if (Tcl_EvalEx(tcl, script.c_str(), -1, TCL_EVAL_GLOBAL) != TCL_OK) {
    const char* trace = Tcl_GetVar(tcl, "errorInfo", TCL_GLOBAL_ONLY);
    throw Error(std::string("ns-2 failed: ") +
                (trace != nullptr ? trace : Tcl_GetStringResult(tcl)));
  }
  std::string result = Tcl_GetStringResult(tcl);
  Tcl_ResetResult(tcl);
  return result;
}

std::vector<std::string> ListItems(const std::string& list, const std::string& what) {
  int count = 0;
  const char** items = nullptr;
  if (Tcl_SplitList(nullptr, list.c_str(), &count, &items) != TCL_OK) {
    throw BadInput(what + " must be a Tcl list, not '" + list + "'");
  }
  std::vector<std::string> result(items, items + count);
  Tcl_Free(reinterpret_cast<char*>(items));
  return result;
}

Hook& Hook::Passing(Pass pass) {
  Hook& hook = Lookup<Hook>(Eval("new BackhopHook"));
  hook.m_pass = std::move(pass);
  hook.m_drop = [](Packet* packet, const char*) { Packet::free(packet); };
  return hook;
}

Hook& Hook::Dropping(Drop drop) {
  Hook& hook = Passing([drop](Packet* packet, Handler*) { drop(packet, ""); });
  hook.m_drop = std::move(drop);
  return hook;
}

}  // namespace backhop::ns2
