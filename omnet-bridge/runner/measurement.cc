#include "runner/measurement.h"

#include "inet/linklayer/ieee80211/mac/queue/InProgressFrames.h"
#include "inet/networklayer/common/NetworkInterface.h"
#include "model/agent.h"
#include "model/routing.h"
#include "model/stop.h"
#include "runner/baseline.h"
#include "runner/packet-marks.h"

namespace backhop::omnet {
namespace {

using inet::ieee80211::InProgressFrames;
using omnetpp::cObject;

constexpr const char* kFramesInProgress = "wlan[0].mac.dcf.channelAccess.inProgressFrames";
constexpr int kFcsBytes = 4;
constexpr int kLlcBytes = 8;
constexpr int kMacAndLlcBytes = 24 + kLlcBytes + kFcsBytes;

/** Nothing for a frame that a station merely discards, such as one that it overheard. */
std::optional<v1::Drop::Reason> LossOf(inet::PacketDropReason reason) {
  switch (reason) {
    case inet::NO_ROUTE_FOUND:
      return v1::Drop::NO_ROUTE;
    case inet::RETRY_LIMIT_REACHED:
      return v1::Drop::RETRY_LIMIT;
    case inet::QUEUE_OVERFLOW:
      return v1::Drop::QUEUE_FULL;
    case inet::HOP_LIMIT_REACHED:
      return v1::Drop::TTL_EXPIRED;
    case inet::INTERFACE_DOWN:
      return v1::Drop::NODE_DOWN;
    case inet::NOT_ADDRESSED_TO_US:
    case inet::INCORRECTLY_RECEIVED:
    case inet::DUPLICATE_DETECTED:
      return std::nullopt;
    default:
      return v1::Drop::OTHER;
  }
}

}  // namespace

Measurement::Measurement(const v1::RunPlan& plan, const Hosts& hosts)
    : m_hosts(hosts), m_ledger(plan, NowNs), m_air(plan) {
  for (HostDriver* host : hosts) {
    WatchFrames(*host);
    WatchDrops(*host);
  }
  if (run::Journal* journal = m_ledger.GetJournal()) {
    Prepare(*journal);
  }
}

void Measurement::Prepare(run::Journal& journal) const {
  for (const HostDriver* host : m_hosts) {
    journal.AddStation(host->Part<inet::NetworkInterface>("wlan[0]").getMacAddress().getInt(),
                       host->Number());
  }
  HostDriver& first = *m_hosts.front();
  if (dynamic_cast<BaselineAodv*>(&first.Router()) == nullptr) {
    journal.WatchTables(
        [](uint32_t node) {
          v1::Table table;
          OrStop([&] { table = Agent::Get().GetSession().QueryTable(node); });
          return table;
        },
        [&first](int64_t timeNs, HostDriver::Task task) { first.At(timeNs, std::move(task)); });
  }
}

void Measurement::WatchFrames(HostDriver& host) {
  // Whatever has no mark counts as routing overhead, which TCP's own segments and ICMP are not.
  host.Observe(host.Part("wlan[0].mac"), inet::packetReceivedFromUpperSignal,
               [](cObject& object, cObject*) {
                 auto& packet = static_cast<inet::Packet&>(object);
                 const auto ip = packet.peekDataAt<inet::Ipv4Header>(inet::B(kLlcBytes));
                 if (ip->getProtocolId() != inet::IP_PROT_UDP && !Marks::Of(packet)) {
                   Marks::Put(packet, std::nullopt);
                 }
               });
  host.Observe(host.Part(kFramesInProgress), InProgressFrames::packetEnqueuedSignal,
               [this, &host](cObject& frame, cObject*) {
                 OnHandedToMac(host, static_cast<inet::Packet&>(frame));
               });
  host.Observe(host.Radio(), inet::transmissionStartedSignal,
               [this, &host](cObject& transmission, cObject*) {
                 if (host.Radio().IsPowered()) {
                   OnAir(host, dynamic_cast<phy::ITransmission&>(transmission));
                 }
               });
}

// Backhop's routing is told of the MAC's failures, and may yet save the packet.
void Measurement::WatchDrops(HostDriver& host) {
  const bool baseline = dynamic_cast<BaselineAodv*>(&host.Router()) != nullptr;
  host.Observe(baseline ? *host.getParentModule() : host.Router(), inet::packetDroppedSignal,
               [this, &host, baseline](cObject& packet, cObject* details) {
                 const auto loss =
                     baseline ? LossOf(static_cast<inet::PacketDropDetails*>(details)->getReason())
                              : static_cast<DropDetails*>(details)->cause;
                 if (loss) {
                   NoteDropped(host, static_cast<inet::Packet&>(packet), *loss);
                 }
               });
}

void Measurement::OnHandedToMac(const HostDriver& host, inet::Packet& frame) {
  if (Marks::Of(frame)) {
    Marks::AddHop(frame, host.Number());
  } else {
    m_air.AddControlPacket(NowNs(), frame.getByteLength() - kMacAndLlcBytes);
  }
  if (run::Journal* journal = m_ledger.GetJournal()) {
    const uint64_t receiver =
        frame.peekAtFront<inet::ieee80211::Ieee80211MacHeader>()->getReceiverAddress().getInt();
    if (const auto marks = Marks::Of(frame); !marks) {
      journal->NoteControl(host.Number(), receiver);
    } else if (marks->id) {
      journal->NoteHanded(*marks->id, host.Number(), marks->trail, receiver);
    }
  }
}

void Measurement::OnAir(const HostDriver& host, const phy::ITransmission& transmission) {
  const inet::Packet& signal = *transmission.getPacket();
  const auto marks = Marks::Of(signal);
  if (marks && marks->id) {
    m_ledger.NoteSent(*marks->id, host.Number(), marks->trail);
  }
  const auto phyHeader = phy::Ieee80211Radio::peekIeee80211PhyHeaderAtFront(&signal);
  const inet::b start = phyHeader->getChunkLength();
  const inet::B length = phyHeader->getLengthField() - inet::B(kFcsBytes);
  inet::MemoryOutputStream stream(length);
  inet::Chunk::serialize(stream, signal.peekDataAt(start, length));
  const std::vector<uint8_t>& bytes = stream.getData();
  const bool data = signal.peekDataAt<inet::ieee80211::Ieee80211MacHeader>(start)->getType() ==
                    inet::ieee80211::ST_DATA;
  m_air.AddFrame(NowNs(), transmission.getDuration().inUnit(omnetpp::SIMTIME_NS), host.Number(),
                 {reinterpret_cast<const char*>(bytes.data()), bytes.size()}, data && !marks);
}

void Measurement::NoteDropped(const HostDriver& host, const inet::Packet& packet,
                              v1::Drop::Reason reason) {
  if (const auto marks = Marks::Of(packet); marks && marks->id) {
    m_ledger.NoteDropped(*marks->id, host.Number(), marks->trail, reason, host.IsDown());
  }
}

void Measurement::NoteHeldAt(const HostDriver& host) {
  const auto note = [this, &host](const inet::Packet& packet) {
    if (const auto marks = Marks::Of(packet); marks && marks->id) {
      m_ledger.NoteHeld(*marks->id, host.Number(), marks->trail);
    }
  };
  if (const auto* routing = dynamic_cast<Routing*>(&host.Router())) {
    routing->ForEachHeld(note);
    return;
  }
  dynamic_cast<BaselineAodv&>(host.Router()).ForEachHeld(note);
  auto& queue =
      host.Part<inet::queueing::IPacketQueue>("wlan[0].mac.dcf.channelAccess.pendingQueue");
  for (int i = 0; i < queue.getNumPackets(); ++i) {
    note(*queue.getPacket(i));
  }
  const auto& frames = host.Part<InProgressFrames>(kFramesInProgress);
  for (int i = 0; i < frames.getLength(); ++i) {
    note(*frames.getFrames(i));
  }
}

void Measurement::Report(v1::RunOutcome& outcome) {
  for (const HostDriver* host : m_hosts) {
    NoteHeldAt(*host);
  }
  m_ledger.Report(outcome);
  m_air.Report(outcome);
}

}  // namespace backhop::omnet
