#include "layout/p3_order/search/rebuilding.hpp"

#include <algorithm>
#include <limits>
#include <numeric>

#include "layout/p3_order/search/insertion_order.hpp"
#include "layout/p3_order/search/reinsertion.hpp"

namespace upward::layered {
namespace {

/// With more freedom, the first vertices would take the room that the later ones need.
constexpr Layer rebuilding_reach = 4;

}  // namespace

Work rebuild(Diagram& diagram, Work span_cost, Work spare_work, Random& random, Watch& watch) {
  SlotRules rules(diagram);
  Reinserter reinserter(diagram, rules, {span_cost}, random);
  std::vector<VertexId> order(diagram.graph().vertex_count);
  std::iota(order.begin(), order.end(), 0);
  Work most_crossings = std::numeric_limits<Work>::max();
  const auto put_back = [&](VertexId vertex) {
    const Work before = reinserter.work();
    const bool fits = !watch.is_over() && reinserter.put_back(vertex, most_crossings);
    watch.spend_regardless(static_cast<Steps>(reinserter.work() - before) / 16);
    return fits;
  };
  do {
    InsertionOrder(diagram).sort(order, 1, random);
    reinserter.take_out(order, rebuilding_reach);
    if (!std::ranges::all_of(order, put_back)) diagram.undo();
    most_crossings = diagram.crossings();
  } while (reinserter.work() < spare_work && !watch.is_over());
  return reinserter.work();
}

}  // namespace upward::layered
