// Deletes edges from a no until every edge of it is needed.
#pragma once

#include <vector>

#include "graph/groups.hpp"
#include "planarity/explain/subgraphs.hpp"

namespace upward {

class Shrinker {
 public:
  /// `no` must be acyclic and have no repeated edge. Its later edges are the first to go.
  Shrinker(Subgraphs& subgraphs, EdgeList no);

  /// With `reports`, the watch hears how many edges are left.
  void run(Watch& watch, bool reports);

  /// Always a no, and a minimal one once `run` has returned.
  [[nodiscard]] EdgeList edges() const { return kept_.in_input(paths_.items()); }

 private:
  void adopt(EdgeList no);
  bool try_without(std::size_t count, Watch& watch);
  void close_needed_paths(Watch& watch);

  Subgraphs& subgraphs_;
  EdgeList needed_;  ///< an edge of each bare path that is known to be needed
  Subgraph kept_;
  Groups<Index> paths_;
  std::vector<Index> open_;  ///< the bare paths that may yet go, with the first to try last
};

}  // namespace upward
