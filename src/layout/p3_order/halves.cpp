#include "layout/p3_order/halves.hpp"

#include <algorithm>
#include <array>
#include <numeric>

namespace upward::layered {
namespace {

/// The layers from `first` to `last` as a graph of their own. In the layer of the cut, each arc that
/// passes becomes a vertex, and nothing moves.
class Half {
 public:
  Half(const Diagram& whole, LayerRange range, Layer cut) {
    const LevelGraph& all = whole.graph();
    graph_.dummy_width = all.dummy_width;
    graph_.has_extreme_ranks = true;
    std::vector<Item> local(all.item_count(), absent);
    for (Layer layer = range.first; layer <= range.last; ++layer) {
      for (const Item item : whole.row(layer).items) {
        if (all.is_vertex(item) || layer == cut) add_vertex(all, item, layer == cut, local);
      }
    }
    std::vector<Item> passing(all.item_count(), absent);
    for (ArcId id = 0; id < all.arc_count(); ++id) {
      Arc arc = all.arcs[id];
      const Layer lower = whole.layers()[arc.lower];
      const Layer upper = whole.layers()[arc.upper];
      if (upper <= range.first || lower >= range.last) continue;
      if (lower < range.first || upper > range.last) {
        // Each part keeps what it has of the least length.
        arc.min_length = std::min(arc.min_length, lower < range.first ? upper - cut : cut - lower);
      }
      arc.lower = local[lower < range.first ? all.arc_item(id) : arc.lower];
      arc.upper = local[upper > range.last ? all.arc_item(id) : arc.upper];
      passing[all.arc_item(id)] = count_of(origins_);
      origins_.push_back(all.arc_item(id));
      graph_.arcs.push_back(arc);
    }
    for (const std::vector<VertexId>& peers : all.peers) {
      std::vector<VertexId>& here = graph_.peers.emplace_back();
      for (const VertexId vertex : peers) {
        if (local[vertex] != absent) here.push_back(local[vertex]);
      }
    }
    for (Layer layer = range.first; layer <= range.last; ++layer) {
      std::vector<Item>& row = rows_.emplace_back();
      for (const Item item : whole.row(layer).items)
        row.push_back(all.is_vertex(item) || layer == cut ? local[item] : passing[item]);
    }
  }

  void improve(const Schedule& schedule, std::uint32_t seed, Watch& watch) {
    Diagram diagram(graph_, rows_);
    Random random(seed);
    anneal(diagram, schedule, random, watch);
    rows_ = diagram.rows();
    for (std::vector<Item>& row : rows_) {
      for (Item& item : row) item = origins_[item];
    }
  }

  /// After `improve`, with the items of the whole graph.
  [[nodiscard]] Rows rows() && { return std::move(rows_); }

 private:
  void add_vertex(const LevelGraph& all, Item item, bool is_frozen, std::vector<Item>& local) {
    local[item] = graph_.vertex_count++;
    origins_.push_back(item);
    graph_.widths.push_back(all.is_vertex(item) ? all.widths[item] : all.dummy_width);
    graph_.is_frozen.push_back(is_frozen);
    graph_.wished.push_back(all.is_vertex(item) && !all.wished.empty() ? all.wished[item] : absent);
  }

  LevelGraph graph_;
  Rows rows_;
  /// Per item, that of the whole graph.
  std::vector<Item> origins_;
};

Layer choose_cut(const Diagram& diagram, double lower_share) {
  std::vector<Work> ends(static_cast<std::size_t>(diagram.layer_count()));
  for (VertexId vertex = 0; vertex < diagram.graph().vertex_count; ++vertex)
    ends[diagram.layers()[vertex]] += std::ssize(diagram.darts(vertex));
  std::partial_sum(ends.begin(), ends.end(), ends.begin());
  const auto wanted = static_cast<Work>(lower_share * real(ends.back()));
  // The layer after the one that reaches the share, which in a stretched diagram has no vertex.
  return std::ranges::lower_bound(ends, wanted) - ends.begin() + 1;
}

}  // namespace

void anneal_in_halves(const Task& task, Diagram& diagram, const Schedule& schedule,
                      double lower_share, Random& random) {
  constexpr Layer least_layers = 3;
  const bool is_large = task.graph.arc_count() >= task.tuning.least_halved_arcs;
  const Layer cut = is_large && !task.graph.is_constrained() ? choose_cut(diagram, lower_share) : 0;
  const Layer last = diagram.layer_count() - 1;
  if (cut < least_layers || cut + least_layers > last || task.watch.is_over())
    return anneal(diagram, schedule, random, task.watch);

  std::array halves{Half(diagram, {0, cut}, cut), Half(diagram, {cut, last}, cut)};
  const std::array seeds{random.next(), random.next()};
  Schedule each = schedule;
  each.work /= 2;
  task.crew.run(2, task.watch,
                [&](std::size_t at, Watch& watch) { halves[at].improve(each, seeds[at], watch); });
  Rows rows = std::move(halves[0]).rows();
  Rows upper = std::move(halves[1]).rows();
  std::move(upper.begin() + 1, upper.end(), std::back_inserter(rows));
  if (Diagram::can_hold(task.graph, rows)) diagram = Diagram(task.graph, rows);
}

}  // namespace upward::layered
