// Counts how many of some literals hold, by the totalizer encoding of Bailleux and Boufkhad.
#pragma once

#include <span>
#include <vector>

#include "graph/ids.hpp"
#include "planarity/rigid/formula.hpp"

namespace upward::fewest {

class Totalizer {
 public:
  /// There must be at least one literal.
  explicit Totalizer(std::span<const Literal> literals) { add_node(literals); }

  /// A literal that holds if at least `count` of them do. Its clauses are added on the first call.
  Literal at_least(Index count, Formula& formula) {
    return at_least(count_of(nodes_) - 1, count, formula);
  }

 private:
  /// Of a balanced tree, which has the literals as its leaves.
  struct Node {
    Index leaves;
    Index left = absent;
    Index right = absent;
    /// For the counts from 1 on, as far as they were asked for.
    std::vector<Literal> outputs{};
  };

  Index add_node(std::span<const Literal> literals);
  Literal at_least(Index node, Index count, Formula& formula);

  std::vector<Node> nodes_;
};

}  // namespace upward::fewest
