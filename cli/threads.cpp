#include "threads.hpp"

#include <atomic>
#include <future>
#include <memory>
#include <vector>

namespace upward::cli {

ShareOut share_among(unsigned threads) {
  if (threads < 2) return {};
  const auto idle = std::make_shared<std::atomic<int>>(static_cast<int>(threads) - 1);
  return [idle](std::size_t count, const std::function<void(std::size_t)>& job) {
    std::atomic<std::size_t> next = 0;
    const auto work = [&] {
      for (std::size_t index = next++; index < count; index = next++) job(index);
    };
    // A future waits for its thread when it is destroyed, even if a job has thrown.
    std::vector<std::future<void>> helpers;
    while (helpers.size() + 1 < count) {
      if (--*idle < 0) {
        ++*idle;
        break;
      }
      helpers.push_back(std::async(std::launch::async, [&] {
        work();
        ++*idle;
      }));
    }
    work();
    // While this thread waits, a job that still runs may start another in its place.
    ++*idle;
    for (std::future<void>& helper : helpers) helper.get();
    --*idle;
  };
}

}  // namespace upward::cli
