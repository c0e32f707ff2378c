#include "runner/host-driver.h"

#include "inet/common/lifecycle/LifecycleController.h"
#include "inet/common/lifecycle/ModuleOperations.h"
#include "inet/networklayer/ipv4/Ipv4InterfaceData.h"
#include "model/task-message.h"
#include "run/plan.h"
#include "runner/planned-mobility.h"

namespace backhop::omnet {

void HostDriver::Assign(const v1::RunPlan& plan, uint32_t node) {
  m_plan = &plan;
  m_node = node;
  m_radio = &Part<WaveLanRadio>("wlan[0].radio");
  Part<PlannedMobility>("mobility").Follow(plan.nodes(static_cast<int>(node)));
}

omnetpp::cModule& HostDriver::Router() const {
  return Part(getParentModule()->par("baseline").boolValue() ? "app[1]" : "backhop");
}

void HostDriver::initialize(int stage) {
  if (stage == inet::INITSTAGE_NETWORK_ADDRESS_ASSIGNMENT) {
    const auto ip =
        Part<inet::NetworkInterface>("wlan[0]").getProtocolDataForUpdate<inet::Ipv4InterfaceData>();
    ip->setIPAddress(inet::Ipv4Address(run::AddressOf(m_node)));
    ip->setNetmask(inet::Ipv4Address(run::kNetmask));
  }
}

void HostDriver::At(int64_t timeNs, Task task) {
  Enter_Method_Silent();
  if (timeNs < m_plan->duration_ns()) {
    // "Now" in nanoseconds may be some picoseconds ago.
    scheduleAt(std::max(omnetpp::simTime(), omnetpp::SimTime(timeNs, omnetpp::SIMTIME_NS)),
               new TaskMessage(std::move(task)));
  }
}

void HostDriver::Observe(omnetpp::cModule& source, omnetpp::simsignal_t signal, Observer observer) {
  Listener& listener = m_listeners.emplace_back();
  listener.observer = std::move(observer);
  source.subscribe(signal, &listener);
}

void HostDriver::handleMessage(omnetpp::cMessage* message) {
  if (message->isSelfMessage()) {
    TaskMessage::Run(message);
  } else if (inet::ISocket* socket = m_sockets.findSocketFor(message)) {
    socket->processMessage(message);
  } else {
    delete message;
  }
}

void HostDriver::ScheduleOutages() {
  const auto& outages = m_plan->nodes(static_cast<int>(m_node)).outages();
  for (const int change : {+1, -1}) {
    for (const v1::Outage& outage : outages) {
      At(change > 0 ? outage.from_ns() : outage.until_ns(),
         [this, change] { CountOutage(change); });
    }
  }
}

// As in the ns-3 runner, the radio and the routing go down, and TCP's connections live on.
void HostDriver::CountOutage(int change) {
  const bool wasDown = IsDown();
  m_outages += change;
  if (IsDown() == wasDown) {
    return;
  }
  m_radio->SetPowered(wasDown);
  inet::LifecycleOperation* operation = nullptr;
  if (wasDown) {
    operation = new inet::ModuleStartOperation;
  } else {
    operation = new inet::ModuleCrashOperation;
  }
  inet::LifecycleOperation::StringMap noParameters;
  operation->initialize(&Router(), noParameters);
  inet::LifecycleController().initiateOperation(operation);
}

}  // namespace backhop::omnet
