#include "graph/watch.hpp"

namespace upward {
namespace {

constexpr std::chrono::milliseconds time_between_reports{20};

}  // namespace

Watch::Watch(const Options& options) : options_(options) {
  if (options.time_limit || options.on_progress) start_ = std::chrono::steady_clock::now();
}

void Watch::look(bool may_expire) {
  steps_ = 0;
  if (!options_.time_limit && !options_.on_progress) return;
  const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start_;
  if (options_.on_progress && elapsed - last_report_ >= time_between_reports) {
    last_report_ = elapsed;
    options_.on_progress({elapsed, obstruction_edges_});
  }
  if (may_expire && options_.time_limit && elapsed > *options_.time_limit) throw TimeIsUp{};
}

}  // namespace upward
