#include "planarity/fewest/totalizer.hpp"

#include <utility>

namespace upward::fewest {

Index Totalizer::add_node(std::span<const Literal> literals) {
  Node node{count_of(literals)};
  if (literals.size() == 1) {
    node.outputs = {literals[0]};
  } else {
    node.left = add_node(literals.first(literals.size() / 2));
    node.right = add_node(literals.subspan(literals.size() / 2));
  }
  nodes_.push_back(std::move(node));
  return count_of(nodes_) - 1;
}

Literal Totalizer::at_least(Index node, Index count, Formula& formula) {
  Node& sum = nodes_[node];
  if (count == 0) return Formula::truth;
  if (count > sum.leaves) return Formula::falsity;
  while (sum.outputs.size() < count) {
    sum.outputs.push_back(formula.new_variable());
    const Index total = count_of(sum.outputs);
    for (Index on_left = 0; on_left <= total; ++on_left) {
      if (on_left > nodes_[sum.left].leaves || total - on_left > nodes_[sum.right].leaves) continue;
      formula.require_any({-at_least(sum.left, on_left, formula),
                           -at_least(sum.right, total - on_left, formula), sum.outputs.back()});
    }
  }
  return sum.outputs[count - 1];
}

}  // namespace upward::fewest
