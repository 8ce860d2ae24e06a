#include "io/readers/look/flow.hpp"

#include <algorithm>
#include <array>
#include <cstddef>

namespace upward::io {

std::optional<std::string_view> rankdir_of_places(std::span<const std::optional<Place>> places,
                                                  std::span<const Edge> edges) {
  if (places.empty()) return std::nullopt;
  constexpr std::array rankdirs{"TB", "BT", "LR", "RL"};
  // Boxes that stand in a row by eye are up to this far out of line.
  constexpr double least_step = 10;
  std::array<std::size_t, 4> votes{};
  std::size_t voters = 0;
  for (const auto [source, target] : edges) {
    if (source == target || std::max(source, target) >= places.size()) continue;
    const std::optional<Place>& from = places[source];
    const std::optional<Place>& to = places[target];
    if (!from || !to) continue;
    const std::array steps{to->y - from->y, from->y - to->y, to->x - from->x, from->x - to->x};
    for (std::size_t way = 0; way < steps.size(); ++way) votes[way] += steps[way] > least_step;
    ++voters;
  }
  const auto most = std::ranges::max_element(votes);
  if (2 * *most <= voters) return std::nullopt;
  return rankdirs[most - votes.begin()];
}

}  // namespace upward::io
