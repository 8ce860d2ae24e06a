#include "layout/compound/level_problem.hpp"

#include <algorithm>
#include <functional>
#include <tuple>
#include <utility>

#include "graph/groups.hpp"
#include "layout/p1_cycles/feedback_edges.hpp"

namespace upward::layered {
namespace {

using Stand = LevelProblem::Stand;
using Piece = LevelProblem::Piece;

class LevelStater {
 public:
  LevelStater(const Model& model, const Nesting& nesting, ClusterId id, const Outsides& outsides,
              UntangleOptions settings)
      : model_(model),
        nesting_(nesting),
        id_(id),
        level_(nesting.level(id)),
        back_(level_.turn.inverse()),
        outsides_(outsides),
        problem_{{std::move(settings)}},
        part_(problem_.part) {}

  LevelProblem state(std::span<const Extreme> gates) && {
    add_stands();
    add_items();
    add_clusters();
    for (const EdgeId edge : level_.edges) add_edge(edge);
    for (std::size_t at = 0; at < gates.size(); ++at) {
      if (gates[at] != 0) add_passing(level_.passing[at], gates[at]);
    }
    aim_at_open_frames();
    keep_stands_in_order();
    add_ranks();
    // An edge can be in only one bundle, and one that ends at an open frame would vanish in it.
    if (!level_.passing.empty() || !problem_.stands.empty() || !open_ends_.empty())
      part_.options.concentrate = false;
    return std::move(problem_);
  }

 private:
  struct OpenEnd {
    Dart dart_in_part;
    ClusterId frame;
  };

  [[nodiscard]] VertexId vertex(Dart dart) const { return origin(model_.graph().edges(), dart); }
  [[nodiscard]] bool is_ordered() const {
    return id_ != whole_graph && model_.cluster(id_).ordered_ports;
  }

  void add_stands() {
    for (const auto [member, side] : level_.ports) {
      const Point heading = back_(heading_of(side));
      const Size size = back_(model_.size(member));
      problem_.stands.push_back({member, heading, {2 * half(size.width), 2 * half(size.height)}});
    }
    // From here on, the stands of each side come by growing x or y of the level.
    const auto against_list = [&](const Stand& stand) {
      const Point way = level_.turn(stand.heading.x == 0 ? Point{1, 0} : Point{0, 1});
      return way.x + way.y < 0;
    };
    const auto reversed = std::ranges::stable_partition(problem_.stands, std::not_fn(against_list));
    std::ranges::reverse(reversed);
    for (Index at = 0; at < problem_.stands.size(); ++at)
      stand_of_[problem_.stands[at].original] = at;
    measure_stands();
  }

  /// Each edge of a stand needs a place of its own on its box.
  void measure_stands() {
    std::vector<Coordinate> outward(problem_.stands.size());
    std::vector<Index> outer_count(problem_.stands.size());
    for (const Dart dart : level_.outer_ends) ++outer_count[stand_of_.at(vertex(dart))];
    for (const EdgeId edge : level_.edges) {
      for (const Dart dart : {2 * edge, 2 * edge + 1}) {
        const auto found = stand_of_.find(vertex(dart));
        if (found == stand_of_.end() || nesting_.frame(dart) != whole_graph) continue;
        ++problem_.stands[found->second].edge_count;
        outward[found->second] += is_forward(dart) ? -1 : 1;
      }
    }
    Coordinate thickest = 0;
    for (const Stand& stand : problem_.stands) {
      if (stand.heading.x == 0) thickest = std::max(thickest, stand.size.height);
    }
    depths_.fill(thickest / 2 + stand_gap);
    for (Index at = 0; at < problem_.stands.size(); ++at) {
      Stand& stand = problem_.stands[at];
      Coordinate& length = stand.heading.x == 0 ? stand.size.width : stand.size.height;
      length = std::max(length, 2 * Coordinate{outer_count[at]});
      stand.extreme = stand.heading.y;
      if (stand.heading.x == 0) continue;
      length = std::max(length, stand_gap * stand.edge_count);
      stand.extreme = outward[at] > 0 && !is_ordered() ? 1 : -1;
      Coordinate& depth = depths_[stand.extreme > 0];
      stand.inset = depth;
      depth += length + 2 * stand_gap;
    }
  }

