#include "model/mac-access.h"

namespace backhop::ns2 {
namespace {

// An explicit instantiation may name a private member ([temp.spec]), and its friend hands it out.
template <typename Key, typename Key::Member kMember>
struct Exposed {
  friend typename Key::Member MemberFor(Key /*key*/) { return kMember; }
};

struct RtsThresholdKey {
  using Member = u_int32_t MAC_MIB::*;
  friend Member MemberFor(RtsThresholdKey);
};
struct DataRateKey {
  using Member = double Mac802_11::*;
  friend Member MemberFor(DataRateKey);
};
struct DurationKey {
  using Member = double (Mac802_11::*)(double bytes, double bitsPerSecond);
  friend Member MemberFor(DurationKey);
};

template struct Exposed<RtsThresholdKey, &MAC_MIB::RTSThreshold>;
template struct Exposed<DataRateKey, &Mac802_11::dataRate_>;
template struct Exposed<DurationKey, &Mac802_11::txtime>;

struct ProtectedInMac : Mac802_11 {
  using Mac802_11::macmib_;
  using Mac802_11::phymib_;
  using Mac802_11::pktTx_;
};

}  // namespace

uint32_t& RtsThreshold(Mac802_11& mac) {
  return (mac.*&ProtectedInMac::macmib_).*MemberFor(RtsThresholdKey());
}

double DataRate(Mac802_11& mac) { return mac.*MemberFor(DataRateKey()); }

uint32_t PlcpBytes(Mac802_11& mac) { return (mac.*&ProtectedInMac::phymib_).getPLCPhdrLen(); }

uint32_t DataFrameOverheadBytes(Mac802_11& mac) {
  return (mac.*&ProtectedInMac::phymib_).getHdrLen11();
}

Packet* FrameInMac(Mac802_11& mac) { return mac.*&ProtectedInMac::pktTx_; }

// The MAC works a frame's duration out once, and sends it only after a backoff.
void SendAtRate(Mac802_11& mac, double bitsPerSecond) {
  hdr_cmn& frame = *HDR_CMN(FrameInMac(mac));
  frame.txtime() = (mac.*MemberFor(DurationKey()))(frame.size(), bitsPerSecond);
}

}  // namespace backhop::ns2
