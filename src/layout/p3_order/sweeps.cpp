// A sweep sorts each layer by the mean position of its items' neighbours in the layer before. A
// cluster is sorted as one item among those around it, and then within. Sibling clusters come in
// the same order in every layer, so their borders never cross.

#include "layout/p3_order/sweeps.hpp"

#include <algorithm>
#include <array>
#include <limits>
#include <numeric>

#include "graph/groups.hpp"
#include "layout/disjoint_sets.hpp"
#include "layout/inversions.hpp"
#include "layout/longest_paths.hpp"

namespace upward::layered {
namespace {

constexpr int most_sweeps = 16;
constexpr int most_idle_sweeps = 2;
constexpr int starts_with_clusters = 8;
constexpr Index most_vertices_for_slant = 300;
/// In the unit of `measure_slant`: a crossing, and by how much a later start must be better.
constexpr Work tangle_weight = 40;
constexpr Work restart_handicap = 4;

class LayerSweeper {
 public:
  LayerSweeper(const LevelGraph& graph, const Layers& layers, Random& random, Watch& watch)
      : graph_(graph), random_(random), watch_(watch), rows_(std::ranges::max(layers) + 1) {
    for (VertexId vertex = 0; vertex < graph.vertex_count; ++vertex) {
      add_cell(vertex, layers[vertex], graph.cluster(vertex));
    }
    add_dummies(layers);
    add_borders(layers);
    group_flat_edges(layers);
  }

  Rows run(int first_start, int starts) {
    for (int start = first_start; start < first_start + starts && !is_good_enough(start); ++start) {
      if (start == 0 && graph_.earlier.empty() && !graph_.wished.empty()) {
        order_by([&](Item item, Layer) { return real(graph_.wished[item]); });
      } else {
        order_by_search(start);
      }
      Work best_of_run = keep_if_best(start);
      // The wished order holds if it costs nothing.
      if (start == 0 && has_untangled_) break;
      for (int sweep = 0, idle = 0;
           sweep < most_sweeps && idle < most_idle_sweeps && !is_good_enough(start); ++sweep) {
        sweep_once((sweep + start) % 2 == 0 ? above : below);
        const Work cost = keep_if_best(start);
        idle = cost < best_of_run - best_of_run / 100 ? 0 : idle + 1;
        best_of_run = std::min(best_of_run, cost);
      }
    }
    return items_of(std::move(best_));
  }

  Rows sort_only(const PlaceOf& place_of) {
    order_by(place_of, true);
    return items_of(std::move(rows_));
  }

 private:
  [[nodiscard]] Rows items_of(Rows rows) const {
    for (std::vector<Index>& row : rows) {
      for (Index& id : row) id = cells_[id].item;
    }
    return rows;
  }

  /// With `stays_inside`, an arc stays in the clusters of its ends while it is among their members.
  void order_by(const PlaceOf& place_of, bool stays_inside = false) {
    struct Extent {
      double left = std::numeric_limits<double>::infinity();
      double right = -std::numeric_limits<double>::infinity();
      Mean mean;
    };
    std::vector<Extent> extents(cluster_keys_.size());
    for (Layer layer = 0; layer < std::ssize(rows_); ++layer) {
      for (const Index id : rows_[layer]) {
        if (id >= linked_count_) continue;
        const double key = cells_[id].key = place_of(cells_[id].item, layer);
        if (!graph_.is_vertex(id)) continue;
        for (ClusterId each = cells_[id].cluster; each != whole_graph;
             each = graph_.clusters.parent(each)) {
          extents[each].left = std::min(extents[each].left, key);
          extents[each].right = std::max(extents[each].right, key);
          extents[each].mean.add(key);
        }
      }
    }
    for (ClusterId id = 1; id < extents.size(); ++id)
      cluster_keys_[id] = extents[id].mean.count > 0 ? extents[id].mean.value() : 0;
    for (Layer layer = 0; layer < std::ssize(rows_); ++layer) {
      for (const Index id : rows_[layer]) {
        Cell& cell = cells_[id];
        if (id >= linked_count_) {
          cell.key = cluster_keys_[cell.cluster];
        } else if (stays_inside && !graph_.is_vertex(id)) {
          const Arc& arc = graph_.arcs[cell.item - graph_.vertex_count];
          const ClusterId common = cell.cluster;
          for (const VertexId end : {arc.lower, arc.upper}) {
            for (ClusterId each = graph_.cluster(end); each != common && cell.cluster == common;
                 each = graph_.clusters.parent(each)) {
              if (ranges_[each].first <= layer && layer <= ranges_[each].last &&
                  extents[each].left <= cell.key && cell.key <= extents[each].right)
                cell.cluster = each;
            }
          }
        }
      }
      sort_row(rows_[layer]);
    }
  }

