#include "planarity/fewest/exact_search.hpp"

#include <algorithm>
#include <utility>

#include "graph/blocks.hpp"
#include "graph/groups.hpp"
#include "planarity/fewest/rough_bounds.hpp"
#include "planarity/solve/solver.hpp"

namespace upward::fewest {
namespace {

/// For splitting the graph and testing its parts, on top of an attempt's own steps.
constexpr Steps setup_steps_per_edge = 1000;

/// A formula grows with the square of the edges, and with the cube of the vertices. These limits
/// keep it to a few hundred megabytes.
constexpr std::size_t most_formula_edges = 300;
constexpr Index most_formula_vertices = 160;
/// The pieces of a larger kernel give a higher bound, unless there is time for very many steps.
constexpr std::size_t always_whole = 64;
constexpr Steps least_steps_per_cubed_edge = 8;

bool is_yes(const Digraph& graph, Watch& watch) {
  watch.spend(graph.edge_count());
  return Solver(graph, std::nullopt, watch).decide().verdict == Verdict::yes;
}

bool fits_one_formula(const Kernel& kernel, Steps steps) {
  const Steps edges = kernel.edges.size();
  return edges <= always_whole ||
         (edges <= most_formula_edges && kernel.vertex_count <= most_formula_vertices &&
          steps >= least_steps_per_cubed_edge * edges * edges * edges);
}

}  // namespace

Cost ExactSearch::Component::sum_of_blocks() const {
  Cost sum = 0;
  for (const Part& block : blocks) sum += block.bounds.lower;
  return sum;
}

Cost ExactSearch::Component::lower_bound() const {
  return std::max(whole.bounds.lower, sum_of_blocks());
}

ExactSearch::Part ExactSearch::part_of(Kernel kernel) {
  const Cost lower = std::max<Cost>(1, bound_by_counting(kernel));
  return {std::move(kernel), {lower}};
}

std::vector<ExactSearch::Component> ExactSearch::find_components(Watch& watch) const {
  const Blocks blocks(graph_, watch);
  std::vector<Index> component_of(graph_.vertex_count());
  for (Index id = 0; id < blocks.components().size(); ++id) {
    const auto [begin, end] = blocks.components()[id];
    for (BlockId block = begin; block < end; ++block) {
      for (const VertexId vertex : blocks[block].input_vertices) component_of[vertex] = id;
    }
  }
  Groups<EdgeId> edges;
  edges.assign(blocks.components().size(), [&](const auto& put) {
    for (EdgeId edge = 0; edge < graph_.edge_count(); ++edge)
      put(component_of[graph_.edges()[edge].source], edge);
  });

  const Kernel all = as_kernel(graph_);
  std::vector<Component> components;
  for (Index id = 0; id < edges.size(); ++id) {
    Digraph graph = all.subgraph(edges[id]).digraph();
    if (is_yes(graph, watch)) continue;
    Part whole = part_of(reduced(as_kernel(graph), watch));
    std::vector<Part> parts = find_blocks(whole.kernel, watch);
    components.push_back({std::move(graph),
                          {edges[id].begin(), edges[id].end()},
                          std::move(whole),
                          std::move(parts)});
  }
  return components;
}

std::vector<ExactSearch::Part> ExactSearch::find_blocks(const Kernel& kernel, Watch& watch) {
  const Digraph graph = kernel.digraph();
  const Blocks blocks(graph, watch);
  std::vector<Part> parts;
  for (BlockId id = 0; id < blocks.size() && blocks.size() > 1; ++id) {
    Kernel block = reduced(kernel.subgraph(blocks[id].input_edges), watch);
    if (!is_yes(block.digraph(), watch)) parts.push_back(part_of(std::move(block)));
  }
  return parts;
}

void ExactSearch::attempt(Cost known, Steps steps, Watch& watch) {
  try {
    if (!components_) {
      Watch setup(watch, steps + setup_steps_per_edge * graph_.edge_count());
      components_ = find_components(setup);
    }
    Steps open_edges = 0;
    for (const Component& component : *components_) {
      if (!component.whole.bounds.meet()) open_edges += component.whole.kernel.edges.size();
    }
    Cost sum = lower_bound();
    for (Component& component : *components_) {
      if (sum >= known) break;
      if (component.whole.bounds.meet()) continue;
      sum -= component.lower_bound();
      search_component(component, known - sum, steps / open_edges, watch);
      sum += component.lower_bound();
    }
  } catch (const TimeIsUp&) {
    // The bounds so far stay.
  }
  ++attempts_;
}

/// The blocks need their crossings in any case. Their drawings mostly fit together, and only if the
/// best ones do not, the component is searched as a whole.
void ExactSearch::search_component(Component& component, Cost enough, Steps steps_per_edge,
                                   Watch& watch) {
  Cost sum = component.sum_of_blocks();
  for (Part& block : component.blocks) {
    if (sum >= enough) break;
    sum -= block.bounds.lower;
    search_part(block, enough - sum, steps_per_edge, watch);
    sum += block.bounds.lower;
  }
  Bounds& bounds = component.whole.bounds;
  bounds.lower = component.lower_bound();
  if (bounds.lower >= enough) return;

  Crossings together;
  for (const Part& block : component.blocks) {
    if (block.bounds.upper == no_cost_known) return;
    together.insert(together.end(), block.bounds.best.begin(), block.bounds.best.end());
  }
  Watch fitting(watch, (steps_per_edge + setup_steps_per_edge) * component.graph.edge_count());
  if (!together.empty() && together.size() < bounds.upper &&
      is_yes(planarized(component.graph, together), fitting)) {
    bounds.upper = together.size();
    bounds.best = std::move(together);
  }
  if (std::ranges::all_of(component.blocks, [](const Part& block) { return block.bounds.meet(); }))
    search_part(component.whole, enough, steps_per_edge, watch);
}

void ExactSearch::search_part(Part& part, Cost enough, Steps steps_per_edge, Watch& watch) const {
  if (steps_per_edge == 0 || part.bounds.lower >= std::min(enough, part.bounds.upper)) return;
  const Steps steps = steps_per_edge * part.kernel.edges.size();
  try {
    Watch share(watch, steps);
    if (fits_one_formula(part.kernel, steps)) {
      search_cores(part.kernel, enough, attempts_, part.bounds, share);
    } else {
      bound_by_pieces(part.kernel, enough, steps_per_edge, part.bounds.lower, share);
    }
  } catch (const TimeIsUp&) {
    if (watch.is_over()) throw;
  }
}

Cost ExactSearch::lower_bound() const {
  if (!components_) return 0;
  Cost sum = 0;
  for (const Component& component : *components_) sum += component.lower_bound();
  return sum;
}

Cost ExactSearch::upper_bound() const {
  if (!components_) return no_cost_known;
  Cost sum = 0;
  for (const Component& component : *components_) {
    if (component.whole.bounds.upper == no_cost_known) return no_cost_known;
    sum += component.whole.bounds.upper;
  }
  return sum;
}

Crossings ExactSearch::best() const {
  Crossings crossings;
  for (const Component& component : *components_) {
    for (const auto [left, right] : component.whole.bounds.best)
      crossings.push_back({component.input_edges[left], component.input_edges[right]});
  }
  return crossings;
}

}  // namespace upward::fewest
