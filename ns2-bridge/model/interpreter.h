// The way to ns-2's objects, which are made and joined in Tcl.
#ifndef BACKHOP_NS2_MODEL_INTERPRETER_H
#define BACKHOP_NS2_MODEL_INTERPRETER_H

#include <functional>
#include <sstream>
#include <string>
#include <vector>

#include "model/ns2.h"

namespace backhop::ns2 {

/** Runs a script and returns its result. Throws Error if it fails. */
std::string EvalScript(const std::string& script);

/** Runs the words as one command. They are not quoted, so none may be a user's text. */
template <typename... Words>
std::string Eval(const Words&... words) {
  std::ostringstream script;
  script.precision(17);
  ((script << words << ' '), ...);
  return EvalScript(script.str());
}

/** The elements of a Tcl list. `what` names it in the error if it is none. */
std::vector<std::string> ListItems(const std::string& list, const std::string& what);

template <typename Object>
Object& Lookup(const std::string& name) {
  auto* object = dynamic_cast<Object*>(TclObject::lookup(name.c_str()));
  if (object == nullptr) {
    throw Error("ns-2's object '" + name + "' is not of the class that Backhop expects there");
  }
  return *object;
}

/** Lets Tcl's `new` make an Object. */
template <typename Object>
class Factory : public TclClass {
 public:
  explicit Factory(const char* name) : TclClass(name) {}
  TclObject* create(int /*argc*/, const char* const* /*argv*/) override { return new Object(); }
};

/** A function that stands where ns-2 sends packets. It owns each packet that it gets. */
class Hook : public NsObject {
 public:
  using Pass = std::function<void(Packet*, Handler*)>;
  using Drop = std::function<void(Packet*, const char* why)>;

  static Hook& Passing(Pass pass);
  /** For a drop target. */
  static Hook& Dropping(Drop drop);

  void recv(Packet* packet, Handler* handler) override { m_pass(packet, handler); }
  void recv(Packet* packet, const char* why) override { m_drop(packet, why); }

 private:
  Pass m_pass;
  Drop m_drop;
};

/** An exception cannot pass through Tcl, so a failure ends the process with its message. */
template <typename Function>
void OrExit(const Function& function) {
  try {
    function();
  } catch (const Error& error) {
    ExitWith(error);
  } catch (const std::exception& failure) {
    ExitWith(Error(failure.what()));
  }
}

}  // namespace backhop::ns2

#endif  // BACKHOP_NS2_MODEL_INTERPRETER_H
