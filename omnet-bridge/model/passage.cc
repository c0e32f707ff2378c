#include "model/passage.h"

namespace backhop::omnet {
namespace {

struct PassageTag : inet::TagBase {
  PassageTag* dup() const override { return new PassageTag(*this); }

  PassagePtr passage;
};

}  // namespace

// The last hop's mark is reused, because removing it would take all region tags along.
void MarkPassage(inet::Packet& packet, const PassagePtr& passage) {
  bool marked = false;
  packet.mapAllRegionTagsForUpdate<PassageTag>(
      inet::b(0), packet.getDataLength(), [&](inet::b, inet::b, const inet::Ptr<PassageTag>& tag) {
        tag->passage = passage;
        marked = true;
      });
  if (!marked) {
    packet.addRegionTag<PassageTag>()->passage = passage;
  }
}

// By index, because INET leaves a short fragment's region tags past its end.
std::vector<PassagePtr> PassagesIn(const inet::Packet& frame, const omnetpp::cModule& interface) {
  std::vector<PassagePtr> found;
  for (int i = 0; i < frame.getNumRegionTags(); ++i) {
    const auto* tag = dynamic_cast<const PassageTag*>(frame.getRegionTag(i).get());
    if (tag != nullptr && tag->passage->interface == &interface) {
      found.push_back(tag->passage);
    }
  }
  return found;
}

}  // namespace backhop::omnet