  void add_items() {
    for (const Item item : level_.items) {
      const VertexId original = nesting_.some_vertex(item);
      const std::optional<Point> like = back_(earlier_place(model_, original));
      VertexId& added = problem_.vertex_of[item];
      if (const ClusterId closed = nesting_.cluster_of_item(item); closed != whole_graph) {
        added = part_.add_vertex(original, back_(outsides_.sizes[closed]), {}, like);
      } else if (const auto found = stand_of_.find(item); found != stand_of_.end()) {
        Stand& stand = problem_.stands[found->second];
        added = stand.vertex =
            add_gate(original, stand.extreme, stand.heading.x == 0 ? stand.size : tall_gate(stand));
      } else {
        VertexStyle style = model_.vertex(item);
        style.outside_label = back_(style.outside_label);
        added = part_.add_vertex(item, back_(model_.size(item)), style, like);
      }
    }
  }

  [[nodiscard]] Size tall_gate(const Stand& stand) const {
    return {0, 2 * depths_[stand.extreme > 0]};
  }

  VertexId add_gate(VertexId original, Extreme extreme, Size size = {}) {
    const VertexId gate = part_.add_vertex(original, size);
    extremes_[gate] = extreme;
    return gate;
  }

  [[nodiscard]] Extreme extreme_of(VertexId id) const {
    const auto found = extremes_.find(id);
    return found == extremes_.end() ? 0 : found->second;
  }

  void add_clusters() {
    std::map<ClusterId, std::size_t> index_of;
    for (const ClusterId id : level_.open_clusters) {
      index_of[id] = part_.options.clusters.size();
      Cluster& cluster = part_.options.clusters.emplace_back(back_(model_.cluster(id)));
      const ClusterId parent = model_.clusters().parent(id);
      if (parent != id_) cluster.parent = index_of.at(parent);
    }
    for (const auto& [item, id] : problem_.vertex_of) {
      const ClusterId holder = nesting_.holder(item);
      if (holder != id_) part_.options.clusters[index_of.at(holder)].vertices.push_back(id);
    }
  }

  /// Where the end lies in the part. `end` is 0 for the start of the piece, and 1 for its finish.
  std::pair<VertexId, std::optional<Port>> attach(Dart dart, Piece& piece, int end) {
    if (nesting_.is_within(dart)) {
      piece.gates[end] = is_forward(dart) ? -1 : 1;
      return {add_gate(vertex(dart), piece.gates[end]), std::nullopt};
    }
    const Item item = nesting_.item_at(dart, id_);
    const auto found = stand_of_.find(item);
    if (found == stand_of_.end() || problem_.stands[found->second].heading.x == 0)
      return {problem_.vertex_of.at(item), back_(outsides_.ports[dart])};
    const Stand& stand = problem_.stands[found->second];
    piece.gates[end] = stand.extreme;
    piece.stands[end] = found->second;
    const Size size = tall_gate(stand);
    return {add_gate(item, stand.extreme, size),
            Port{{{0, -stand.extreme * size.height / 2}, {}}, side_at({0, -stand.extreme})}};
  }

  /// An edge runs out of the first layer and into the last, whichever way its piece runs.
  void add_piece(Piece piece, Edge ends, EdgeStyle style) {
    piece.is_reversed = extreme_of(ends.source) > extreme_of(ends.target);
    if (extreme_of(ends.source) != extreme_of(ends.target)) style.constraint = true;
    if (piece.is_reversed) {
      std::swap(ends.source, ends.target);
      std::swap(style.source_port, style.target_port);
      std::swap(style.source_joint, style.target_joint);
    }
    piece.edge = part_.add_edge(ends, style);
    problem_.pieces.push_back(piece);
    for (const int end : {0, 1}) {
      const ClusterId frame = nesting_.frame(piece.dart ^ end);
      if (nesting_.is_level(frame) || piece.is_passing) continue;
      open_ends_.push_back({2 * piece.edge + (end ^ piece.is_reversed), frame});
    }
  }

  void add_edge(EdgeId edge) {
    Piece piece{2 * edge, false};
    EdgeStyle style = model_.edge(edge);
    style.label = back_(style.label);
    style.source_cluster = style.target_cluster = std::nullopt;
    Edge ends{};
    std::tie(ends.source, style.source_port) = attach(2 * edge, piece, 0);
    std::tie(ends.target, style.target_port) = attach(2 * edge + 1, piece, 1);
    const auto is_plain = [&](Dart dart) {
      return nesting_.frame(dart) == whole_graph && !stand_of_.contains(vertex(dart)) &&
             nesting_.item_at(dart, id_) == vertex(dart);
    };
    if (!is_plain(2 * edge)) style.source_joint.reset();
    if (!is_plain(2 * edge + 1)) style.target_joint.reset();
    add_piece(piece, ends, style);
  }

