#include "threads.hpp"

#include <atomic>
#include <future>
#include <memory>
#include <vector>

namespace upward::cli {

namespace {

/// Changes the number of idle threads for as long as it lives, even if a job throws.
class IdleChange {
 public:
  IdleChange(std::atomic<int>& idle, int change)
      : idle_(idle), change_(change), idle_after_(idle += change) {}
  ~IdleChange() { idle_ -= change_; }
  IdleChange(const IdleChange&) = delete;
  IdleChange& operator=(const IdleChange&) = delete;

  [[nodiscard]] bool is_overdrawn() const { return idle_after_ < 0; }

 private:
  std::atomic<int>& idle_;
  int change_;
  int idle_after_;
};

}  // namespace

ShareOut share_among(unsigned threads) {
  if (threads < 2) return {};
  const auto idle = std::make_shared<std::atomic<int>>(static_cast<int>(threads) - 1);
  return [idle](std::size_t count, const std::function<void(std::size_t)>& job) {
    std::atomic<std::size_t> next = 0;
    const auto work = [&](std::unique_ptr<IdleChange> /*claim*/) {
      for (std::size_t index = next++; index < count; index = next++) job(index);
    };
    // A future waits for its thread when it is destroyed, even if a job has thrown.
    std::vector<std::future<void>> helpers;
    while (helpers.size() + 1 < count) {
      auto claim = std::make_unique<IdleChange>(*idle, -1);
      if (claim->is_overdrawn()) break;
      helpers.push_back(std::async(std::launch::async, work, std::move(claim)));
    }
    work(nullptr);
    // While this thread waits, a job that still runs may start another in its place.
    const IdleChange waiting(*idle, 1);
    for (std::future<void>& helper : helpers) helper.get();
  };
}

}  // namespace upward::cli
