#include "planarity/shapes/chains.hpp"

namespace upward {
namespace {

constexpr std::array<Chain, 52> all_chains = [] {
  std::array<Chain, 52> found{};
  std::size_t count = 1;
  for (std::size_t next = 0; next < count; ++next) {
    const ChainPoint end = found[next].end();
    for (int u = end.u; u <= full_weight; ++u) {
      for (int v = end.v; v <= full_weight; ++v) {
        if (ChainPoint{u, v} == end) continue;
        Chain& longer = found[count++] = found[next];
        longer.points[++longer.step_count] = {u, v};
      }
    }
  }
  return found;
}();

}  // namespace

std::span<const Chain> chains() { return all_chains; }

}  // namespace upward
