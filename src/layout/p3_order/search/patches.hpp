// Chooses the *patch* of a move: the few vertices that it takes out together.
#pragma once

#include <span>
#include <vector>

#include "layout/p3_order/search/insertion_order.hpp"
#include "layout/p3_order/search/slot_rules.hpp"

namespace upward::layered {

class PatchChooser {
 public:
  /// With `takes_trees`, a vertex takes along the trees that hang from it, which would otherwise
  /// hold it in its place.
  PatchChooser(const Diagram& diagram, const SlotRules& rules, bool takes_trees, Random& random);

  /// Up to `most` connected vertices from `seed` on, with some of their mates and with their trees,
  /// in the order in which they should go back. It may be empty.
  [[nodiscard]] std::span<const VertexId> choose(VertexId seed, Index most);

  /// Those that the vertex forms a pair with.
  [[nodiscard]] std::span<const VertexId> partners(VertexId vertex) const {
    return partners_[vertex];
  }

 private:
  void find_trees();
  void add(VertexId vertex);
  void grow(Index size);
  void add_row_mates(Index most);
  void add_trees();

  const Diagram& diagram_;
  const SlotRules& rules_;
  Random& random_;
  InsertionOrder order_;
  Groups<VertexId> partners_;
  /// Per vertex of a small tree, the neighbour that it hangs from; and the reverse.
  std::vector<VertexId> parents_;
  Groups<VertexId> children_;
  std::vector<VertexId> patch_;
};

}  // namespace upward::layered
