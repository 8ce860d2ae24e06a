#include "layout/p3_order/search/rebuilding.hpp"

#include <numeric>

#include "layout/p3_order/search/insertion_order.hpp"
#include "layout/p3_order/search/reinsertion.hpp"

namespace upward::layered {
namespace {

/// With more freedom, the first vertices would take the room that the later ones need.
constexpr Layer rebuilding_reach = 4;

}  // namespace

Work rebuild(Diagram& diagram, Work span_cost, Random& random, Watch& watch) {
  SlotRules rules(diagram);
  Reinserter reinserter(diagram, rules, {span_cost}, random);
  std::vector<VertexId> order(diagram.graph().vertex_count);
  std::iota(order.begin(), order.end(), 0);
  InsertionOrder(diagram).sort(order, 1, random);
  reinserter.take_out(order, rebuilding_reach);
  for (const VertexId vertex : order) {
    const Work before = reinserter.work();
    if (watch.is_over() || !reinserter.put_back(vertex)) {
      diagram.undo();
      break;
    }
    watch.spend_regardless(static_cast<Steps>(reinserter.work() - before) / 16);
  }
  return reinserter.work();
}

}  // namespace upward::layered
