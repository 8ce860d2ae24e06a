// Points on a line that keep their order and their distances, each as near as it can be to its
// wish.
#pragma once

#include <algorithm>
#include <cmath>
#include <span>
#include <vector>

#include "layout/basics.hpp"

namespace upward::layered {

struct Bead {
  double wish;
  Coordinate least;
  Coordinate most;
  /// The least distance from the bead before.
  Coordinate gap;
  /// How much its wish counts.
  double weight = 1;
  /// The result.
  Coordinate x = 0;
};

/// Least squares, by pooling adjacent violators. The bounds must leave room for the gaps.
class Spreader {
 public:
  void spread(std::span<Bead> beads) {
    for (std::size_t at = 1; at < beads.size(); ++at) {
      beads[at].least = std::max(beads[at].least, beads[at - 1].least + beads[at].gap);
      Bead& right = beads[beads.size() - at];
      (&right)[-1].most = std::min((&right)[-1].most, right.most - right.gap);
    }
    pools_.clear();
    Coordinate offset = 0;
    for (const Bead& bead : beads) {
      UPWARD_ASSERT(bead.least <= bead.most);
      offset += bead.gap;
      const double wish = std::clamp(bead.wish, real(bead.least), real(bead.most)) - real(offset);
      Pool pool{wish * bead.weight, bead.weight, 1};
      for (; !pools_.empty() && pools_.back().sum * pool.weight > pool.sum * pools_.back().weight;
           pools_.pop_back()) {
        pool = {pool.sum + pools_.back().sum, pool.weight + pools_.back().weight,
                pool.count + pools_.back().count};
      }
      pools_.push_back(pool);
    }
    offset = 0;
    Bead* bead = beads.data();
    for (const Pool& pool : pools_) {
      const auto base = static_cast<Coordinate>(std::floor(pool.sum / pool.weight + 0.5));
      for (const Bead* const end = bead + pool.count; bead != end; ++bead) {
        offset += bead->gap;
        bead->x = std::clamp(base + offset, bead->least, bead->most);
        if (bead != beads.data()) bead->x = std::max(bead->x, bead[-1].x + bead->gap);
      }
    }
  }

 private:
  struct Pool {
    double sum;
    double weight;
    std::size_t count;
  };
  std::vector<Pool> pools_;
};

}  // namespace upward::layered
