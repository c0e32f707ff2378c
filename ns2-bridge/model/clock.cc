#include "model/clock.h"

#include <memory>
#include <utility>

#include "model/interpreter.h"

namespace backhop::ns2 {
namespace {

struct TaskEvent : Event {
  Clock::Task task;
};

struct TaskHandler : Handler {
  void handle(Event* event) override {
    const std::unique_ptr<TaskEvent> owned(static_cast<TaskEvent*>(event));
    OrExit(owned->task);
  }
} g_taskHandler;

}  // namespace

void At(int64_t timeNs, Clock::Task task) {
  Scheduler& scheduler = Scheduler::instance();
  auto* event = new TaskEvent();
  event->task = std::move(task);
  // ns-2's clock runs between nanoseconds, and may be a little past the one that it rounds to.
  const double delay =
      timeNs <= NowNs() ? 0 : static_cast<double>(timeNs) / 1e9 - scheduler.clock();
  scheduler.schedule(&g_taskHandler, event, delay);
}

}  // namespace backhop::ns2
