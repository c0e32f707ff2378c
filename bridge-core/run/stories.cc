#include "run/stories.h"

#include <algorithm>
#include <utility>

namespace backhop::run {
namespace {

// More than any flow has packets, so by then only each flow's first story is left.
constexpr uint32_t kLongestStride = 1U << 30;

void Write(const Stories::Step& step, v1::PacketStep& written) {
  written.set_kind(step.kind);
  written.set_time_ns(step.timeNs);
  written.set_node(step.node);
  if (step.previous) {
    written.set_previous(*step.previous);
  }
  written.set_next_hop(step.nextHop);
  written.set_tries(step.tries);
  written.set_last_try_ns(step.lastTryNs);
  written.set_reason(step.reason);
}

}  // namespace

Stories::Story* Stories::Find(PacketId packet) {
  if (packet.index % m_stride != 0) {
    return nullptr;
  }
  std::vector<Story>& stories = m_flows.at(packet.flow);
  const std::size_t place = packet.index / m_stride;
  stories.resize(std::max(stories.size(), place + 1));
  return &stories[place];
}

void Stories::Add(PacketId packet, const Step& step) {
  if (Story* story = Find(packet)) {
    story->push_back(step);
    if (++m_steps > m_mostSteps && m_stride < kLongestStride) {
      Thin();
    }
  }
}

Stories::Step* Stories::LastHanded(PacketId packet, uint32_t node) {
  Story* story = Find(packet);
  if (story == nullptr) {
    return nullptr;
  }
  const auto found = std::find_if(story->rbegin(), story->rend(), [node](const Step& step) {
    return step.kind == v1::PacketStep::HANDED && step.node == node;
  });
  return found == story->rend() ? nullptr : &*found;
}

void Stories::Thin() {
  m_stride *= 2;
  m_steps = 0;
  for (std::vector<Story>& stories : m_flows) {
    std::vector<Story> kept;
    for (std::size_t i = 0; i < stories.size(); i += 2) {
      m_steps += stories[i].size();
      kept.push_back(std::move(stories[i]));
    }
    stories = std::move(kept);
  }
}

void Stories::Report(v1::Journal& journal) const {
  journal.set_story_stride(m_stride);
  for (int number = 0; number < journal.flows_size(); ++number) {
    v1::FlowJournal& flow = *journal.mutable_flows(number);
    const std::vector<Story>& stories = m_flows[number];
    const std::size_t packets = flow.generated_ns_size();
    for (std::size_t place = 0; place * m_stride < packets; ++place) {
      v1::PacketSteps& written = *flow.add_stories();
      if (place < stories.size()) {
        for (const Step& step : stories[place]) {
          Write(step, *written.add_steps());
        }
      }
    }
  }
}

}  // namespace backhop::run
