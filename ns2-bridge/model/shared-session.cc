#include "model/shared-session.h"

#include <optional>
#include <utility>

#include "model/clock.h"
#include "model/interpreter.h"

namespace backhop::ns2 {
namespace {

std::optional<SessionOptions> g_options;

std::string Option(const char* name) { return Eval("Agent/Backhop set", name); }

double SecondsOption(const char* name) {
  constexpr double kLongest = 1e9;
  const std::string text = Option(name);
  double seconds = 0;
  if (Tcl_GetDouble(nullptr, text.c_str(), &seconds) != TCL_OK || seconds < 0 ||
      seconds > kLongest) {
    throw BadInput(std::string("Agent/Backhop's ") + name + " takes seconds, not '" + text + "'");
  }
  return seconds;
}

SessionOptions ReadOptions() {
  SessionOptions options;
  options.batchWindowNs = Nanoseconds(SecondsOption("batchWindow_"));
  options.address = Option("address_");
  options.timeout = std::chrono::ceil<std::chrono::milliseconds>(
      std::chrono::duration<double>(SecondsOption("timeout_")));
  options.java = {Option("jar_"), Option("javaHome_")};
  options.plugins = ListItems(Option("plugins_"), "Agent/Backhop's plugins_");
  options.recordFile = Option("recordFile_");
  const std::string log = Option("log_");
  int logging = 0;
  if (Tcl_GetBoolean(nullptr, log.c_str(), &logging) != TCL_OK) {
    throw BadInput("Agent/Backhop's log_ takes true or false, not '" + log + "'");
  }
  options.log.enabled = logging != 0;
  return options;
}

// Never deleted: ns-2 destroys none of the objects that refer to it.
Session* Open() {
  SessionOptions options = g_options ? *g_options : ReadOptions();
  options.simulator = SimulatorName();
  auto* session = new Session(options, *new SchedulerClock());
  Tcl_CreateExitHandler(
      [](ClientData open) { OrExit([open] { static_cast<Session*>(open)->Close(); }); }, session);
  return session;
}

}  // namespace

void UseSessionOptions(SessionOptions options) { g_options = std::move(options); }

Session& SharedSession() {
  static Session* const session = Open();
  return *session;
}

std::string SimulatorName() { return "ns-" + Eval("ns-version"); }

}  // namespace backhop::ns2
