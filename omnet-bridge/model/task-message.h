#ifndef BACKHOP_OMNET_TASK_MESSAGE_H
#define BACKHOP_OMNET_TASK_MESSAGE_H

#include <omnetpp.h>

#include <functional>
#include <memory>
#include <utility>

namespace backhop::omnet {

/** A timer that carries what is to be done when it is due. */
struct TaskMessage : omnetpp::cMessage {
  explicit TaskMessage(std::function<void()> itsTask)
      : cMessage("backhop"), task(std::move(itsTask)) {}

  static void Run(omnetpp::cMessage* due) {
    std::unique_ptr<TaskMessage>(static_cast<TaskMessage*>(due))->task();
  }

  std::function<void()> task;
};

}  // namespace backhop::omnet

#endif  // BACKHOP_OMNET_TASK_MESSAGE_H