  enum Side : std::uint8_t { below, above };

  /// An item in one layer. The first cells are the vertices, with their own ids.
  struct Cell {
    Item item;
    ClusterId cluster;
    /// How many positions it takes: one for each port.
    Index width = 1;
    Index position = 0;
    double key = 0;
  };

  struct Neighbor {
    Index cell;
    Index own_port;
    Index far_port;
  };

  Index add_cell(Item item, Layer layer, ClusterId cluster) {
    rows_[layer].push_back(count_of(cells_));
    cells_.push_back({item, cluster});
    return rows_[layer].back();
  }

  void add_dummies(const Layers& layers) {
    std::vector<Arc> pieces;
    for (ArcId id = 0; id < graph_.arc_count(); ++id) {
      Arc rest = graph_.arcs[id];
      cells_[rest.lower].width = std::max(cells_[rest.lower].width, rest.lower_port + 1);
      cells_[rest.upper].width = std::max(cells_[rest.upper].width, rest.upper_port + 1);
      const ClusterId cluster =
          graph_.clusters.around(graph_.cluster(rest.lower), graph_.cluster(rest.upper));
      for (Layer layer = layers[rest.lower] + 1; layer < layers[rest.upper]; ++layer) {
        const Index dummy = add_cell(graph_.arc_item(id), layer, cluster);
        pieces.push_back({.lower = rest.lower, .upper = dummy, .lower_port = rest.lower_port});
        rest.lower = dummy;
        rest.lower_port = 0;
      }
      pieces.push_back(rest);
    }
    linked_count_ = count_of(cells_);
    neighbors_[above].assign(linked_count_, [&](const auto& put) {
      for (const Arc& arc : pieces) put(arc.lower, {arc.upper, arc.lower_port, arc.upper_port});
    });
    neighbors_[below].assign(linked_count_, [&](const auto& put) {
      for (const Arc& arc : pieces) put(arc.upper, {arc.lower, arc.upper_port, arc.lower_port});
    });
  }

  /// The two borders of a cluster in one layer are consecutive cells.
  void add_borders(const Layers& layers) {
    ranges_ = graph_.clusters.ranges(graph_.cluster_of, layers);
    for (ClusterId id = 1; id < ranges_.size(); ++id) {
      for (Layer layer = ranges_[id].first; layer <= ranges_[id].last; ++layer) {
        add_cell(graph_.left_border(id), layer, id);
        add_cell(graph_.right_border(id), layer, id);
      }
    }
    contents_.resize(ranges_.size());
    cluster_keys_.resize(ranges_.size());
    wanted_places_.resize(ranges_.size());
  }

