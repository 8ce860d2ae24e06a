// The search for an upward drawing with the fewest crossings, and for the proof that it has.
#pragma once

#include <optional>
#include <vector>

#include "planarity/fewest/core_search.hpp"

namespace upward::fewest {

class ExactSearch {
 public:
  /// The graph must be acyclic, and outlive this.
  explicit ExactSearch(const Digraph& graph) : graph_(graph) {}

  /// Takes about so many steps, or fewer if the lower bound reaches `known`, the crossings of some
  /// drawing. It does not resume the last attempt, so each should get a few times the steps of the
  /// one before. Never throws `TimeIsUp`.
  void attempt(Cost known, Steps steps, Watch& watch);

  /// No upward drawing has fewer crossings. This may be asked during an attempt, too.
  [[nodiscard]] Cost lower_bound() const;
  /// The crossings of the best drawing found, or `no_cost_known`.
  [[nodiscard]] Cost upper_bound() const;
  /// With these, `planarized` makes the graph upward planar. Needs an upper bound.
  [[nodiscard]] Crossings best() const;

 private:
  struct Part {
    Kernel kernel;
    Bounds bounds;
  };

  /// A connected component that is not upward planar.
  struct Component {
    /// The kernels below have this as their input.
    Digraph graph;
    std::vector<EdgeId> input_edges;
    Part whole;
    /// Those that are not upward planar on their own, unless the component is a single block.
    std::vector<Part> blocks;

    [[nodiscard]] Cost sum_of_blocks() const;
    [[nodiscard]] Cost lower_bound() const;
  };

  [[nodiscard]] std::vector<Component> find_components(Watch& watch) const;
  [[nodiscard]] static std::vector<Part> find_blocks(const Kernel& kernel, Watch& watch);
  /// For a kernel that is not upward planar.
  [[nodiscard]] static Part part_of(Kernel kernel);
  void search_component(Component& component, Cost enough, Steps steps_per_edge, Watch& watch);
  void search_part(Part& part, Cost enough, Steps steps_per_edge, Watch& watch) const;

  const Digraph& graph_;
  std::optional<std::vector<Component>> components_;
  Index attempts_ = 0;
};

}  // namespace upward::fewest
