// Each vertex wants to stand in line with its median edge. Of an even number of edges two are
// medians, so the problem is solved twice, leaning to the left one and to the right one. The mean
// of the two solutions keeps the distances as they do, and centres parents over their children.
// That idea and the starting positions are Brandes and Köpf's; `Tension` then takes out the slack
// that their method leaves.

#include "layout/placement.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include "layout/longest_paths.hpp"

namespace upward::layered {
namespace {

constexpr Tension::Weight link_weight = 2;
constexpr Tension::Weight median_weight = 4;
constexpr Tension::Weight width_weight = 8;

enum class Lean { left, right };

/// The part of an edge between two layers in a row, unless both its ends are the edge's column.
struct Link {
  Item lower;
  Item upper;
  bool median_of_lower = false;
  bool median_of_upper = false;
};

struct Degree {
  Index up = 0;
  Index down = 0;
};

class Placer {
 public:
  Placer(const Digraph& graph, const Arrangement& arrangement, std::span<const Neighbors> neighbors,
         const Spacing& spacing)
      : neighbors_(neighbors), spacing_(spacing), degrees_(arrangement.order.size()) {
    for (const Item item : arrangement.order) {
      if (spacing.is_vertex(item)) {
        items_.push_back(item);
      } else if (const Edge& edge = graph.edges()[item - graph.vertex_count()];
                 arrangement.has_column(edge)) {
        items_.push_back(item);
        add_link(edge.source, item);
        add_link(item, edge.target);
      } else {
        add_link(edge.source, edge.target);
      }
    }
  }

  std::vector<Coordinate> place(Work budget) {
    std::vector<Coordinate> x = solve(Lean::left, budget / 2);
    const std::vector<Coordinate> other = solve(Lean::right, budget / 2);
    for (const Item item : items_) x[item] = (x[item] + other[item]) >> 1;
    const Coordinate left = bounds(x).left;
    for (const Item item : items_) x[item] -= left;
    x.resize(degrees_.size());
    return x;
  }

 private:
  void add_link(Item lower, Item upper) {
    links_.push_back({lower, upper});
    ++degrees_[lower].up;
    ++degrees_[upper].down;
  }

  [[nodiscard]] Reach bounds(const std::vector<Coordinate>& x) const {
    Reach all{std::numeric_limits<Coordinate>::max(), std::numeric_limits<Coordinate>::min()};
    for (const Item item : items_) {
      all.left = std::min(all.left, x[item] - spacing_.reach(item).left);
      all.right = std::max(all.right, x[item] + spacing_.reach(item).right);
    }
    return all;
  }

  void mark_medians(Lean lean) {
    const auto median = [&](Index count) { return (count - (lean == Lean::left)) / 2; };
    std::vector<Degree> seen(degrees_.size());
    for (Link& link : links_) {
      link.median_of_lower = seen[link.lower].up++ == median(degrees_[link.lower].up);
      link.median_of_upper = seen[link.upper].down++ == median(degrees_[link.upper].down);
    }
  }

  /// Joins items into vertical stacks, and packs those to one side. Links do not cross, so neither
  /// do stacks.
  [[nodiscard]] std::vector<Coordinate> pack_stacks(Lean lean) const {
    const std::size_t count = degrees_.size();
    std::vector<Item> above(count, absent);
    std::vector<bool> is_base(count, true);
    for (const Link& link : links_) {
      if (!link.median_of_lower || !link.median_of_upper) continue;
      above[link.lower] = link.upper;
      is_base[link.upper] = false;
    }
    std::vector<Item> stack(count);
    for (const Item base : items_) {
      if (!is_base[base]) continue;
      for (Item item = base; item != absent; item = above[item]) stack[item] = base;
    }
    std::vector<Edge> pairs;
    pairs.reserve(neighbors_.size());
    for (const auto [left, right] : neighbors_) {
      pairs.push_back(lean == Lean::left ? Edge{stack[left], stack[right]}
                                         : Edge{stack[right], stack[left]});
    }
    std::vector<Coordinate> packed(count);
    push_apart(packed, pairs,
               [&](std::size_t pair) { return spacing_.distance(neighbors_[pair]); });
    std::vector<Coordinate> x(count);
    for (const Item item : items_) x[item] = packed[stack[item]] * (lean == Lean::left ? 1 : -1);
    return x;
  }

  [[nodiscard]] Tension::Weight weight(const Link& link) const {
    const bool forks = degrees_[link.lower].up > 1;
    const bool joins = degrees_[link.upper].down > 1;
    const int claims =
        (forks && link.median_of_lower) + (joins && link.median_of_upper) + (!forks && !joins);
    return link_weight + claims * median_weight;
  }

  std::vector<Coordinate> solve(Lean lean, Work budget) {
    mark_medians(lean);
    std::vector<Coordinate> x = pack_stacks(lean);
    if (budget <= 0) return x;
    const auto left_wall = count_of(x);
    const Item right_wall = left_wall + 1;
    const Reach walls = bounds(x);
    x.insert(x.end(), {walls.left, walls.right});

    Tension tension(std::move(x), links_.size() + neighbors_.size() + items_.size());
    std::vector<bool> is_leftmost(left_wall, true);
    std::vector<bool> is_rightmost(left_wall, true);
    for (const Neighbors pair : neighbors_) {
      tension.keep_apart(pair.left, pair.right, spacing_.distance(pair));
      is_leftmost[pair.right] = false;
      is_rightmost[pair.left] = false;
    }
    for (const Link& link : links_) tension.attract(link.lower, link.upper, weight(link));
    for (const Item item : items_) {
      if (is_leftmost[item]) tension.keep_apart(left_wall, item, spacing_.reach(item).left);
      if (is_rightmost[item]) tension.keep_apart(item, right_wall, spacing_.reach(item).right);
    }
    tension.keep_apart(left_wall, right_wall, 0, width_weight);
    return std::move(tension).solve(budget);
  }

  std::span<const Neighbors> neighbors_;
  const Spacing& spacing_;
  /// The vertices, and the edges that have a column.
  std::vector<Item> items_;
  /// From left to right.
  std::vector<Link> links_;
  std::vector<Degree> degrees_;
};

}  // namespace

std::vector<Coordinate> place(const Digraph& graph, const Arrangement& arrangement,
                              std::span<const Neighbors> neighbors, const Spacing& spacing,
                              Work budget) {
  return Placer(graph, arrangement, neighbors, spacing).place(budget);
}

}  // namespace upward::layered