  /// Vertices that are to stand side by side move as one, in an order that the pairs allow.
  void group_flat_edges(const Layers& layers) {
    DisjointSets sets(graph_.vertex_count);
    std::vector<Edge> ordered;
    for (const SideBySide& pair : graph_.pairs) {
      if (layers[pair.left] != layers[pair.right]) continue;
      pairs_.push_back(pair);
      if (pair.is_ordered) ordered.push_back({pair.left, pair.right});
      if (pair.is_ordered && graph_.cluster(pair.left) == graph_.cluster(pair.right)) {
        sets.join(pair.left, pair.right);
      }
    }
    if (ordered.empty()) return;
    std::vector<Coordinate> depths(graph_.vertex_count);
    const std::vector<Index> order = push_apart(depths, ordered, [](std::size_t) { return 1; });
    flat_groups_.assign(graph_.vertex_count, [&](const auto& put) {
      for (const VertexId vertex : order) put(sets.find(vertex), vertex);
    });
  }

  [[nodiscard]] std::span<const Neighbor> neighbors(Index cell, Side side) const {
    return cell < linked_count_ ? neighbors_[side][cell] : std::span<const Neighbor>();
  }

  /// Start 0 searches up from the sources, start 1 down from the sinks, and start 2 both ways. The
  /// later ones search both ways in random order.
  void order_by_search(int start) {
    std::vector<Index> stack(graph_.vertex_count);
    std::iota(stack.rbegin(), stack.rend(), 0);
    if (start >= orderly_starts) {
      random_.shuffle(stack);
    } else {
      std::erase_if(
          stack, [&](Index cell) { return !neighbors(cell, start == 1 ? above : below).empty(); });
    }
    for (Cell& cell : cells_) cell.key = -1;
    std::ranges::fill(cluster_keys_, -1);
    for (double visits = 0; !stack.empty();) {
      const Index id = stack.back();
      stack.pop_back();
      if (cells_[id].key >= 0) continue;
      cells_[id].key = visits++;
      for (ClusterId cluster = cells_[id].cluster; cluster_keys_[cluster] < 0;
           cluster = graph_.clusters.parent(cluster)) {
        cluster_keys_[cluster] = visits;
      }
      const std::size_t size_before = stack.size();
      for (const Side side : {below, above}) {
        if (start < 2 && side == (start == 0 ? below : above)) continue;
        const auto list = neighbors(id, side);
        std::for_each(list.rbegin(), list.rend(),
                      [&](Neighbor next) { stack.push_back(next.cell); });
      }
      if (start >= orderly_starts) random_.shuffle(std::span(stack).subspan(size_before));
    }
    for (Index id = linked_count_; id < cells_.size(); ++id) {
      cells_[id].key = cluster_keys_[cells_[id].cluster];
    }
    for (std::vector<Index>& row : rows_) sort_row(row);
  }

  void sweep_once(Side toward) {
    for (ClusterId id = 1; id < wanted_places_.size(); ++id) {
      const Mean wanted = std::exchange(wanted_places_[id], {});
      if (wanted.count > 0) cluster_keys_[id] = wanted.value();
    }
    for (std::size_t step = 0; step < rows_.size(); ++step) {
      std::vector<Index>& row = rows_[toward == above ? step : rows_.size() - 1 - step];
      set_barycenters(row, toward == above ? below : above);
      sort_row(row);
    }
  }

  /// A cell without a neighbour on that side stays beside the cell before it.
  void set_barycenters(const std::vector<Index>& row, Side side) {
    double last = -1;
    std::size_t first_linked = row.size();
    for (std::size_t at = 0; at < row.size(); ++at) {
      const auto list = neighbors(row[at], side);
      if (!list.empty()) {
        Work sum = 0;
        for (const Neighbor& neighbor : list)
          sum += cells_[neighbor.cell].position + neighbor.far_port;
        last = real(sum) / real(std::ssize(list));
        first_linked = std::min(first_linked, at);
      }
      cells_[row[at]].key = last;
    }
    for (std::size_t at = 0; at < first_linked; ++at) {
      cells_[row[at]].key = first_linked < row.size() ? cells_[row[first_linked]].key : real(at);
    }
  }

