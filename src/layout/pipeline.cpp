#include "layout/pipeline.hpp"

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "graph/watch.hpp"
#include "layout/components.hpp"
#include "layout/layering.hpp"
#include "layout/placement.hpp"
#include "layout/routing.hpp"
#include "layout/search.hpp"
#include "layout/shortcuts.hpp"

namespace upward::layered {
namespace {

constexpr Coordinate least_box_gap = 2;
constexpr Coordinate least_layer_gap = 4;
constexpr std::size_t most_items_for_shortcuts = 2'000;

/// A round of the search gets this much per edge, and at most this much for the whole graph.
constexpr Work search_work_per_edge = 1'000;
constexpr Work search_work = 5'000'000;
/// With less than this per edge, it would take too few steps to be of use.
constexpr Work least_search_work_per_edge = 500;

std::vector<Size> checked_sizes(const Digraph& graph, const LayoutStyle& style) {
  if (!style.box_sizes.empty() && style.box_sizes.size() != graph.vertex_count()) {
    throw std::invalid_argument("box_sizes must be empty, or hold one size per vertex");
  }
  const auto check = [](Coordinate one, Coordinate other) {
    if (std::min(one, other) < 0 || std::max(one, other) > LayoutStyle::max_length) {
      throw std::invalid_argument("a length is negative, or past LayoutStyle::max_length");
    }
  };
  check(style.box_gap, style.layer_gap);
  check(style.box_size.width, style.box_size.height);
  for (const Size& size : style.box_sizes) check(size.width, size.height);
  return style.box_sizes.empty() ? std::vector(graph.vertex_count(), style.box_size)
                                 : style.box_sizes;
}

/// Enough to solve a `Tension` over a graph of everyday size. For a huge one it could never be
/// enough, and each step waits for memory, so that keeps its starting positions.
Work solving_budget(const Digraph& graph) {
  constexpr Work per_item = 4'000;
  constexpr Work most = 10'000'000;
  constexpr Work everyday_size = 10'000;
  const auto size = static_cast<Work>(graph.vertex_count() + graph.edge_count());
  if (size > 10 * everyday_size) return 0;
  return std::min({per_item * size, most, most * everyday_size / size});
}

/// Its share of the components' work, in proportion to its edges.
Work share(Work whole, const Component& component, const Digraph& graph) {
  return whole * std::ssize(component.edges) / std::ssize(graph.edges());
}

class Pipeline {
 public:
  Pipeline(const Digraph& graph, const LayoutStyle& style, VertexId first_caption)
      : graph_(graph),
        sizes_(checked_sizes(graph, style)),
        spacing_{{}, std::max(style.box_gap, least_box_gap)},
        layer_gap_(std::max(style.layer_gap, least_layer_gap)),
        first_caption_(first_caption) {}

  Drawing draw_as_given(const Embedding& embedding) {
    return draw(embedding, [&](const Component& component) {
      const Rotation rotation(component.graph, component.embedding);
      Work budget = share(solving_budget(graph_), component, graph_);
      return arrange(rotation, Faces(rotation), find_ideal(rotation, component), budget);
    });
  }

  Drawing draw_improved(const Embedding& embedding, std::optional<EdgeId> outer_edge,
                        Watch& watch) {
    return draw(embedding, [&](const Component& component) {
      const Work per_edge =
          std::min(search_work_per_edge, search_work / std::ssize(graph_.edges()));
      SearchLimits limits{
          per_edge < least_search_work_per_edge ? 0 : per_edge * std::ssize(component.edges),
          share(solving_budget(graph_), component, graph_), std::nullopt, watch};
      if (const auto at = std::ranges::find(component.edges, outer_edge.value_or(absent));
          at != component.edges.end()) {
        limits.outer_edge = static_cast<EdgeId>(at - component.edges.begin());
      }
      Spacing spacing{{}, spacing_.box_gap};
      for (const VertexId vertex : component.vertices) {
        spacing.reaches.push_back(spacing_.reaches[vertex]);
      }
      const Rotation rotation(component.graph, component.embedding);
      return search(rotation, find_ideal(rotation, component), spacing, limits);
    });
  }

 private:
  [[nodiscard]] Layers find_ideal(const Rotation& rotation, const Component& component) const {
    Work budget = share(solving_budget(graph_), component, graph_);
    return ideal_layers(rotation, budget);
  }

  /// A vertex is at least as wide as it has edges on one side, so that each has a port of its own.
  void measure_reaches(const Embedding& embedding) {
    spacing_.reaches.reserve(sizes_.size());
    for (VertexId vertex = 0; vertex < sizes_.size(); ++vertex) {
      const Coordinate width = sizes_[vertex].width;
      const Coordinate reach = half(std::max({width, std::ssize(embedding.incoming(vertex)) - 1,
                                              std::ssize(embedding.outgoing(vertex)) - 1}));
      spacing_.reaches.push_back(vertex < first_caption_ ? Reach{reach, reach} : Reach{0, width});
    }
  }

  Drawing draw(const Embedding& embedding,
               const std::function<Arrangement(const Component&)>& arrange_one) {
    if (graph_.vertex_count() == 0) return {};
    measure_reaches(embedding);
    const Arrangement arrangement = arrange_components(graph_, embedding, arrange_one);
    const std::vector<Neighbors> neighbors = find_neighbors(graph_, arrangement);
    const std::vector<Coordinate> x =
        place(graph_, arrangement, neighbors, spacing_, 4 * solving_budget(graph_));
    Drawing drawing =
        route({graph_, arrangement, neighbors, spacing_, x, sizes_, first_caption_}, layer_gap_);
    // A caption needs its edge to stay beside it.
    if (first_caption_ == sizes_.size() && arrangement.order.size() <= most_items_for_shortcuts) {
      take_shortcuts(graph_, arrangement, drawing);
    }
    return drawing;
  }

  const Digraph& graph_;
  std::vector<Size> sizes_;
  Spacing spacing_;
  Coordinate layer_gap_;
  VertexId first_caption_;
};

}  // namespace

LayoutResult find_layout(const Digraph& graph, const LayoutStyle& style, const Options& options,
                         VertexId first_caption) {
  Pipeline pipeline(graph, style, first_caption);
  Watch watch(options);
  const EmbedResult embedded = embed(graph, options);
  LayoutResult result{embedded, {}};
  if (result.verdict == Verdict::yes) {
    result.drawing = pipeline.draw_improved(embedded.embedding, options.outer_edge, watch);
  }
  return result;
}

Drawing draw_embedding(const Digraph& graph, const Embedding& embedding, const LayoutStyle& style) {
  return Pipeline(graph, style, static_cast<VertexId>(graph.vertex_count()))
      .draw_as_given(embedding);
}

}  // namespace upward::layered
