#include "planarity/fewest/drawing_formula.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <set>
#include <tuple>
#include <utility>

#include "graph/assert.hpp"

namespace upward::fewest {
namespace {

bool have_common_end(Edge one, Edge other) {
  return touches(one, other.source) || touches(one, other.target);
}

/// The classes of two or more vertices with edges of the same weights to the same neighbours.
std::vector<std::vector<VertexId>> find_twins(const Kernel& kernel) {
  using Neighbors = std::set<std::tuple<VertexId, bool, Cost>>;
  std::vector<Neighbors> neighbors(kernel.vertex_count);
  for (EdgeId edge = 0; edge < kernel.edges.size(); ++edge) {
    const auto [source, target] = kernel.edges[edge];
    neighbors[source].emplace(target, true, kernel.weight(edge));
    neighbors[target].emplace(source, false, kernel.weight(edge));
  }
  std::map<Neighbors, std::vector<VertexId>> alike;
  for (VertexId vertex = 0; vertex < kernel.vertex_count; ++vertex)
    alike[std::move(neighbors[vertex])].push_back(vertex);
  std::vector<std::vector<VertexId>> classes;
  for (auto& entry : alike) {
    if (entry.second.size() > 1) classes.push_back(std::move(entry.second));
  }
  return classes;
}

}  // namespace

DrawingFormula::DrawingFormula(const Kernel& kernel, Formula& formula)
    : kernel_(kernel),
      formula_(formula),
      below_(kernel.vertex_count * kernel.vertex_count),
      passes_left_(kernel.edges.size() * kernel.vertex_count),
      sides_(kernel.edges.size() * kernel.edges.size()) {
  const Index edge_count = count_of(kernel.edges);
  leaving_.assign(kernel.vertex_count, [&](const auto& put) {
    for (EdgeId edge = 0; edge < edge_count; ++edge) put(kernel.edges[edge].source, edge);
  });
  arriving_.assign(kernel.vertex_count, [&](const auto& put) {
    for (EdgeId edge = 0; edge < edge_count; ++edge) put(kernel.edges[edge].target, edge);
  });
  order_vertices();
  for (EdgeId other = 0; other < edge_count; ++other) {
    for (EdgeId one = 0; one < other; ++one) compare_edges(one, other);
  }
  for (VertexId vertex = 0; vertex < kernel.vertex_count; ++vertex) {
    order_edges_at(leaving_[vertex]);
    order_edges_at(arriving_[vertex]);
  }
  break_symmetries();
}

/// A linear order, in which a vertex is below all that it has a path to.
void DrawingFormula::order_vertices() {
  const Index count = kernel_.vertex_count;
  const auto set = [&](VertexId one, VertexId other, Literal literal) {
    below_[other * count + one] = -literal;
    below_[one * count + other] = literal;
  };
  for (VertexId start = 0; start < count; ++start) {
    set(start, start, Formula::falsity);
    for (std::vector<VertexId> open{start}; !open.empty();) {
      const VertexId vertex = open.back();
      open.pop_back();
      for (const EdgeId edge : leaving_[vertex]) {
        const VertexId next = kernel_.edges[edge].target;
        if (is_below(start, next) == Formula::truth) continue;
        set(start, next, Formula::truth);
        open.push_back(next);
      }
    }
  }
  for (VertexId c = 0; c < count; ++c) {
    for (VertexId b = 0; b < c; ++b) {
      if (is_below(b, c) == 0) set(b, c, formula_.new_variable());
      for (VertexId a = 0; a < b; ++a) {
        require({is_below(a, b), is_below(b, c), is_below(c, a)});
        require({is_below(b, a), is_below(c, b), is_below(a, c)});
      }
    }
  }
}

/// Two edges cross if they swap sides between the bottom and the top of the levels that they share.
void DrawingFormula::compare_edges(EdgeId one, EdgeId other) {
  const Edge a = kernel_.edges[one];
  const Edge b = kernel_.edges[other];
  if (is_below(a.source, b.target) == Formula::falsity ||
      is_below(b.source, a.target) == Formula::falsity) {
    return;
  }
  Sides& found = sides_[one * kernel_.edges.size() + other];
  if (a.source != b.source) found.at_bottom = compare_at(a.source, one, b.source, other);
  if (a.target != b.target) found.at_top = compare_at(a.target, one, b.target, other);
  if (have_common_end(a, b)) {
    found.at_bottom = found.at_top = a.source == b.source ? found.at_top : found.at_bottom;
    return keep_apart(one, other);
  }
  const Literal crosses = formula_.new_variable();
  require({crosses, found.at_bottom, -found.at_top});
  require({crosses, -found.at_bottom, found.at_top});
  pairs_.push_back({one, other, crosses});
}

/// Whether `one` is left of `other`, at the level of whichever end the other edge passes.
Literal DrawingFormula::compare_at(VertexId end, EdgeId one, VertexId other_end, EdgeId other) {
  const Edge a = kernel_.edges[one];
  const Edge b = kernel_.edges[other];
  const auto always_passes = [&](Edge edge, VertexId vertex) {
    return is_below(edge.source, vertex) == Formula::truth &&
           is_below(vertex, edge.target) == Formula::truth;
  };
  if (always_passes(a, other_end)) return passes_left(one, other_end);
  if (always_passes(b, end)) return -passes_left(other, end);
  const Literal is_left = formula_.new_variable();
  for (const int sign : {1, -1}) {
    require({-is_below(a.source, other_end), -is_below(other_end, a.target),
             sign * passes_left(one, other_end), -sign * is_left});
    require({-is_below(b.source, end), -is_below(end, b.target), sign * passes_left(other, end),
             sign * is_left});
  }
  return is_left;
}

/// The edges that leave a vertex have a linear order, and so have those that arrive.
void DrawingFormula::order_edges_at(std::span<const EdgeId> edges) {
  for (std::size_t c = 0; c < edges.size(); ++c) {
    for (std::size_t b = 0; b < c; ++b) {
      for (std::size_t a = 0; a < b; ++a) {
        const Literal ab = sides(edges[a], edges[b]).at_bottom;
        const Literal bc = sides(edges[b], edges[c]).at_bottom;
        const Literal ca = sides(edges[c], edges[a]).at_bottom;
        require({ab, bc, ca});
        require({-ab, -bc, -ca});
      }
    }
  }
}

/// Edges that are on the same sides at the bottom and at the top stay on them in between.
void DrawingFormula::keep_apart(EdgeId one, EdgeId other) {
  for (VertexId vertex = 0; vertex < kernel_.vertex_count; ++vertex) {
    if (touches(kernel_.edges[one], vertex) || touches(kernel_.edges[other], vertex)) continue;
    for (const auto& [left, right] : {std::pair(one, other), std::pair(other, one)}) {
      Clause clause{sides(left, right).at_bottom, sides(left, right).at_top};
      deny_between(left, vertex, right, clause);
      require(std::move(clause));
    }
  }
}

/// Twins may trade places, and so may left and right. This picks one of those drawings.
void DrawingFormula::break_symmetries() {
  const std::vector<std::vector<VertexId>> classes = find_twins(kernel_);
  std::vector<bool> may_move(kernel_.vertex_count);
  for (const std::vector<VertexId>& twins : classes) {
    for (const VertexId twin : twins) may_move[twin] = true;
  }
  break_mirror_symmetry(may_move);
  for (const std::vector<VertexId>& twins : classes) {
    sort_twins(twins, may_move);
    for (const VertexId twin : twins) may_move[twin] = false;
  }
}

/// Fixes the order of two edges that no trade of twins moves, where the graph is densest.
void DrawingFormula::break_mirror_symmetry(const std::vector<bool>& may_move) {
  const auto score = [&](EdgeId edge) -> std::size_t {
    const auto [source, target] = kernel_.edges[edge];
    return may_move[source] || may_move[target] ? 0 : degree(source) * degree(target);
  };
  std::size_t best = 0;
  Literal is_left = Formula::truth;
  for (VertexId vertex = 0; vertex < kernel_.vertex_count; ++vertex) {
    for (const std::span<const EdgeId> edges : {leaving_[vertex], arriving_[vertex]}) {
      for (const EdgeId one : edges) {
        for (const EdgeId other : edges) {
          if (one >= other || score(one) * score(other) <= best) continue;
          best = score(one) * score(other);
          is_left = sides(one, other).at_bottom;
        }
      }
    }
  }
  require({is_left});
}

/// From left to right at a neighbour that stays in its place, or else from the bottom up.
void DrawingFormula::sort_twins(std::span<const VertexId> twins,
                                const std::vector<bool>& may_move) {
  std::span<const EdgeId> fan;
  const auto consider = [&](VertexId neighbor, std::span<const EdgeId> edges) {
    if (!may_move[neighbor] && edges.size() > fan.size()) fan = edges;
  };
  for (const EdgeId edge : leaving_[twins[0]])
    consider(kernel_.edges[edge].target, arriving_[kernel_.edges[edge].target]);
  for (const EdgeId edge : arriving_[twins[0]])
    consider(kernel_.edges[edge].source, leaving_[kernel_.edges[edge].source]);
  const auto edge_to = [&](VertexId twin) {
    return *std::ranges::find_if(fan,
                                 [&](EdgeId edge) { return touches(kernel_.edges[edge], twin); });
  };
  for (std::size_t at = 1; at < twins.size(); ++at) {
    require({fan.empty() ? is_below(twins[at - 1], twins[at])
                         : sides(edge_to(twins[at - 1]), edge_to(twins[at])).at_bottom});
  }
}

/// Sweeps upward, and lets two edges cross only when a vertex is to lie between them the other way
/// round.
Crossings DrawingFormula::read_drawing() {
  std::vector<VertexId> vertices(kernel_.vertex_count);
  std::iota(vertices.begin(), vertices.end(), 0);
  std::ranges::sort(vertices,
                    [&](VertexId a, VertexId b) { return formula_.holds(is_below(a, b)); });
  drawing_.clear();
  forced_by_.clear();
  std::vector<EdgeId> level;
  for (const VertexId vertex : vertices) {
    const auto side = [&](EdgeId edge) {
      if (kernel_.edges[edge].target == vertex) return 0;
      return formula_.holds(passes_left(edge, vertex)) ? -1 : 1;
    };
    for (std::size_t next = 1; next < level.size(); ++next) {
      for (std::size_t at = next; at > 0 && side(level[at - 1]) > side(level[at]); --at) {
        drawing_.push_back({level[at - 1], level[at]});
        forced_by_.push_back(vertex);
        std::swap(level[at - 1], level[at]);
      }
    }
    std::vector<EdgeId> leaving(leaving_[vertex].begin(), leaving_[vertex].end());
    std::ranges::sort(leaving, [&](EdgeId a, EdgeId b) {
      return a != b && formula_.holds(sides(a, b).at_bottom);
    });
    const auto arrived = std::ranges::equal_range(level, 0, {}, side);
    level.insert(level.erase(arrived.begin(), arrived.end()), leaving.begin(), leaving.end());
  }
  return drawing_;
}

bool DrawingFormula::forbid_double_crossings() {
  bool has_any = false;
  std::map<std::pair<EdgeId, EdgeId>, std::vector<std::size_t>> by_pair;
  for (std::size_t at = 0; at < drawing_.size(); ++at) {
    by_pair[std::minmax(drawing_[at].left, drawing_[at].right)].push_back(at);
  }
  for (const auto& [pair, times] : by_pair) {
    const auto [left, right] = drawing_[times[0]];
    UPWARD_ASSERT(!have_common_end(kernel_.edges[left], kernel_.edges[right]));
    if (times.size() == 1) continue;
    has_any = true;
    keep_apart(left, right);
    const VertexId first = forced_by_[times[0]];
    const VertexId second = forced_by_[times[1]];
    Clause clause{-sides(left, right).at_bottom, -is_below(first, second)};
    deny_between(right, first, left, clause);
    deny_between(left, second, right, clause);
    require(std::move(clause));
  }
  return has_any;
}

Literal DrawingFormula::passes_left(EdgeId edge, VertexId vertex) {
  const auto [source, target] = kernel_.edges[edge];
  if (is_below(source, vertex) == Formula::falsity || is_below(vertex, target) == Formula::falsity)
    return Formula::truth;
  Literal& literal = passes_left_[edge * kernel_.vertex_count + vertex];
  if (literal == 0) literal = formula_.new_variable();
  return literal;
}

DrawingFormula::Sides DrawingFormula::sides(EdgeId one, EdgeId other) const {
  if (one < other) return sides_[one * kernel_.edges.size() + other];
  const Sides swapped = sides_[other * kernel_.edges.size() + one];
  return {-swapped.at_bottom, -swapped.at_top};
}

void DrawingFormula::deny_between(EdgeId left, VertexId vertex, EdgeId right, Clause& clause) {
  for (const EdgeId edge : {left, right}) {
    const auto [source, target] = kernel_.edges[edge];
    if (target == vertex) continue;
    const Literal is_left = passes_left(edge, vertex);
    clause.insert(clause.end(), {-is_below(source, vertex), -is_below(vertex, target),
                                 edge == left ? -is_left : is_left});
  }
}

void DrawingFormula::require(Clause clause) {
  if (std::ranges::count(clause, Formula::truth) > 0) return;
  std::erase(clause, Formula::falsity);
  formula_.require_any(clause);
}

}  // namespace upward::fewest