  void sort_row(std::vector<Index>& row) {
    if (flat_groups_.size() > 0) {
      for (const Index id : row) {
        if (graph_.is_vertex(id)) gather(flat_groups_[id]);
      }
    }
    if (contents_.size() == 1) {
      sort_by_key(row);
    } else {
      sort_with_clusters(row);
    }
    Index position = 0;
    for (const Index id : row)
      cells_[id].position = std::exchange(position, position + cells_[id].width);
  }

  /// Gives the cells rising keys, close to their mean.
  void gather(std::span<const VertexId> group) {
    if (group.size() < 2) return;
    Mean mean;
    for (const VertexId vertex : group) mean.add(cells_[vertex].key);
    double key = mean.value();
    for (const VertexId vertex : group) cells_[vertex].key = key += 1e-6;
  }

  void sort_by_key(std::vector<Index>& ids) const {
    const auto key = [&](Index id) { return cells_[id].key; };
    if (std::ranges::is_sorted(ids, {}, key)) return;
    std::ranges::sort(ids, {},
                      [&](Index id) { return std::tuple(key(id), cells_[id].position, id); });
  }

  [[nodiscard]] bool is_left_border(Index id) const {
    return id >= linked_count_ && (id - linked_count_) % 2 == 0;
  }

  /// Among the contents of its parent, a cluster's left border stands for all of it.
  void sort_with_clusters(std::vector<Index>& row) {
    std::vector<Index> borders;
    for (const Index id : row) {
      if (id < linked_count_) contents_[cells_[id].cluster].push_back(id);
      if (is_left_border(id)) borders.push_back(id);
    }
    std::ranges::sort(borders, std::greater());  // inner clusters first
    for (const Index border : borders) {
      const ClusterId cluster = cells_[border].cluster;
      Mean mean;
      for (const Index id : contents_[cluster]) mean.add(cells_[id].key);
      if (mean.count > 0) cells_[border].key = mean.value();
      contents_[graph_.clusters.parent(cluster)].push_back(border);
    }
    std::vector<Index> stack;
    const auto open = [&](ClusterId cluster) {
      sort_contents(contents_[cluster]);
      stack.insert(stack.end(), contents_[cluster].rbegin(), contents_[cluster].rend());
      contents_[cluster].clear();
    };
    row.clear();
    for (open(whole_graph); !stack.empty();) {
      const Index id = row.emplace_back(stack.back());
      stack.pop_back();
      if (!is_left_border(id)) continue;
      stack.push_back(id + 1);
      open(cells_[id].cluster);
    }
  }

  /// Clusters take the places that their keys give them, but in the order that all layers share.
  /// Where they wanted to be decides that order in the next sweep.
  void sort_contents(std::vector<Index>& ids) {
    sort_by_key(ids);
    std::vector<Index> borders;
    for (std::size_t at = 0; at < ids.size(); ++at) {
      if (!is_left_border(ids[at])) continue;
      borders.push_back(ids[at]);
      wanted_places_[cells_[ids[at]].cluster].add((real(at) + 0.5) / real(std::ssize(ids)));
    }
    std::ranges::sort(borders, {}, [&](Index id) {
      return std::pair(cluster_keys_[cells_[id].cluster], cells_[id].cluster);
    });
    auto next = borders.begin();
    for (Index& id : ids) {
      if (is_left_border(id)) id = *next++;
    }
  }

  /// No later phase changes the order of clusters, so with those it pays to look on for short
  /// edges. In a large graph, the slant would outweigh the crossings; and a tree keeps its order.
  [[nodiscard]] bool weighs_slant() const {
    return !graph_.cluster_of.empty() && graph_.vertex_count <= most_vertices_for_slant &&
           !graph_.is_tree();
  }

  [[nodiscard]] bool is_good_enough(int start) const {
    if (watch_.is_over() && !best_.empty()) return true;
    return has_untangled_ && (!weighs_slant() || start >= starts_with_clusters);
  }

