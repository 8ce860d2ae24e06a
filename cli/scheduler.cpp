// No thread has a fixed role: each reads, works or writes, whichever is due. So N threads keep N
// processors busy, and one thread needs no other.
#include "scheduler.hpp"

#include <condition_variable>
#include <cstddef>
#include <iterator>
#include <list>
#include <mutex>
#include <system_error>
#include <thread>
#include <utility>

namespace upward::cli {
namespace {

/// How far the threads may run ahead of a slow task. It bounds the reports held in memory.
constexpr std::size_t window_per_thread = 32;

class Scheduler {
 public:
  Scheduler(std::size_t window, const std::function<std::optional<Task>()>& next,
            const std::function<void(Report&)>& deliver)
      : window_(window), next_(next), deliver_(deliver) {}

  void work() {
    Lock lock(mutex_);
    while (!exhausted_ || !slots_.empty()) {
      if (!writing_ && !slots_.empty() && slots_.front().state == State::done) {
        write(lock);
      } else if (const auto slot = first_waiting(); slot != slots_.end()) {
        run(slot, lock);
      } else if (!reading_ && !exhausted_ && slots_.size() < window_) {
        read(lock);
      } else {
        changed_.wait(lock);
        continue;
      }
      changed_.notify_all();
    }
  }

 private:
  enum class State { waiting, running, done };
  struct Slot {
    Task task;
    Report report{};
    State state = State::waiting;
  };
  using Slots = std::list<Slot>;
  using Lock = std::unique_lock<std::mutex>;

  Slots::iterator first_waiting() {
    auto slot = slots_.begin();
    for (std::size_t seen = 0; seen < window_ && slot != slots_.end(); ++seen, ++slot) {
      if (slot->state == State::waiting) return slot;
    }
    return slots_.end();
  }

  bool is_first(Slots::iterator slot) {
    const Lock lock(mutex_);
    return slot == slots_.begin();
  }

  void read(Lock& lock) {
    reading_ = true;
    lock.unlock();
    std::optional<Task> task = next_();
    lock.lock();
    reading_ = false;
    exhausted_ = !task;
    if (task) slots_.push_back({std::move(*task)});
  }

  void run(Slots::iterator slot, Lock& lock) {
    slot->state = State::running;
    lock.unlock();
    // Only the first slot is ever delivered, and this one stays first until it is done.
    slot->report.write_early = [this, slot] {
      if (is_first(slot)) deliver_(slot->report);
    };
    Slots further;
    for (Task& task : std::exchange(slot->task, {}).run(slot->report))
      further.push_back({std::move(task)});
    lock.lock();
    slots_.splice(std::next(slot), further);
    slot->state = State::done;
  }

  void write(Lock& lock) {
    writing_ = true;
    Report& report = slots_.front().report;
    lock.unlock();
    deliver_(report);
    lock.lock();
    slots_.pop_front();
    writing_ = false;
  }

  std::size_t window_;
  const std::function<std::optional<Task>()>& next_;
  const std::function<void(Report&)>& deliver_;
  std::mutex mutex_;
  std::condition_variable changed_;
  Slots slots_;
  bool reading_ = false;
  bool writing_ = false;
  bool exhausted_ = false;
};

}  // namespace

void run_in_order(unsigned threads, const std::function<std::optional<Task>()>& next,
                  const std::function<void(Report&)>& deliver) {
  Scheduler scheduler(window_per_thread * threads, next, deliver);
  std::vector<std::thread> helpers;
  try {
    while (helpers.size() + 1 < threads) helpers.emplace_back(&Scheduler::work, &scheduler);
  } catch (const std::system_error&) {  // NOLINT(bugprone-empty-catch): fewer threads will do
  }
  scheduler.work();
  for (std::thread& helper : helpers) helper.join();
}

}  // namespace upward::cli
