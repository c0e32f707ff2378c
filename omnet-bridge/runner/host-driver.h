#ifndef BACKHOP_OMNET_RUNNER_HOST_DRIVER_H
#define BACKHOP_OMNET_RUNNER_HOST_DRIVER_H

#include <functional>
#include <list>

#include "backhop/v1/run.pb.h"
#include "inet/common/packet/Packet.h"
#include "inet/common/socket/SocketMap.h"
#include "runner/wavelan.h"

namespace backhop::omnet {

/** The application that carries out the plan on one host: its address, outages and sockets. */
class HostDriver : public omnetpp::cSimpleModule {
 public:
  using Task = std::function<void()>;
  using Observer = std::function<void(omnetpp::cObject& object, omnetpp::cObject* details)>;

  /** Before the network's initialization. */
  void Assign(const v1::RunPlan& plan, uint32_t node);
  const v1::RunPlan& Plan() const { return *m_plan; }
  uint32_t Number() const { return m_node; }

  /** A module of this host, by a path such as "ipv4.ip". */
  template <typename Module = omnetpp::cModule>
  Module& Part(const std::string& path) const {
    return *omnetpp::check_and_cast<Module*>(getModuleByPath(("^." + path).c_str()));
  }
  WaveLanRadio& Radio() const { return *m_radio; }
  /** Backhop's routing module, or the baseline. */
  omnetpp::cModule& Router() const;

  /** Runs the task in this module, which is where its sockets must be used. */
  void At(int64_t timeNs, Task task);
  void Observe(omnetpp::cModule& source, omnetpp::simsignal_t signal, Observer observer);
  /** Passes the socket whatever arrives for it from now on. */
  void Serve(inet::ISocket& socket) { m_sockets.addSocket(&socket); }

  void ScheduleOutages();
  bool IsDown() const { return m_outages > 0; }

 protected:
  int numInitStages() const override { return inet::NUM_INIT_STAGES; }
  void initialize(int stage) override;
  void handleMessage(omnetpp::cMessage* message) override;

 private:
  struct Listener : omnetpp::cListener {
    void receiveSignal(cComponent*, omnetpp::simsignal_t, cObject* object,
                       cObject* details) override {
      observer(*object, details);
    }
    using cListener::receiveSignal;

    Observer observer;
  };

  void CountOutage(int change);

  const v1::RunPlan* m_plan = nullptr;
  uint32_t m_node = 0;
  WaveLanRadio* m_radio = nullptr;
  inet::SocketMap m_sockets;
  std::list<Listener> m_listeners;
  /** Those under way. They may overlap. */
  int m_outages = 0;
};

using Hosts = std::vector<HostDriver*>;

}  // namespace backhop::omnet

#endif  // BACKHOP_OMNET_RUNNER_HOST_DRIVER_H