  /// Counts the crossings, and what stands between or against the pairs that should be side by
  /// side. With clusters, the slant of the edges counts a little too.
  Work keep_if_best(int start) {
    watch_.spend_regardless(cells_.size());
    Work tangles = 0;
    for (std::size_t layer = 0; layer + 1 < rows_.size(); ++layer)
      tangles += count_crossings(layer);
    for (const SideBySide& pair : pairs_) {
      const Cell& left = cells_[pair.left];
      const Cell& right = cells_[pair.right];
      const Work distance = Work{right.position} - Work{left.position};
      if (pair.is_joined) tangles += std::abs(distance) - (distance > 0 ? left : right).width;
      if (pair.is_ordered && distance < 0) tangles += 4;
    }
    const Work cost = tangle_weight * tangles + (weighs_slant() ? measure_slant() : 0);
    if (has_untangled_ && tangles > 0) return cost;
    if (cost + (start == best_start_ ? 0 : restart_handicap) < least_cost_) {
      least_cost_ = cost;
      best_ = rows_;
      best_start_ = start;
      has_untangled_ = tangles == 0;
    }
    return cost;
  }

  /// In half positions, with each layer centred.
  [[nodiscard]] Work measure_slant() const {
    const auto width = [&](std::size_t layer) {
      return rows_[layer].empty() ? 0 : Work{cells_[rows_[layer].back()].position};
    };
    Work slant = 0;
    for (std::size_t layer = 0; layer + 1 < rows_.size(); ++layer) {
      for (const Index id : rows_[layer]) {
        for (const Neighbor& neighbor : neighbors(id, above)) {
          slant += std::abs(2 * (Work{cells_[id].position} - cells_[neighbor.cell].position) -
                            width(layer) + width(layer + 1));
        }
      }
    }
    return slant;
  }

  Work count_crossings(std::size_t layer) {
    arrivals_.clear();
    for (const Index id : rows_[layer]) {
      fan_.clear();
      for (const Neighbor& neighbor : neighbors(id, above)) {
        fan_.emplace_back(neighbor.own_port, cells_[neighbor.cell].position + neighbor.far_port);
      }
      if (fan_.size() > 1) std::ranges::sort(fan_);
      for (const auto& [port, arrival] : fan_) arrivals_.push_back(arrival);
    }
    return counter_.count(arrivals_);
  }

  struct Mean {
    double sum = 0;
    double count = 0;

    void add(double value) {
      sum += value;
      ++count;
    }
    [[nodiscard]] double value() const { return sum / count; }
  };

  const LevelGraph& graph_;
  Random& random_;
  Watch& watch_;
  std::vector<Cell> cells_;
  /// The cells from this one on are borders.
  Index linked_count_ = 0;
  std::array<Groups<Neighbor>, 2> neighbors_;
  std::vector<SideBySide> pairs_;
  /// Each group is listed at one of its vertices.
  Groups<VertexId> flat_groups_;
  /// These two list cells, not items.
  Rows rows_;
  Rows best_;
  Work least_cost_ = std::numeric_limits<Work>::max();
  int best_start_ = 0;
  bool has_untangled_ = false;

  // One per cluster.
  std::vector<LayerRange> ranges_;
  std::vector<std::vector<Index>> contents_;
  std::vector<double> cluster_keys_;
  std::vector<Mean> wanted_places_;

  InversionCounter counter_;
  std::vector<Index> arrivals_;
  std::vector<std::pair<Index, Index>> fan_;
};

}  // namespace

Rows sort_layers(const LevelGraph& graph, const Layers& layers, const PlaceOf& place_of) {
  Random random;
  Watch watch;
  return LayerSweeper(graph, layers, random, watch).sort_only(place_of);
}

Rows sweep_layers(const LevelGraph& graph, const Layers& layers, int first_start, int starts,
                  Random& random, Watch& watch) {
  return LayerSweeper(graph, layers, random, watch).run(first_start, starts);
}

}  // namespace upward::layered