  void add_passing(Dart dart, Extreme extreme) {
    Piece piece{dart, true};
    const auto [start, port] = attach(dart, piece, 0);
    piece.gates[1] = extreme;
    add_piece(piece, {start, add_gate(vertex(dart), extreme)}, {.source_port = port});
  }

  /// An edge into an open frame moves to a member at which the cluster begins, and an edge out of
  /// it to one at which it ends. The whole cluster then lies beyond the edge.
  void aim_at_open_frames() {
    if (open_ends_.empty()) return;
    const std::size_t count = part_.originals.size();
    const std::vector<bool> is_backward = find_feedback_edges(count, part_.edges);
    Groups<Dart> darts;
    group_darts(count, part_.edges, darts);
    std::vector<Edge> moved = part_.edges;
    for (const auto& open_end : open_ends_) {
      const auto dart = open_end.dart_in_part;
      const auto frame = open_end.frame;
      const Edge ends = part_.edges[edge_of(dart)];
      if (!part_.options.edges[edge_of(dart)].constraint ||
          model_.is_ranked(part_.originals[ends.source]) ||
          model_.is_ranked(part_.originals[ends.target]))
        continue;
      const auto leads_on = [&](Dart next) {
        const VertexId far = origin(part_.edges, twin(next));
        return is_forward(next) == is_forward(dart) && !is_backward[edge_of(next)] &&
               far != origin(part_.edges, next) && far < level_.items.size() &&
               model_.clusters().contains(frame, nesting_.holder(level_.items[far]));
      };
      VertexId& end = is_forward(dart) ? moved[edge_of(dart)].source : moved[edge_of(dart)].target;
      while (true) {
        const auto next = std::ranges::find_if(darts[end], leads_on);
        if (next == darts[end].end()) break;
        end = origin(part_.edges, twin(*next));
      }
    }
    if (std::ranges::count(find_feedback_edges(count, moved), true) <=
        std::ranges::count(is_backward, true))
      part_.edges = std::move(moved);
  }

  /// A flat edge points to the right. These are not drawn.
  void keep_stands_in_order() {
    if (!is_ordered()) return;
    std::array last{absent, absent};
    for (const Stand& stand : problem_.stands) {
      if (stand.heading.x != 0) continue;
      const VertexId before = std::exchange(last[stand.extreme > 0], stand.vertex);
      if (before != absent) part_.add_edge({before, stand.vertex}, {});
    }
  }

  void add_ranks() {
    using Kind = RankGroup::Kind;
    std::array gates{RankGroup{{}, Kind::source}, RankGroup{{}, Kind::sink}};
    for (const auto& [gate, extreme] : extremes_) gates[extreme > 0].vertices.push_back(gate);
    for (RankGroup group : level_.ranks) {
      for (VertexId& member : group.vertices) member = problem_.vertex_of.at(member);
      const bool is_last = group.kind == Kind::max || group.kind == Kind::sink;
      if (!gates[is_last].vertices.empty()) group.kind = Kind::same;
      part_.options.ranks.push_back(std::move(group));
    }
    for (RankGroup& group : gates) {
      if (!group.vertices.empty()) part_.options.ranks.push_back(std::move(group));
    }
  }

  const Model& model_;
  const Nesting& nesting_;
  ClusterId id_;
  const Level& level_;
  Turn back_;
  const Outsides& outsides_;
  LevelProblem problem_;
  Part& part_;
  std::map<VertexId, Index> stand_of_;
  /// Of the part's vertices that lie in its first or its last layer.
  std::map<VertexId, Extreme> extremes_;
  /// How far the tall gates of those two layers reach from their middle.
  std::array<Coordinate, 2> depths_{};
  std::vector<OpenEnd> open_ends_;
};

}  // namespace

LevelProblem state_level(const Model& model, const Nesting& nesting, ClusterId level,
                         const Outsides& outsides, UntangleOptions settings,
                         std::span<const Extreme> gates) {
  return LevelStater(model, nesting, level, outsides, std::move(settings)).state(gates);
}

}  // namespace upward::layered
