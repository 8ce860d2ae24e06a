// A first drawing shows the rows. An estimate then says how deep to stagger each of them, and that
// is asked for by making one edge of each vertex longer. The estimate is corrected by how far the
// last drawing missed it.

#include "layout/shape/staggering.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

#include "layout/spacing.hpp"

namespace upward::layered {
namespace {

constexpr int most_staggerings = 3;
/// A drawing that misses the aspect by less than this factor is left as it is.
constexpr double near_enough = 1.25;
constexpr Coordinate deepest_stagger = 60;
constexpr std::uint32_t longest_staggered_edge = 1'000;

double aspect_of(Size size) { return real(size.width + 1) / real(size.height + 1); }
/// At least 1.
double factor_between(double one, double other) { return std::max(one / other, other / one); }

class Staggerer {
 public:
  Staggerer(const Model& model, const UntangledDrawing& first)
      : model_(model), size_(first.size), handles_(model.vertex_count(), absent) {
    std::map<Coordinate, std::vector<VertexId>> by_height;
    for (VertexId id = 0; id < model.vertex_count(); ++id)
      by_height[first.boxes[id].center.y].push_back(id);
    layers_.resize(model.vertex_count());
    for (auto& [y, members] : by_height) {
      std::ranges::sort(members, {}, [&](VertexId id) { return first.boxes[id].center.x; });
      Row& row = rows_.emplace_back(Row{std::move(members)});
      for (const VertexId id : row.vertices) {
        layers_[id] = std::ssize(rows_);
        row.width += model.size(id).width + model.box_gap();
        row.height = std::max(row.height, model.size(id).height + model.layer_gap());
      }
    }
    choose_handles();
  }

  struct Plan {
    /// Per row, the number of layers that it becomes.
    std::vector<Coordinate> depths;
    double aspect;
  };

  /// The shallowest whose estimate is nearest to `aspect`.
  [[nodiscard]] Plan plan(double aspect) const {
    Plan best = plan_for(size_.width);
    for (Coordinate width = size_.width; width > 0; width = width * 9 / 10) {
      Plan plan = plan_for(width);
      if (1.02 * factor_between(plan.aspect, aspect) < factor_between(best.aspect, aspect))
        best = std::move(plan);
    }
    return best;
  }

  [[nodiscard]] UntangleOptions options_for(const Plan& plan) const {
    UntangleOptions options = model_.options();
    options.edges.resize(model_.edge_count());
    for (std::size_t at = 0; at < rows_.size(); ++at) {
      Coordinate turn = 0;
      for (const VertexId id : rows_[at].vertices) {
        const Coordinate extra = turn++ % plan.depths[at];
        if (handles_[id] == absent || extra == 0) continue;
        std::uint32_t& length = options.edges[handles_[id]].min_length;
        length = static_cast<std::uint32_t>(std::min<Coordinate>(
            longest_staggered_edge, std::max<Coordinate>(length, span(handles_[id])) + extra));
      }
    }
    return options;
  }

 private:
  struct Row {
    /// From left to right.
    std::vector<VertexId> vertices;
    /// With the gaps.
    Coordinate width = 0;
    Coordinate height = 0;
  };

  [[nodiscard]] Layer span(EdgeId edge) const {
    return layers_[model_.ends(edge).target] - layers_[model_.ends(edge).source];
  }

  /// A vertex is moved by its shortest incoming edge, or else by its shortest outgoing one.
  void choose_handles() {
    for (const bool is_incoming : {true, false}) {
      const std::vector<EdgeId> chosen = handles_;
      for (EdgeId edge = 0; edge < model_.edge_count(); ++edge) {
        const VertexId id = is_incoming ? model_.ends(edge).target : model_.ends(edge).source;
        if (span(edge) <= 0 || !model_.edge(edge).constraint || model_.is_ranked(id) ||
            chosen[id] != absent)
          continue;
        if (handles_[id] == absent || span(edge) < span(handles_[id])) handles_[id] = edge;
      }
    }
  }

  /// The edges that pass a staggered row take room too.
  [[nodiscard]] Plan plan_for(Coordinate width) const {
    Plan plan{{}, 0};
    Coordinate widest_before = 1;
    Size size{1, size_.height};
    for (const Row& row : rows_) {
      const Coordinate count = std::ssize(row.vertices);
      const Coordinate depth = plan.depths.emplace_back(std::clamp<Coordinate>(
          (row.width + width) / (width + 1), 1, std::min(count, deepest_stagger)));
      const Coordinate boxes = (count + depth - 1) / depth;
      widest_before = std::max(widest_before, row.width);
      size.width = std::max(
          size.width, boxes * row.width / count + (count - boxes) * edge_gap(model_.box_gap()));
      size.height += (depth - 1) * row.height;
    }
    plan.aspect = aspect_of(size) * real(size_.width + 1) / real(widest_before);
    return plan;
  }

  const Model& model_;
  Size size_;
  std::vector<Row> rows_;
  // Per vertex.
  Layers layers_;
  std::vector<EdgeId> handles_;
};

}  // namespace

UntangledDrawing draw_staggered(const Model& model, const Drawer& drawer) {
  UntangledDrawing best = drawer(model);
  const std::optional<double> aspect = model.options().aspect;
  if (!aspect || aspect_of(best.size) <= near_enough * *aspect) return best;

  const Staggerer staggerer(model, best);
  const std::size_t crossings = best.crossings;
  // A drawing with twice the crossings must be half as far again from the aspect to win.
  const auto cost_of = [&](const UntangledDrawing& drawing) {
    const double more = static_cast<double>(std::max(drawing.crossings, crossings) + 1) /
                        static_cast<double>(crossings + 1);
    return factor_between(aspect_of(drawing.size), *aspect) * (1 + more);
  };
  std::vector<std::vector<Coordinate>> tried{staggerer.plan(aspect_of(best.size)).depths};
  double aim = *aspect;
  for (int round = 0; round < most_staggerings; ++round) {
    const Staggerer::Plan plan = staggerer.plan(aim);
    if (std::ranges::count(tried, plan.depths) > 0) break;
    tried.push_back(plan.depths);
    const UntangleOptions options = staggerer.options_for(plan);
    UntangledDrawing drawing = drawer(Model(model.graph(), options));
    aim = *aspect * plan.aspect / aspect_of(drawing.size);
    if (cost_of(drawing) < cost_of(best) && (crossings > 0 || drawing.crossings == 0))
      best = std::move(drawing);
    if (factor_between(aspect_of(best.size), *aspect) <= near_enough) break;
  }
  return best;
}

}  // namespace upward::layered
