#include "layout/bundles/fans.hpp"

#include <algorithm>
#include <map>
#include <tuple>
#include <utility>

#include "layout/bundles/port_key.hpp"
#include "layout/bundles/trunks.hpp"
#include "layout/ports.hpp"

namespace upward::layered {
namespace {

/// An end of an edge that leaves its layer.
struct FanEnd {
  Dart dart;
  VertexId vertex;
  bool is_upward;
  NodeId next;
  bool is_long;
};

/// By vertex and side, and there from left to right.
std::vector<FanEnd> list_fan_ends(const Model& model, const Arrangement& arrangement) {
  std::vector<FanEnd> ends;
  for (const auto [edge, lower, upper] :
       find_links(model.graph().edges(), model.vertex_count(), arrangement)) {
    for (const bool is_upward : {false, true}) {
      const Node& own = arrangement.nodes[is_upward ? lower : upper];
      const NodeId next = is_upward ? upper : lower;
      if (own.kind != NodeKind::vertex) continue;
      ends.push_back({2 * edge + (model.ends(edge).source != own.owner), own.owner, is_upward, next,
                      arrangement.nodes[next].is_on_edge()});
    }
  }
  std::ranges::sort(ends, {}, [&](const FanEnd& end) {
    return std::tuple(end.vertex, end.is_upward, end.next,
                      arrangement.edge_order[edge_of(end.dart)], end.dart);
  });
  return ends;
}

/// The large fans come first, but after those that joints ask for. One that no joint asks for holds
/// only neighbours, or it would cross the edges between them.
std::vector<Fan> choose_fans(const Model& model, std::span<const FanEnd> ends) {
  const UntangleOptions& options = model.options();
  std::map<std::tuple<VertexId, bool, bool, std::optional<std::uint32_t>, PortKey>, Fan> candidates;
  for (const auto [dart, vertex, is_upward, next, is_long] : ends) {
    const std::optional<std::uint32_t> joint = model.joint(dart);
    const bool is_free = options.concentrate && !joint && !model.joint(twin(dart)) &&
                         !model.edge(edge_of(dart)).label && (is_long || options.orthogonal);
    if (!is_free && !(joint && options.orthogonal)) continue;
    Fan& fan = candidates[{vertex, is_upward, is_forward(dart), joint, key_of(model.port(dart))}];
    fan.ends.push_back(dart);
    fan.is_upward = is_upward;
    fan.has_trunk = is_free;
  }
  std::vector<Fan> fans;
  fans.reserve(candidates.size());
  for (auto& [key, fan] : candidates) fans.push_back(std::move(fan));
  std::ranges::stable_sort(
      fans, {}, [](const Fan& fan) { return std::pair(fan.has_trunk, -std::ssize(fan.ends)); });
  std::vector<std::size_t> places(2 * std::size_t{model.edge_count()});
  for (std::size_t at = 0; at < ends.size(); ++at) places[ends[at].dart] = at;
  std::vector<bool> is_taken(model.edge_count());
  std::vector<Fan> chosen;
  for (Fan& fan : fans) {
    std::erase_if(fan.ends, [&](Dart dart) -> bool { return is_taken[edge_of(dart)]; });
    for (auto first = fan.ends.begin(), last = first; first != fan.ends.end(); first = last) {
      for (++last;
           last != fan.ends.end() && (!fan.has_trunk || places[*last] == places[last[-1]] + 1);)
        ++last;
      if (last - first < 2) continue;
      chosen.push_back({{first, last}, fan.is_upward, fan.has_trunk});
      for (const Dart dart : chosen.back().ends) is_taken[edge_of(dart)] = true;
    }
  }
  return chosen;
}

/// Gives the ends on one side of a vertex ports, in the order of where they lead. The ends of a
/// joint get the same one. A port that is wider than a point is narrowed to one.
void give_ports(const Model& model, std::span<const FanEnd> ends, UntangleOptions& options) {
  std::map<std::pair<bool, std::uint32_t>, std::vector<FanEnd>> joints;
  bool is_needed = false;
  for (const FanEnd& end : ends) {
    const std::optional<Port>& port = model.port(end.dart);
    const std::optional<std::uint32_t> joint = model.joint(end.dart);
    const bool is_whole_side = port && joint &&
                               port->area.size.width >= model.size(end.vertex).width &&
                               find_exit(model, end.dart, end.is_upward).way == Exit::Way::ahead;
    if (port && !is_whole_side) continue;
    std::vector<FanEnd>& members = joints[{joint.has_value(), joint.value_or(end.dart)}];
    members.push_back(end);
    is_needed |= is_whole_side || members.size() > 1;
  }
  if (!is_needed) return;
  std::vector<std::pair<NodeId, const std::vector<FanEnd>*>> order;
  order.reserve(joints.size());
  for (const auto& [key, members] : joints)
    order.emplace_back(members[members.size() / 2].next, &members);
  std::ranges::stable_sort(order, {}, [](const auto& joint) { return joint.first; });
  const Size size = model.size(ends.front().vertex);
  const Coordinate count = std::ssize(order);
  for (Coordinate at = 0; at < count; ++at) {
    for (const FanEnd& end : *order[at].second) {
      EdgeStyle& style = options.edges[edge_of(end.dart)];
      std::optional<Port>& port = is_forward(end.dart) ? style.source_port : style.target_port;
      if (!port)
        port = {{{}, {0, size.height}}, end.is_upward ? Port::Side::top : Port::Side::bottom};
      port->area.center.x = (2 * at + 1 - count) * size.width / (2 * count + 2);
      port->area.size.width = 0;
    }
  }
}

}  // namespace

UntangledDrawing draw_fans(const Model& model, Arrangement arrangement, const Finisher& finisher) {
  const auto has_joint = [](const EdgeStyle& edge) {
    return edge.source_joint || edge.target_joint;
  };
  if (!model.options().concentrate && std::ranges::none_of(model.options().edges, has_joint))
    return finisher(model, std::move(arrangement));

  const std::vector<FanEnd> ends = list_fan_ends(model, arrangement);
  const std::vector<Fan> fans = choose_fans(model, ends);
  UntangleOptions options = model.options();
  options.edges.resize(model.edge_count());
  for (EdgeStyle& edge : options.edges) edge.source_joint = edge.target_joint = std::nullopt;
  if (options.orthogonal) {
    // An end that is alone in its joint still keeps to the middle of its side.
    for (const FanEnd& end : ends) {
      if (!model.joint(end.dart)) continue;
      EdgeStyle& style = options.edges[edge_of(end.dart)];
      (is_forward(end.dart) ? style.source_joint : style.target_joint) = count_of(fans) + end.dart;
    }
    for (Index id = 0; id < fans.size(); ++id) {
      for (const Dart dart : fans[id].ends) {
        EdgeStyle& style = options.edges[edge_of(dart)];
        (is_forward(dart) ? style.source_joint : style.target_joint) = id;
      }
    }
  } else {
    const auto side_of = [](const FanEnd& end) { return std::pair(end.vertex, end.is_upward); };
    for (auto first = ends.begin(); first != ends.end();) {
      const auto last = std::ranges::upper_bound(ends, side_of(*first), {}, side_of);
      give_ports(model, {std::exchange(first, last), last}, options);
    }
  }
  return draw_trunks(Model(model.graph(), options), std::move(arrangement), fans, finisher);
}

}  // namespace upward::layered
