#include "layout/compound/nesting.hpp"

#include <algorithm>

#include "layout/p1_cycles/feedback_edges.hpp"

namespace upward::layered {

Nesting::Nesting(const Model& model, std::vector<std::string>& warnings)
    : model_(model),
      tree_(model.clusters()),
      first_member_(tree_.size(), absent),
      level_of_(tree_.size(), whole_graph),
      levels_(tree_.size()),
      port_sides_(model.vertex_count()),
      frames_(2 * std::size_t{model.edge_count()}, whole_graph),
      headings_(frames_.size()) {
  for (VertexId id = model.vertex_count(); id-- > 0;) first_member_[model.cluster_of()[id]] = id;
  for (ClusterId id = tree_.size() - 1; id > 0; --id) {
    VertexId& outer = first_member_[tree_.parent(id)];
    outer = std::min(outer, first_member_[id]);
  }
  read_frames(warnings);
  read_ports(warnings);
  choose_levels();
  sort_items();
  sort_edges();
  sort_ranks(warnings);
}

ClusterId Nesting::holder(Item item) const {
  return item < model_.vertex_count() ? model_.cluster_of()[item]
                                      : tree_.parent(cluster_of_item(item));
}

VertexId Nesting::some_vertex(Item item) const {
  return item < model_.vertex_count() ? item : first_member_[cluster_of_item(item)];
}

bool Nesting::is_within(Dart dart) const {
  const ClusterId own = frames_[dart];
  const Dart other = twin(dart);
  if (own == whole_graph || own == frames_[other]) return false;
  if (frames_[other] != whole_graph) return tree_.contains(own, frames_[other]);
  const ClusterId inner = holder(vertex(other));
  return tree_.contains(own, inner) && (inner != own || !port_sides_[vertex(other)]);
}

// Of the edges between two ports of a cluster, only those along its flow have a way inside it.
bool Nesting::meets_port_from_outside(Dart dart) const {
  const std::optional<Port::Side> side = port_sides_[vertex(dart)];
  if (!side || frames_[dart] != whole_graph) return false;
  const ClusterId own = holder(vertex(dart));
  const Dart other = twin(dart);
  if (frames_[other] != whole_graph)
    return frames_[other] == own || !tree_.contains(own, frames_[other]);
  const std::optional<Port::Side> other_side = port_sides_[vertex(other)];
  if (holder(vertex(other)) != own || !other_side)
    return !tree_.contains(own, holder(vertex(other)));
  const Turn back = levels_[own].turn.inverse();
  return back(heading_of(*side)).y * back(heading_of(*other_side)).y >= 0;
}

ClusterId Nesting::place(Dart dart) const {
  if (is_within(dart)) return frames_[dart];
  if (frames_[dart] != whole_graph) return tree_.parent(frames_[dart]);
  const ClusterId own = holder(vertex(dart));
  return meets_port_from_outside(dart) ? tree_.parent(own) : own;
}

Item Nesting::lifted(Item item, ClusterId level) const {
  while (level_of_[holder(item)] != level) item = item_of_cluster(level_of_[holder(item)]);
  return item;
}

Item Nesting::item_at(Dart dart, ClusterId level) const { return lifted(vertex(dart), level); }

ClusterId Nesting::around(const RankGroup& group) const {
  ClusterId common = holder(group.vertices.front());
  for (const VertexId member : group.vertices) common = tree_.around(common, holder(member));
  return common;
}

void Nesting::read_frames(std::vector<std::string>& warnings) {
  for (Dart dart = 0; dart < frames_.size(); ++dart) {
    const EdgeStyle& style = model_.edge(edge_of(dart));
    const auto index = is_forward(dart) ? style.source_cluster : style.target_cluster;
    if (!index) continue;
    const auto id = static_cast<ClusterId>(*index + 1);
    if (tree_.contains(id, holder(vertex(dart)))) {
      frames_[dart] = id;
    } else {
      warnings.push_back("an edge of " + model_.name(vertex(dart)) +
                         " cannot end at the frame of a cluster that it is not in");
    }
  }
}

// A port that has no side takes the one at which the flow enters, if its edges lead inward.
void Nesting::read_ports(std::vector<std::string>& warnings) {
  std::vector<Work> inward(model_.vertex_count());
  std::vector<bool> has_ports(model_.vertex_count());
  for (Dart dart = 0; dart < frames_.size(); ++dart) {
    const bool is_inside = tree_.contains(holder(vertex(dart)), holder(vertex(twin(dart))));
    inward[vertex(dart)] += is_inside == is_forward(dart) ? 1 : -1;
    if (model_.port(dart)) has_ports[vertex(dart)] = true;
  }
  for (ClusterId id = 1; id < tree_.size(); ++id) {
    const Cluster& cluster = model_.cluster(id);
    Level& level = levels_[id];
    level.turn = levels_[tree_.parent(id)].turn;
    if (cluster.direction != Port::Side::any && heading_of(cluster.direction) != level.turn.along)
      level.turn = Turn::toward(cluster.direction, cluster.mirrored);
    for (auto [member, side] : cluster.ports) {
      if (holder(member) != id || port_sides_[member] || has_ports[member] ||
          model_.vertex(member).outside_label) {
        warnings.push_back(model_.name(member) +
                           " cannot stand on a frame: a port must lie directly in its cluster, be"
                           " listed once, and have no ports or outside label of its own");
        continue;
      }
      if (side == Port::Side::any)
        side = level.turn(inward[member] >= 0 ? Port::Side::bottom : Port::Side::top);
      port_sides_[member] = side;
      level.ports.push_back({member, side});
    }
  }
}

/// Those whose frame an edge passes through, and those that a rank group ties to the outside.
std::vector<bool> Nesting::find_tied_clusters() const {
  std::vector<bool> is_tied(tree_.size());
  const auto tie = [&](ClusterId inner, ClusterId outer) {
    for (; inner != outer; inner = tree_.parent(inner)) is_tied[inner] = true;
  };
  for (Dart dart = 0; dart < frames_.size(); ++dart)
    tie(place(dart), tree_.around(place(dart), place(twin(dart))));
  for (const RankGroup& group : model_.options().ranks) {
    if (group.vertices.empty()) continue;
    const ClusterId common = group.kind == RankGroup::Kind::same ? around(group) : whole_graph;
    for (const VertexId member : group.vertices) tie(holder(member), common);
  }
  return is_tied;
}

// A tied cluster stays open where it can, so that the search sees all its edges at once.
void Nesting::choose_levels() {
  const std::vector<bool> is_tied = find_tied_clusters();
  std::vector<bool> is_closed(tree_.size());
  for (Dart dart = 0; dart < frames_.size(); ++dart) {
    const ClusterId id = frames_[dart];
    if (is_within(dart) || id == frames_[twin(dart)] || !is_tied[id]) is_closed[id] = true;
  }
  for (ClusterId id = 1; id < tree_.size(); ++id) {
    const bool turns = levels_[id].turn.along != levels_[tree_.parent(id)].turn.along;
    const bool closes = is_closed[id] || turns || !levels_[id].ports.empty();
    level_of_[id] = closes && first_member_[id] != absent ? id : level_of_[tree_.parent(id)];
  }
}

// A closed cluster takes the place of its first member in the order of the input.
void Nesting::sort_items() {
  for (VertexId id = 0; id < model_.vertex_count(); ++id) {
    for (Item item = id;;) {
      const ClusterId level = level_of_[holder(item)];
      levels_[level].items.push_back(item);
      if (level == whole_graph || first_member_[level] != id) break;
      item = item_of_cluster(level);
    }
  }
  for (ClusterId id = 1; id < tree_.size(); ++id) {
    if (!is_level(id) && first_member_[id] != absent)
      levels_[level_of_[id]].open_clusters.push_back(id);
  }
}

// The inner levels are drawn first, so they must foresee which edges will run backward.
void Nesting::sort_edges() {
  const Item item_count = item_of_cluster(tree_.size());
  std::vector<ClusterId> owners;
  std::vector<Edge> between_items;
  for (EdgeId edge = 0; edge < model_.edge_count(); ++edge) {
    const ClusterId owner = level_of_[tree_.around(place(2 * edge), place(2 * edge + 1))];
    owners.push_back(owner);
    levels_[owner].edges.push_back(edge);
    for (const Dart dart : {2 * edge, 2 * edge + 1}) {
      if (meets_port_from_outside(dart)) levels_[holder(vertex(dart))].outer_ends.push_back(dart);
      if (frames_[dart] != whole_graph && !is_within(dart))
        levels_[frames_[dart]].frame_ends.push_back(dart);
      for (ClusterId id = level_of_[place(dart)]; id != owner; id = level_of_[tree_.parent(id)])
        levels_[id].passing.push_back(dart);
    }
    // Seen from within, a frame is a source and a sink, for which two spare items stand.
    const auto item = [&](Dart dart) {
      return is_within(dart) ? item_count + dart % 2 : item_at(dart, owner);
    };
    between_items.push_back({item(2 * edge), item(2 * edge + 1)});
  }
  const std::vector<bool> is_backward = find_feedback_edges(item_count + 2, between_items);
  for (Dart dart = 0; dart < frames_.size(); ++dart) {
    const bool goes_along = is_forward(dart) != is_backward[edge_of(dart)];
    const Edge items = between_items[edge_of(dart)];
    headings_[dart] =
        levels_[owners[edge_of(dart)]].turn(items.source == items.target ? Port::Side::right
                                            : goes_along                 ? Port::Side::top
                                                                         : Port::Side::bottom);
  }
}

void Nesting::sort_ranks(std::vector<std::string>& warnings) {
  for (const RankGroup& group : model_.options().ranks) {
    if (group.vertices.empty()) continue;
    const ClusterId level = level_of_[around(group)];
    RankGroup& items = levels_[level].ranks.emplace_back(RankGroup{{}, group.kind});
    VertexId lost = absent;
    for (const VertexId member : group.vertices) {
      const Item item = lifted(member, level);
      if (item != member || port_sides_[member]) lost = member;
      if (item != member || !port_sides_[member]) items.vertices.push_back(item);
    }
    if (lost == absent) continue;
    warnings.push_back(model_.name(lost) +
                       " cannot keep its rank, as its cluster is laid out on its own");
  }
}

}  // namespace upward::layered
