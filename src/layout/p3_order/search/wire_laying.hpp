// Puts the routes that a search has found into the diagram.
#pragma once

#include <vector>

#include "layout/p3_order/search/route_finder.hpp"

namespace upward::layered {

class WireLayer {
 public:
  explicit WireLayer(Diagram& diagram) : diagram_(diagram), graph_(diagram.graph()) {}

  /// The routes all come from one side to a vertex in `layer`. It sorts them by falling length.
  /// Those that share a gap keep the order in which they reached it.
  void lay(std::vector<Route>& routes, Layer layer);

  [[nodiscard]] Work work() const { return work_; }

 private:
  /// A new wire in the band at hand.
  struct Wire {
    const Route* route;
    /// What it is sorted by.
    std::uint64_t key;
    /// Its place among the new wires where they enter the band.
    Index entry_rank;
  };

  [[nodiscard]] Index port(const Wire& wire, bool at_lower_end) const;
  bool sort_wires();
  void sort_by_entry(Index band);
  void lay_band(Index band, Layer behind);

  Diagram& diagram_;
  const LevelGraph& graph_;
  bool is_rising_ = true;
  std::vector<Wire> wires_;
  Work work_ = 0;
};

}  // namespace upward::layered
