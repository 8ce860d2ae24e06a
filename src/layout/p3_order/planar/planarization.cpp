#include "layout/p3_order/planar/planarization.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "layout/p3_order/planar/planar_layers.hpp"
#include "layout/p3_order/planar/saturation.hpp"

namespace upward::layered {
namespace {

/// Walks up the diagram, and cuts two arcs wherever they cross.
class Planarizer {
 public:
  explicit Planarizer(const Diagram& diagram)
      : diagram_(diagram), graph_(diagram.graph()), current_(graph_.arc_count() + 1) {
    diagram.walk([](Layer, Item, auto, auto) {},
                 [&](Layer, ArcId left, ArcId right) {
                   ++current_[left + 1];
                   ++current_[right + 1];
                 });
    for (ArcId id = 0; id < graph_.arc_count(); ++id) {
      current_[id + 1] += current_[id] + 1;
      arcs_.resize(current_[id + 1], id);
      pieces_.resize(current_[id + 1], {graph_.arcs[id].lower, graph_.arcs[id].upper});
    }
    bounds_.push_back(0);
    for (VertexId vertex = 0; vertex < graph_.vertex_count; ++vertex) {
      bounds_.push_back(bounds_.back() + diagram.degrees()[vertex].below);
      bounds_.push_back(bounds_.back() + diagram.degrees()[vertex].above);
      guide_.push_back(2 * diagram.layers()[vertex]);
    }
    lists_.resize(bounds_.back());
  }

  Planarization run() && {
    diagram_.walk(
        [&](Layer, Item item, std::span<const ArcId> below, std::span<const ArcId> above) {
          if (graph_.is_vertex(item)) list_pieces(item, below, above);
        },
        [&](Layer band, ArcId left, ArcId right) { cut(left, right, band); });
    return {{guide_.size(), std::move(pieces_)},
            {std::move(bounds_), std::move(lists_)},
            std::move(arcs_),
            std::move(guide_)};
  }

 private:
  void list_pieces(VertexId vertex, std::span<const ArcId> below, std::span<const ArcId> above) {
    Index next = bounds_[2 * vertex];
    for (const ArcId arc : below) lists_[next++] = current_[arc];
    for (const ArcId arc : above) lists_[next++] = current_[arc];
  }

  void cut(ArcId left, ArcId right, Layer band) {
    const VertexId crossing = count_of(guide_);
    guide_.push_back(2 * band + 1);
    lists_.insert(lists_.end(),
                  {current_[left], current_[right], current_[right] + 1, current_[left] + 1});
    bounds_.insert(bounds_.end(), {count_of(lists_) - 2, count_of(lists_)});
    for (const ArcId arc : {left, right}) {
      pieces_[current_[arc]].target = crossing;
      pieces_[++current_[arc]].source = crossing;
    }
  }

  const Diagram& diagram_;
  const LevelGraph& graph_;
  /// Per arc, the piece that the walk has reached.
  std::vector<EdgeId> current_;
  std::vector<Edge> pieces_;
  std::vector<ArcId> arcs_;
  std::vector<Index> bounds_;
  std::vector<EdgeId> lists_;
  Layers guide_;
};

}  // namespace

Planarization planarize(const Diagram& diagram) { return Planarizer(diagram).run(); }

Planarization without_crossings(const LevelGraph& graph, Embedding embedding, const Layers& guide) {
  Planarization result{{graph.vertex_count, graph.edges()},
                       std::move(embedding),
                       std::vector<ArcId>(graph.arc_count()),
                       guide};
  std::iota(result.arcs.begin(), result.arcs.end(), 0);
  for (Layer& layer : result.guide) layer *= 2;
  return result;
}

Arrangement arrange_planar(const LevelGraph& graph, const Planarization& planarization,
                           const Rotation& rotation, const Faces& faces, Work& budget) {
  const auto [augmenting_edges, order] = saturate(rotation, faces, planarization.guide);
  const Layers layers = solve_layers(graph, planarization, augmenting_edges, budget);
  Arrangement arrangement{{}, std::vector<Index>(graph.arc_count())};
  arrangement.nodes.reserve(graph.vertex_count + graph.arc_count());
  for (Index at = 0; at < order.size(); ++at) {
    const Index id = order[at];
    if (graph.is_vertex(id))
      arrangement.nodes.push_back({NodeKind::vertex, id, layers[id], layers[id]});
    if (id < layers.size()) continue;
    const auto [lower, upper] = planarization.graph.edges()[id - layers.size()];
    const Node dummy{NodeKind::dummy, planarization.arcs[id - layers.size()], layers[lower] + 1,
                     layers[upper] - graph.is_vertex(upper)};
    if (dummy.first <= dummy.last) arrangement.nodes.push_back(dummy);
    arrangement.edge_order[dummy.owner] = at;
  }
  return arrangement;
}

}  // namespace upward::layered
