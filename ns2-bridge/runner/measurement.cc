#include "runner/measurement.h"

#include <endian.h>

#include <string_view>

#include "model/addresses.h"
#include "model/clock.h"
#include "model/envelope.h"
#include "model/interpreter.h"
#include "model/mac-access.h"
#include "model/shared-session.h"
#include "runner/packet-marks.h"

namespace backhop::ns2 {
namespace {

bool IsRouting(const Packet& packet) {
  const packet_t type = HDR_CMN(&packet)->ptype();
  return type != PT_CBR && type != PT_TCP && type != PT_ACK && type != PT_ARP && type != PT_MAC;
}

void AppendWord(uint32_t word, std::string& bytes) {
  word = htole32(word);
  bytes.append(reinterpret_cast<const char*>(&word), sizeof word);
}

// ns-2's frames have no bytes. For the fingerprint, these stand for one: 802.11's first octet,
// then the fields that tell it from another, padded or cut to the frame's length.
void DescribeFrame(const Packet& frame, std::size_t length, std::string& bytes) {
  const hdr_mac802_11& mac = *HDR_MAC802_11(&frame);
  bytes.assign(1, static_cast<char>(mac.dh_fc.fc_subtype << 4 | mac.dh_fc.fc_type << 2));
  bytes += static_cast<char>(mac.dh_fc.fc_retry << 3);
  AppendWord(ETHER_ADDR(mac.dh_ra), bytes);
  AppendWord(mac.dh_duration | mac.dh_scontrol << 16, bytes);
  if (mac.dh_fc.fc_type == MAC_Type_Data) {
    hdr_ip& ip = *HDR_IP(&frame);
    for (const int field : {ip.saddr(), ip.daddr(), ip.ttl(), HDR_CMN(&frame)->uid()}) {
      AppendWord(field, bytes);
    }
    if (const Envelope::Contents* contents = Envelope::On(frame)) {
      AppendWord(contents->nextHopMac, bytes);
      bytes += contents->bytes;
    }
  }
  bytes.resize(length);
}

// An unacknowledged unicast is a broadcast to ns-2's MAC, and only its envelope says whom it is
// for.
uint64_t ReceiverOf(const Packet& packet) {
  if (const Envelope::Contents* contents = Envelope::On(packet)) {
    return contents->delivery == v1::BROADCAST ? run::Journal::kBroadcastMac : contents->nextHopMac;
  }
  const auto index = static_cast<int>(ETHER_ADDR(HDR_MAC802_11(&packet)->dh_ra));
  return index == kEveryNode ? run::Journal::kBroadcastMac : MacOf(index);
}

v1::Drop::Reason RouterReason(std::string_view why) {
  if (why == DROP_RTR_NO_ROUTE) {
    return v1::Drop::NO_ROUTE;
  }
  if (why == DROP_RTR_MAC_CALLBACK || why == DROP_RTR_SALVAGE) {
    return v1::Drop::RETRY_LIMIT;
  }
  if (why == DROP_RTR_QTIMEOUT) {
    return v1::Drop::BUFFER_TIMEOUT;
  }
  if (why == DROP_RTR_TTL) {
    return v1::Drop::TTL_EXPIRED;
  }
  // DSR's word for a full buffer is "XXX".
  return why == DROP_RTR_QFULL || why == "XXX" ? v1::Drop::BUFFER_FULL : v1::Drop::OTHER;
}

}  // namespace

Measurement::Measurement(const v1::RunPlan& plan, const Network& network)
    : m_network(network), m_baseline(IsBaseline(plan)), m_ledger(plan, NowNs), m_air(plan) {
  for (uint32_t node = 0; node < network.Size(); ++node) {
    const Host& host = network[node];
    host.radio->ObserveSending([this, node](const Packet& frame) { OnAir(node, frame); });
    host.queue->target(
        &Hook::Passing([this, node, next = host.queue->target()](Packet* packet, Handler* queue) {
          OnHandedToMac(node, *packet);
          next->recv(packet, queue);
        }));
    if (m_baseline) {
      WatchBaseline(node);
    } else {
      host.agent->ObserveDrops([this, node](const Packet& packet, v1::Drop::Reason reason) {
        NoteDropped(node, packet, reason);
      });
    }
  }
  if (run::Journal* journal = m_ledger.GetJournal()) {
    Prepare(*journal);
  }
}

void Measurement::Prepare(run::Journal& journal) const {
  for (uint32_t node = 0; node < m_network.Size(); ++node) {
    journal.AddStation(MacOf(m_network[node].mac->addr()), node);
  }
  if (!m_baseline) {
    journal.WatchTables([](uint32_t node) { return SharedSession().QueryTable(node); }, At);
  }
}

void Measurement::WatchBaseline(uint32_t node) {
  const Host& host = m_network[node];
  const auto watchDrops = [this, node, &host](const char* part, auto reasonFor) {
    Hook& hook = Hook::Dropping([this, node, reasonFor](Packet* packet, const char* why) {
      NoteDropped(node, *packet, reasonFor(why));
      Packet::free(packet);
    });
    Eval(Eval(host.node, "set", part), "drop-target", hook.name());
  };
  watchDrops("ragent_", RouterReason);
  watchDrops("ifq_(0)", [](std::string_view) { return v1::Drop::QUEUE_FULL; });
  watchDrops("arptable_", [](std::string_view) { return v1::Drop::OTHER; });
  // The MAC's other drops are of one try, which the sender repeats.
  watchDrops("mac_(0)", [](std::string_view why) {
    return why == DROP_MAC_RETRY_COUNT_EXCEEDED ? v1::Drop::RETRY_LIMIT : v1::Drop::SPARE_COPY;
  });
  Hook& arrivals =
      Hook::Passing([this, node, next = host.mac->uptarget()](Packet* packet, Handler*) {
        if (const Marks* marks = Marks::Of(*packet)) {
          m_ledger.NoteReceived(marks->Id(), node, marks->Trail());
        }
        next->recv(packet);
      });
  Eval(host.mac->name(), "up-target", arrivals.name());
}

void Measurement::OnHandedToMac(uint32_t node, Packet& packet) {
  run::Journal* journal = m_ledger.GetJournal();
  if (Marks* marks = Marks::Of(packet)) {
    marks->AddHop(node);
    if (journal != nullptr) {
      journal->NoteHanded(marks->Id(), node, marks->Trail(), ReceiverOf(packet));
    }
  } else if (m_network[node].IsDown()) {
    return;  // A baseline cannot be stopped, but its radio is off.
  } else if (HDR_CMN(&packet)->ptype() == PT_ARP) {
    m_air.AddArpPacket(NowNs());
  } else if (IsRouting(packet)) {
    m_air.AddControlPacket(NowNs(), HDR_CMN(&packet)->size());
    if (journal != nullptr) {
      journal->NoteControl(node, ReceiverOf(packet));
    }
  }
}

void Measurement::OnAir(uint32_t node, const Packet& frame) {
  if (const Marks* marks = Marks::Of(frame)) {
    m_ledger.NoteSent(marks->Id(), node, marks->Trail());
  }
  hdr_cmn& common = *HDR_CMN(&frame);
  DescribeFrame(frame, common.size() - PlcpBytes(*m_network[node].mac) - ETHER_FCS_LEN,
                m_frameBytes);
  m_air.AddFrame(NowNs(), Nanoseconds(common.txtime()), node, m_frameBytes, IsRouting(frame));
}

void Measurement::NoteDropped(uint32_t node, const Packet& packet, v1::Drop::Reason reason) {
  if (const Marks* marks = Marks::Of(packet)) {
    m_ledger.NoteDropped(marks->Id(), node, marks->Trail(), reason, m_network[node].IsDown());
  }
}

void Measurement::NoteHeld(uint32_t node, const Packet& packet) {
  if (const Marks* marks = Marks::Of(packet)) {
    m_ledger.NoteHeld(marks->Id(), node, marks->Trail());
  }
}

void Measurement::Report(v1::RunOutcome& outcome) {
  for (uint32_t node = 0; node < m_network.Size(); ++node) {
    const Host& host = m_network[node];
    if (host.agent != nullptr) {
      host.agent->ForEachHeld([this, node](const Packet& packet) { NoteHeld(node, packet); });
    } else if (const Packet* frame = FrameInMac(*host.mac)) {
      NoteHeld(node, *frame);
    }
  }
  m_ledger.Report(outcome);
  m_air.Report(outcome);
  if (m_baseline) {
    outcome.set_arp_packets(m_air.ArpPackets());
  }
}

}  // namespace backhop::ns2
