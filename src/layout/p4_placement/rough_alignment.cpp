#include "layout/p4_placement/rough_alignment.hpp"

#include <algorithm>
#include <cstdlib>

#include "graph/groups.hpp"
#include "layout/spread.hpp"

namespace upward::layered {
namespace {

constexpr int sweep_count = 12;
/// A link pulls like a spring up to this slant, and beyond it no harder.
constexpr double spring_length = 40;
/// Going past the point of rest speeds up convergence.
constexpr double overshoot = 1.5;
constexpr Coordinate far_away = Coordinate{1} << 52;

class RoughAligner {
 public:
  explicit RoughAligner(const AlignmentProblem& problem)
      : problem_(problem), x_(problem.reaches.size()), layer_of_(x_.size(), absent) {
    find_movable();
    const auto list = [&](const auto& all, auto one, auto other, Groups<Index>& groups) {
      groups.assign(x_.size(), [&](const auto& put) {
        for (Index at = 0; at < all.size(); ++at) {
          put(all[at].*one, at);
          put(all[at].*other, at);
        }
      });
    };
    list(problem.pulls, &Pull::lower, &Pull::upper, pulls_);
    list(problem.separations, &Separation::left, &Separation::right, separations_);
  }

  std::vector<Coordinate> run() && {
    center();
    for (int sweep = 0; sweep < sweep_count; ++sweep) {
      for (Index layer = 0; layer < layers_.size(); ++layer) {
        relax(layers_[sweep % 2 == 0 ? layer : layers_.size() - 1 - layer]);
      }
    }
    // Springs pack everything tight. Routing needs some slack, or each edge has to wind around the
    // boxes.
    for (Coordinate& x : x_) x += x * 2 / 5;
    return std::move(x_);
  }

 private:
  using Pull = AlignmentProblem::Pull;
  using Separation = AlignmentProblem::Separation;

  /// A node can move with its layer if it has no other, and keeps its distance only from
  /// neighbours.
  void find_movable() {
    Index layer_count = 0;
    for (NodeId id = 0; id < x_.size(); ++id) {
      if (problem_.nodes[id].is_column()) continue;
      layer_of_[id] = static_cast<Index>(problem_.nodes[id].first);
      layer_count = std::max(layer_count, layer_of_[id] + 1);
    }
    for (const Separation& separation : problem_.separations) {
      if (!separation.is_between_neighbors)
        layer_of_[separation.left] = layer_of_[separation.right] = absent;
    }
    layers_.assign(layer_count, [&](const auto& put) {
      for (NodeId id = 0; id < x_.size(); ++id) {
        if (layer_of_[id] != absent) put(layer_of_[id], id);
      }
    });
  }

  void center() {
    std::vector<Coordinate> from_right(x_.size());
    for (NodeId id = 0; id < x_.size(); ++id) {
      const NodeId mirrored = count_of(x_) - 1 - id;
      for (const Index at : separations_[id]) {
        const Separation& apart = problem_.separations[at];
        if (apart.right == id) x_[id] = std::max(x_[id], x_[apart.left] + apart.distance);
      }
      for (const Index at : separations_[mirrored]) {
        const Separation& apart = problem_.separations[at];
        if (apart.left != mirrored) continue;
        from_right[mirrored] =
            std::max(from_right[mirrored], from_right[apart.right] + apart.distance);
      }
    }
    for (NodeId id = 0; id < x_.size(); ++id) x_[id] = (x_[id] - from_right[id]) >> 1;
  }

  [[nodiscard]] Bead bead_of(NodeId id) const {
    Bead bead{.wish = 0, .least = -far_away, .most = far_away, .gap = 0, .weight = 1e-6};
    for (const Index at : pulls_[id]) {
      const Pull& pull = problem_.pulls[at];
      const Coordinate slant = x_[pull.upper] - x_[pull.lower] - pull.offset;
      const double weight =
          (real(pull.weight) + 0.1) / std::max(spring_length, real(std::abs(slant)));
      bead.wish += weight * real(pull.lower == id ? slant : -slant);
      bead.weight += weight;
    }
    bead.wish = real(x_[id]) + overshoot * bead.wish / bead.weight;
    for (const Index at : separations_[id]) {
      const Separation& apart = problem_.separations[at];
      if (apart.left == id) {
        if (layer_of_[apart.right] == absent)
          bead.most = std::min(bead.most, x_[apart.right] - apart.distance);
      } else if (layer_of_[apart.left] == absent) {
        bead.least = std::max(bead.least, x_[apart.left] + apart.distance);
      } else {
        bead.gap = apart.distance;
      }
    }
    return bead;
  }

  void relax(std::span<const NodeId> layer) {
    beads_.clear();
    for (const NodeId id : layer) beads_.push_back(bead_of(id));
    spreader_.spread(beads_);
    for (std::size_t at = 0; at < layer.size(); ++at) x_[layer[at]] = beads_[at].x;
  }

  const AlignmentProblem& problem_;
  std::vector<Coordinate> x_;
  /// `absent` for a node that stays in place.
  std::vector<Index> layer_of_;
  Groups<NodeId> layers_;
  /// Per node, indices into the problem's lists.
  Groups<Index> pulls_;
  Groups<Index> separations_;
  std::vector<Bead> beads_;
  Spreader spreader_;
};

}  // namespace

std::vector<Coordinate> align_roughly(const AlignmentProblem& problem) {
  return RoughAligner(problem).run();
}

}  // namespace upward::layered
