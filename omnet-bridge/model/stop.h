#ifndef BACKHOP_OMNET_STOP_H
#define BACKHOP_OMNET_STOP_H

#include <omnetpp.h>

#include "session/error.h"

namespace backhop::omnet {

/** An Error in the form that passes through OMNeT++'s kernel unchanged. */
class Stop : public omnetpp::cRuntimeError {
 public:
  explicit Stop(const Error& error)
      : cRuntimeError("%s", error.what()),
        m_badInput(dynamic_cast<const BadInput*>(&error) != nullptr) {}
  Stop* dup() const override { return new Stop(*this); }
  bool IsBadInput() const { return m_badInput; }

 private:
  bool m_badInput;
};

template <typename Task>
void OrStop(const Task& task) {
  try {
    task();
  } catch (const Error& error) {
    throw Stop(error);
  }
}

}  // namespace backhop::omnet

#endif  // BACKHOP_OMNET_STOP_H
